"""Admission to a class: the join code, the roster, and the keys that let students back in."""

import re
import secrets
import unicodedata
from time import monotonic

from exchange_core.auth.logins import ThrottledError
from exchange_core.auth.throttles import Throttle
from exchange_core.inputs import InputError
from exchange_core.messages.classroom import JoinCodeView

ALPHABET = "ABCDEFGHJKMNPQRSTUVWXYZ23456789"  # none that can be taken for another
CODE_LENGTH = 6
MAX_MINUTES = 8 * 60
MAX_STUDENTS = 200
MAX_NAME = 32
MIN_KEY = 16


class WrongCodeError(InputError):
    """The join code is wrong or has expired."""


class Admission:
    """Decides who may join a class under which name, and throttles guesses at the code."""

    def __init__(self) -> None:
        self.students: dict[str, str | None] = {}  # each one's key; None once released
        self._code: str | None = None
        self._expires = 0.0
        self._roster: list[str] | None = None
        self._by_address = Throttle(burst=30, per_second=1 / 6)  # a class may share an address
        self._overall = Throttle(burst=200, per_second=2)

    def open(self, minutes: int, roster: list[str] | None) -> None:
        """Issue a new join code, which ends the last. With a roster, only its names may join."""
        if not 0 <= minutes <= MAX_MINUTES:
            raise InputError(f"A join code lasts at most {MAX_MINUTES} minutes")
        self._roster = None if roster is None else [student_name(each) for each in roster]
        self._code = "".join(secrets.choice(ALPHABET) for _ in range(CODE_LENGTH))
        self._expires = monotonic() + 60 * minutes

    def view(self) -> JoinCodeView:
        left = max(0, round(self._expires - monotonic()))
        absent = [name for name in self._roster or [] if name not in self.students]
        return JoinCodeView(self._code if left else None, left, absent)

    def check(self, code: str, typed: str, address: str, key: str = "") -> str:
        """Check an attempt to join, and return the student's name as the class knows it.

        Raises InputError or ThrottledError. Only wrong codes count against the throttles. An
        address proves nothing, so a student who comes back shows the key that they joined with.
        """
        known = {each.casefold(): each for each in (*(self._roster or []), *self.students)}
        name = student_name(typed)
        name = known.get(name.casefold()) or self._as_listed(name)
        held = self.students.get(name)
        if held and secrets.compare_digest(held.encode(), key.encode(errors="replace")):
            return name
        if wait := self._by_address.take(address) or self._overall.take(None):
            raise ThrottledError(wait)
        given = "".join(filter(str.isalnum, code.upper())).encode(errors="replace")
        if self._code is None or not secrets.compare_digest(given, self._code.encode()):
            raise WrongCodeError("That is not the join code")
        self._by_address.give_back(address)
        self._overall.give_back(None)

        if name in self.students:  # one who was released may use a code that has expired
            if held is not None:
                raise InputError(
                    f"{name} has joined already. If that was you, ask the instructor to release it."
                )
        elif monotonic() >= self._expires:
            raise WrongCodeError("The join code has expired. Ask the instructor for a new one.")
        elif self._roster is not None and name not in self._roster:
            raise InputError(f"{name} is not on the roster")
        elif len(self.students) >= MAX_STUDENTS:
            raise InputError(f"The class is full, at {MAX_STUDENTS} students")
        return name

    def _as_listed(self, name: str) -> str:
        """The roster's form of a name, whose parts may be in another order; else the name."""
        alike = [each for each in self._roster or [] if _name_parts(each) == _name_parts(name)]
        return alike[0] if len(alike) == 1 else name


def _name_parts(name: str) -> list[str]:
    return sorted(re.split("[-,]+", name.casefold()))


def student_name(typed: str) -> str:
    """Normalise a typed name. It also names a firm, account and user, so spaces become hyphens."""
    name = "-".join(unicodedata.normalize("NFC", typed).split())
    if not 0 < len(name) <= MAX_NAME or not name.isprintable():
        raise InputError(f"A name has 1 to {MAX_NAME} printable characters")
    return name
