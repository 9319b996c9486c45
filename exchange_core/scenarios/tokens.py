"""Splits a scenario line into its verb, positional words and `key=value` pairs."""

import difflib
import re
import shlex
from collections.abc import Callable
from typing import TypeVar

from exchange_core.inputs import InputError, quoted, unknown

Value = TypeVar("Value")

MAX_LINE = 4000
MAX_NAME = 64
_NEEDS_SHELL_RULES = re.compile("[#'\"\\\\“”\u00a0]")
_TYPOGRAPHY = {"“": '"', "”": '"', "\u00a0": " "}  # as word processors type them
_QUOTED_OR_TYPESET = re.compile(r'"(?:\\.|[^"\\])*"|[“”\u00a0]')  # straight quotes keep them
_ESCAPE = re.compile(r"""\\[\\'" #]""")
_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f]")


class Line:
    """The tokens of one scenario line.

    A verb's reader consumes the words and keys that it knows; `finish` then refuses any left over.
    """

    def __init__(self, verb: str, rest: list[str]) -> None:
        self.verb = verb
        self._words: list[str] = []
        self._keys: dict[str, str] = {}
        self._asked: list[str] = []
        for word in reversed(rest):
            key, equals, value = word.partition("=")
            if not equals:
                self._words.append(word)
            elif not key:
                raise InputError("write key=value with no spaces around the =")
            elif key in self._keys:
                raise InputError(f"{quoted(key)} is given twice")
            else:
                self._keys[key] = value

    @classmethod
    def parse(cls, text: str) -> "Line | None":
        """Split a line of text. None for a blank line or a comment."""
        if len(text) > MAX_LINE:
            raise InputError(f"is longer than the limit of {MAX_LINE:,} characters")
        if _NEEDS_SHELL_RULES.search(text):
            try:
                words = _split(
                    _QUOTED_OR_TYPESET.sub(lambda at: _TYPOGRAPHY.get(at[0], at[0]), text)
                )
            except ValueError as error:
                raise InputError(f"cannot be cut into words: {str(error).lower()}") from error
        else:
            words = text.split()
        return cls(words[0].lower(), words[1:]) if words else None

    @property
    def has_word(self) -> bool:
        return bool(self._words)

    def word(self, what: str, parse: Callable[[str], Value]) -> Value:
        """Consume and parse the next word. `what` describes it in the error if there is none."""
        if not self._words:
            raise InputError(f"`{self.verb}` needs {what}")
        return parse(self._words.pop())

    def optional_word(self, parse: Callable[[str], Value]) -> Value | None:
        return parse(self._words.pop()) if self._words else None

    def key(self, name: str, parse: Callable[[str], Value]) -> Value | None:
        """Consume and parse an optional key's value; None if the line does not have it."""
        self._asked.append(name)
        if name not in self._keys:
            return None
        try:
            return parse(self._keys.pop(name))
        except InputError as error:
            raise InputError(f"{name}: {error}") from error

    def required(self, name: str, parse: Callable[[str], Value]) -> Value:
        """Consume and parse the value of a key that the line must have."""
        value = self.key(name, parse)
        if value is None:
            close = difflib.get_close_matches(name, self._keys, n=1)
            hint = f", not {quoted(close[0])}" if close else ""
            raise InputError(f"`{self.verb}` needs the key {name!r}{hint}")
        return value

    def take_keys(self, wanted: Callable[[str], bool] = bool) -> dict[str, str]:
        """Consume the remaining keys that `wanted` accepts (all, by default), in line order."""
        return {key: self._keys.pop(key) for key in reversed(list(self._keys)) if wanted(key)}

    def finish(self) -> None:
        """Raise InputError if any word or key has not been consumed."""
        if self._keys:
            raise InputError(unknown("key", next(reversed(self._keys)), self._asked))
        if self._words:
            raise InputError(f"`{self.verb}` does not take the word {quoted(self._words[-1])}")


def _split(text: str) -> list[str]:
    """Split as a shell would, except that a Windows path keeps its backslashes."""
    lexer = shlex.shlex(text, posix=True)
    lexer.whitespace_split = True
    lexer.escape = "\\" if _ESCAPE.search(text) else ""
    return list(lexer)


def name(text: str) -> str:
    """Validate a symbol, an account, a firm or an id."""
    if not text or len(text) > MAX_NAME or not text.isprintable():
        raise InputError(f"{quoted(text)} is not a name of 1 to {MAX_NAME} printable characters")
    return text


def sentence(text: str) -> str:
    """Validate free text and collapse its spaces. It gets printed, so control codes are refused."""
    words = " ".join(text.split())
    if _CONTROL.search(words):
        raise InputError(f"{quoted(words)} holds a control character")
    return words
