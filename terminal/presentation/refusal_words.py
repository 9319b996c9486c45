"""A venue refuses in English. The terminal says it again from the sentence's name and its facts."""

from collections.abc import Mapping
from decimal import Decimal
from string import Formatter

from exchange_core.messages.events import Rejected
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.rules.rulebook import Rulebook
from terminal.language import ENGLISH, english, spoken, tr, tr_lazy

# These facts are the venue's own words. Any other may be a user's, and stays as it is.
WORDS = frozenset({"action", "feature", "limit", "other", "side", "state"})
THE_MARKET = tr_lazy("The market")


def rejection_words(rejected: Rejected) -> str:
    why = RejectTemplate.__members__.get(rejected.sentence.upper())
    return _retold(rejected.text, why, rejected.facts) if why else rejected.text


def refusal_words(rules: Rulebook, refusal: RefusalError) -> str:
    return _retold(rules.explain(refusal), refusal.why, refusal.facts)


def _retold(text: str, why: RejectTemplate, facts: Mapping[str, object]) -> str:
    """What follows the sentence, which is its article, is kept."""
    if spoken() is ENGLISH:
        return text
    fields = {name: form for _, name, form, _ in Formatter().parse(why.wording) if name}
    try:
        typed = {name: _fact(name, facts[name], bool(form)) for name, form in fields.items()}
        usual = why.wording.format(
            **{n: english(f) if isinstance(f, str) else f for n, f in typed.items()}
        )
    except (KeyError, ArithmeticError):  # a venue of another version words it otherwise
        return text
    return tr(why.wording, **typed) + text.removeprefix(usual) if text.startswith(usual) else text


def _fact(name: str, fact: object, is_figure: bool) -> object:
    if is_figure:
        return Decimal(str(fact))
    return tr(str(fact)) if name in WORDS or (name, fact) == ("subject", THE_MARKET) else fact
