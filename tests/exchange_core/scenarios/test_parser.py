"""The scenario parser on bad lines, quoting, file encodings and randomly mangled input."""

from random import Random

import pytest

from exchange_core.inputs import InputError
from exchange_core.rules.library import read_rulebook
from exchange_core.scenarios import runner
from exchange_core.scenarios.parser import parse_scenario, read_scenario
from exchange_core.scenarios.tokens import Line

START = "venue mse date=2026-09-07\nlist ABC ref=1000\naccount A holds=ABC:900\nat 10:00\n"
EVERY_VERB = """venue mse date=2026-09-07 auction.candidates=orders settlement.days=2
list ABC ref=1000 last=1000 tick=5 lot=1 shares=9000 foreign_limit=49% breakers.dynamic=5%
account A B holds=ABC:900 cash=9000000 foreign=yes kind=own
user ann role=trader password=x firm=A
deposit A 100 ABC
fee A rate=0.1%
holiday 2026-09-08 name=Rest
at 09:45
buy 200 ABC @ 1000 account=A id=b tif=GTD expire=2026-09-10 display=100
sell 50 ABC @ market account=B id=s
at 2026-09-07 10:30
sell 50 ABC @ 1000 account=B tif=GTT expire=11:00 min_qty=10
amend b qty=300 price=995
limits ABC lower=900 upper=1100
halt ABC reason=News
resume ABC
cancel order_id=1 by=ops
show order b
show holding A ABC
show book ABC book=regular
expect book bids=1@2
suspend ABC
halt-and-close
at 2026-09-09 10:00"""
ODD = [
    *"0 -1 1.5 1e9 NaN 100% 0% = @ ' \\ # - . [ [] {} [{}] ops market none ABC ၁၂ ² Ө".split(),  # noqa: SIM905
    *("", "9" * 18, "9" * 5000, "0.0000001", "24:00", "1990-01-01", "2099-12-31", "2026-02-30"),
]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("byu 1 ABC @ 5 account=A", "unknown word 'byu'; the nearest is 'buy'"),
        ("buy 1 ABC @ 5 acount=A", "needs the key 'account', not 'acount'"),
        ("buy 1 ABC @ 5 account=A dispaly=1", "the nearest is 'display'"),
        ("buy 1 ABC @ 5 account=A tif=GTCC", "tif: unknown value 'GTCC'; the nearest is 'GTC'"),
        ("kill-switch frim A", "the nearest is 'firm'"),
        ("halt ABC minutes=10081", "at most 10,080 minutes"),
        ("hours", "needs the time at which each phase starts"),
        ("decide 1 buy", "needs the key 'approve'"),
        ("buy 1 ABC @ markt account=A", "the nearest is 'market'"),
        ("buy 1,000 ABC @ 5 account=A", "'1,000' is not a whole number"),
        ("buy 1 ABC @ 9,5 account=A", "'9,5' is not a number"),
        ("buy 1 ABC 5 account=A", "'5' stands where '@' should"),
        ("buy 1 ABC @ 5 account = A", "no spaces around the ="),
        ("buy 1 ABC @ 5 account=A id=1 id=2", "'id' is given twice"),
        ("halt reason='never closed", "no closing quotation"),
        ("halt reason=\x1b[2J", "control character"),
        ("at 09:59", "cannot go back"),
        ("at 07/09/2026 11:00", "is not a date, like 2026-09-07"),
        ("at 2040-01-01 10:00", "limit of 10 years"),
        ("list ABC ref=5", "already listed"),
        ("account B holds=ABD:1", "the nearest is 'ABC'"),
        ("venue mes date=2026-09-07", "the nearest is 'mse'"),
        ("venue mse date=2026-09-07 auction.candidate=orders", "the nearest is 'candidates'"),
        ("expect trades", "the nearest is 'trade'"),
        ("expect trade prize=5", "the nearest is 'price'"),
        ("expect no trade qty=5", "takes no keys"),
        ("expect no execution", "unknown event"),  # only feeds carry it, so this could never fail
        pytest.param("halt " + "x" * 4000, "limit of 4,000 characters", id="long"),
    ],
)
def test_a_bad_line_is_named_with_its_cause(line, cause):
    with pytest.raises(InputError) as caught:
        parse_scenario(START + line, "lesson")
    assert str(caught.value).startswith("lesson, line 5: ")
    assert cause in str(caught.value)


@pytest.mark.parametrize(
    ("text", "word"),
    [
        (r"venue C:\rules\my.toml", r"C:\rules\my.toml"),
        (r'venue "C:\My rules\a.toml" # it is mine', r"C:\My rules\a.toml"),
        (r"venue my\ rules", "my rules"),
        (r'venue "a \"b\" #1"', 'a "b" #1'),
        ("venue\u00a0“my rules” # don't", "my rules"),
    ],
)
def test_quotes_and_backslashes(text, word):
    line = Line.parse(text)
    assert (line.word("a file", str), line.has_word) == (word, False)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_files_as_windows_saves_them_read_the_same(tmp_path, encoding):
    text = START + 'halt reason="Мэдээ хүлээж байна"\n'
    (tmp_path / "rules.toml").write_text(read_rulebook("mse"), encoding, newline="\r\n")
    (tmp_path / "lesson").write_text(text.replace("mse", "rules.toml"), encoding, newline="\r\n")
    (saved,), (typed,) = read_scenario(tmp_path / "lesson"), parse_scenario(text)
    assert (saved.config, saved.steps) == (typed.config, typed.steps)


def test_a_legacy_code_page_is_not_guessed(tmp_path):
    (tmp_path / "lesson").write_text(START + "# Мэдээ", "cp1251")
    with pytest.raises(InputError, match="line 5: is not UTF-8 text; save it as UTF-8"):
        read_scenario(tmp_path / "lesson")


def mangled(random):
    lines = [line.split() for line in EVERY_VERB.splitlines()]
    words = random.choice(lines)
    place = random.randrange(len(words))
    key, equals, _ = words[place].rpartition("=")
    match random.randrange(6):
        case 0:
            del words[place]
        case 1:
            words.insert(place, random.choice(random.choice(lines) + ODD))
        case 2:
            lines.insert(random.randrange(len(lines)), words)
        case _:
            words[place] = key + equals + random.choice(ODD)
    return "\n".join(map(" ".join, lines))


def test_a_mangled_scenario_runs_or_gets_a_message_with_its_line():
    ran, messages = 0, []
    for seed in range(600):
        try:
            ran += bool(
                [each.records for each in runner.run(parse_scenario(mangled(Random(seed))))]
            )
        except InputError as error:
            messages.append(str(error))
    assert min(ran, len(messages)) > 100
    assert all(text.startswith("scenario, line ") and len(text) < 400 for text in messages)
