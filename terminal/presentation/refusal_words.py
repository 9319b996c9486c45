"""Translates refusals. The venue words them in English, and sends the template's name and facts."""

from collections.abc import Mapping
from decimal import Decimal
from string import Formatter

from exchange_core.messages.events import Rejected
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.rules.rulebook import Rulebook
from terminal.language import ENGLISH, current_language, english, tr, tr_lazy

# The facts that hold the venue's own terms, and are translated. Any other may be a user's text.
WORDS = frozenset({"action", "feature", "limit", "other", "side", "state"})
THE_MARKET = tr_lazy("The market")


def rejection_words(rejected: Rejected) -> str:
    """The text of a `Rejected` event from the venue, in the user's language."""
    template = RejectTemplate.__members__.get(rejected.sentence.upper())
    return _translate(rejected.text, template, rejected.facts) if template else rejected.text


def refusal_words(rules: Rulebook, refusal: RefusalError) -> str:
    """The text of a refusal raised by the terminal's own checks, in the user's language."""
    return _translate(rules.explain(refusal), refusal.why, refusal.facts)


def _translate(text: str, template: RejectTemplate, facts: Mapping[str, object]) -> str:
    """Fill the translated template with the facts, and keep the article that follows in `text`.

    If `text` is not what this version's template gives, it is returned untranslated.
    """
    if current_language() is ENGLISH:
        return text
    fields = {name: form for _, name, form, _ in Formatter().parse(template.wording) if name}
    try:
        typed = {name: _fact(name, facts[name], bool(form)) for name, form in fields.items()}
        in_english = template.wording.format(
            **{n: english(f) if isinstance(f, str) else f for n, f in typed.items()}
        )
    except (KeyError, ArithmeticError):  # a venue of another version words it otherwise
        return text
    return (
        tr(template.wording, **typed) + text.removeprefix(in_english)
        if text.startswith(in_english)
        else text
    )


def _fact(name: str, fact: object, is_figure: bool) -> object:
    if is_figure:
        return Decimal(str(fact))
    return tr(str(fact)) if name in WORDS or (name, fact) == ("subject", THE_MARKET) else fact
