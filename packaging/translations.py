"""Bring resources/translations up to date with the texts in the source, and compile it."""

import ast
import re
import subprocess
import sys
import sysconfig
from collections.abc import Iterator, Mapping
from dataclasses import fields
from pathlib import Path
from string import Formatter
from xml.etree import ElementTree as Xml

from exchange_core.messages import alerts, corrections, listing, oversight, parties, states, terms
from exchange_core.messages.refusals import Reason, RejectTemplate
from exchange_core.messages.reports import TITLES
from exchange_core.rules import permissions
from exchange_core.rules.parsing import parse_rulebook
from exchange_core.rules.schedule import Action
from terminal.files import kinds
from terminal.language import ENGLISH, NAMES, SENSE
from terminal.presentation.refusal_words import WORDS
from terminal.presentation.wording import count_sentences

ROOT = Path(__file__).resolve().parent.parent
FOLDER = ROOT / "resources" / "translations"
CODES = [code for code in NAMES if code != ENGLISH.code]
SHOWN_ENUMS = (
    Action,
    alerts.AlertStatus,
    alerts.ActivityKind,
    corrections.SideStatus,
    listing.ActionKind,
    listing.Segment,
    oversight.Party,
    parties.Role,
    states.CallKind,
    states.Limit,
    terms.BookName,
    terms.OrderStatus,
    terms.Side,
)


def texts() -> dict[str, str]:
    """Every text to translate, with the first place that it comes from."""
    found: dict[str, str] = {}
    for place, text in (*_marked(), *_of_the_core(), *_of_the_rulebooks()):
        if re.search("[A-Za-z]", "".join(part for part, *_ in Formatter().parse(text))):
            found.setdefault(str(text), place)
    return found


def _calls(*packages: str) -> Iterator[tuple[str, str, ast.Call]]:
    for path in sorted(path for each in packages for path in (ROOT / each).rglob("*.py")):
        nodes = ast.walk(ast.parse(path.read_text("utf-8")))
        calls = (node for node in nodes if isinstance(node, ast.Call))
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            yield path.relative_to(ROOT).as_posix(), ast.unparse(call.func).rpartition(".")[2], call


def _marked() -> Iterator[tuple[str, str]]:
    for place, name, call in _calls(
        "ui", "terminal/presentation", "terminal/state", "terminal/connection"
    ):
        match name, call.args:
            case "tr" | "tr_lazy", [ast.Constant(str(text))]:
                yield place, text
            case "counted", [_, ast.Constant(str(noun))]:
                yield from ((place, text) for text in count_sentences(noun))


def _of_the_core() -> Iterator[tuple[str, str]]:
    """The core knows no language, so its words are translated where they are shown."""
    for why in RejectTemplate:
        yield "exchange_core/messages/refusals.py", why.wording
    for place, name, call in _calls("exchange_core"):
        for fact in call.keywords if name == "RefusalError" else ():
            if fact.arg in WORDS and isinstance(fact.value, ast.Constant):
                yield f"{place}, in a refusal", str(fact.value.value)
    features = (
        permissions.MARKET,
        permissions.MINIMUM_FILL,
        permissions.ICEBERG,
        permissions.STOP,
        permissions.POST_ONLY,
    )
    for name in (*permissions.BOOK_NAMES.values(), *features, *map(str.lower, features)):
        yield "a kind of order, in a refusal", name
    yield from (("a circuit breaker", name) for name in ("static", "dynamic"))
    yield from (("a report", title) for title in (*TITLES.values(), *_report_headings()))
    imported = (each for each in vars(kinds).values() if isinstance(each, kinds.SheetKind))
    yield from (("what is imported", each.name) for each in imported)
    for kind in SHOWN_ENUMS:
        yield from ((kind.__name__, member.value) for member in kind)
    yield from (("State", state.label) for state in states.State)
    yield "State", "HALT AND CLOSE"
    for named in (Reason, listing.SecurityClass):
        yield from ((named.__name__, member.replace("_", " ")) for member in named)


def _report_headings() -> Iterator[str]:
    """Columns and totals are the only short, capitalised phrases in the reports' source."""
    for path in sorted((ROOT / "exchange_core" / "reports").glob("*.py")):
        yield from re.findall(r'''"([A-Z][a-z]+(?:[-' ][a-z%]+){0,3})"''', path.read_text("utf-8"))


def _of_the_rulebooks() -> Iterator[tuple[str, str]]:
    """The names that the shipped rulebooks give to things, and those that they leave as usual."""
    for path in sorted((ROOT / "resources" / "rulebooks").glob("*.toml")):
        rules = parse_rulebook(path.read_text("utf-8"))
        names = [rules.index.name, *(phase.name for phase in rules.schedule)]
        for section in (rules.venue, rules.block):
            names += [getattr(section, f.name) for f in fields(section) if f.name.endswith("_name")]
        yield from ((path.relative_to(ROOT).as_posix(), name or "") for name in names)


def fault_in(text: str, translation: str) -> str | None:
    """A translation has the same placeholders as its text, and the same file patterns."""

    def fixed(words: str) -> set[str]:
        parts = Formatter().parse(words)
        placeholders = {
            f"{{{n}{f'!{c}' if c else ''}{f and ':'}{f}}}" for _, n, f, c in parts if n is not None
        }
        return placeholders | set(re.findall(r"\(\*[^)]*\)|;;", words))

    try:
        wanted, given = fixed(text), fixed(translation)
    except ValueError as error:
        return str(error)
    return None if wanted == given else f"it needs {sorted(wanted)}, not {sorted(given)}"


def read(code: str) -> dict[str, str]:
    """Empty for a text that is not translated yet."""
    path = FOLDER / f"{code}.ts"
    return {
        SENSE.join(filter(None, map(each.findtext, ("source", "comment")))): each.findtext(
            "translation", ""
        )
        for each in (Xml.parse(path).iter("message") if path.exists() else ())
    }


def write(code: str, places: Mapping[str, str], translations: Mapping[str, str]) -> None:
    catalogue = Xml.Element("TS", version="2.1", language=code, sourcelanguage=ENGLISH.code)
    context = Xml.SubElement(catalogue, "context")
    Xml.SubElement(context, "name").text = "Openbell"
    for text, place in places.items():
        source, _, sense = text.partition(SENSE)
        message, own = Xml.SubElement(context, "message"), translations.get(text, "")
        Xml.SubElement(message, "source").text = source
        if sense:
            Xml.SubElement(message, "comment").text = sense
        Xml.SubElement(message, "extracomment").text = place
        Xml.SubElement(message, "translation", {} if own else {"type": "unfinished"}).text = own
    Xml.indent(catalogue)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path = FOLDER / f"{code}.ts"
    path.write_text(f"{head}{Xml.tostring(catalogue, 'unicode')}\n", "utf-8", newline="\n")
    lrelease = Path(sysconfig.get_path("scripts"), "pyside6-lrelease")
    subprocess.run([lrelease, "-silent", path, "-qm", path.with_suffix(".qm")], check=True)


def main() -> int:
    places, status = texts(), 0
    for code in CODES:
        known = {text: own for text, own in read(code).items() if own and text in places}
        faults = [f"{code}: {t!r}: {fault}" for t in known if (fault := fault_in(t, known[t]))]
        if faults:
            print(*faults, sep="\n", file=sys.stderr)
            status = 1
            continue
        write(code, places, known)
        print(f"{code}: {len(known):,} of {len(places):,} texts are translated")
    return status


if __name__ == "__main__":
    sys.exit(main())
