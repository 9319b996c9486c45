"""Reads the manual's Markdown: its code blocks, inline code, links and headings."""

import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from textwrap import dedent
from urllib.parse import unquote

ROOT = Path(__file__).parents[2]
PAGES = sorted(
    path.relative_to(ROOT).as_posix() for path in (*ROOT.glob("*.md"), *ROOT.glob("docs/**/*.md"))
)

_BLOCK = re.compile(
    r"(?:^ *<!-- (?P<mark>[^\n]*) -->\n)?"
    r"(?:^ *```(?P<language>[^\n]*)\n(?P<fenced>.*?)^ *```$"
    r"|(?<=\n\n)(?P<indented>(?: {4}(?! *```)[^\n]*\n)+))",
    re.MULTILINE | re.DOTALL,
)


@dataclass
class Block:
    """A fenced or indented code block."""

    line: int
    language: str
    code: str
    mark: str  # the comment on the line above it
    output: str | None = None  # the `text` block that directly follows it


def read(page):
    return (ROOT / page).read_text("utf-8")


def blocks(text):
    found, end = [], 0
    for match in _BLOCK.finditer(text):
        code = dedent(match["fenced"] or match["indented"] or "")
        follows_code = found and found[-1].output is None and not text[end : match.start()].strip()
        if match["language"] == "text" and follows_code:
            found[-1].output = code
        else:
            line = text.count("\n", 0, match.start()) + 1
            found.append(Block(line, match["language"] or "", code, match["mark"] or ""))
        end = match.end()
    return found


def prose(text):
    """The text without its fenced blocks. Indented text stays: it may continue a list item."""
    return _BLOCK.sub(lambda match: match["indented"] or "", text)


def inline_code(text):
    return [" ".join(span.split()) for span in re.findall(r"`([^`]+)`", prose(text))]


def anchors(text):
    """The anchors that GitHub gives the headings."""
    seen, found = Counter(), set()
    for heading in re.findall(r"^#+ +(.*)$", prose(text), re.MULTILINE):
        name = re.sub(r"[^\w\- ]", "", heading.strip().lower()).replace(" ", "-")
        found.add(f"{name}-{seen[name]}" if seen[name] else name)
        seen[name] += 1
    return found


def links(text):
    """The targets of the relative links and pictures."""
    text = re.sub(r"`[^`]+`", "code", prose(text))
    forms = r'\]\(([^)\s]+)[^)]*\)|^\[[^\]]+\]: +(\S+)|(?:src|href)="([^"]+)"'
    targets = ("".join(groups) for groups in re.findall(forms, text, re.MULTILINE))
    return [unquote(target) for target in targets if not re.match(r"[a-z]+:", target)]
