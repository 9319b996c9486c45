"""How a check fails."""


class Violation(AssertionError):  # noqa: N818, the field's own word
    """A rule that did not hold. Shrinking keeps to failures of the same `rule`."""

    def __init__(self, rule, detail):
        super().__init__(f"{rule}: {detail}")
        self.rule = rule
        self.commands = []  # those of a twin run, which follow the run's own


def require(holds, rule, *evidence):
    if not holds:
        raise Violation(rule, "; ".join(map(repr, evidence)))


def require_equal(found, expected, rule, *evidence):
    """Like `require`. Of two large structures it names only the first part that differs."""
    if found != expected:
        raise Violation(rule, "; ".join([_difference(found, expected), *map(repr, evidence)]))


def _difference(found, expected, path=""):
    if type(found) is type(expected) and hasattr(found, "__struct_fields__"):
        found, expected = (
            {name: getattr(each, name) for name in each.__struct_fields__}
            for each in (found, expected)
        )
    elif isinstance(found, list | tuple) and isinstance(expected, list | tuple):
        found, expected = dict(enumerate(found)), dict(enumerate(expected))
    if isinstance(found, dict) and isinstance(expected, dict):
        for key in found | expected:
            if found.get(key) != expected.get(key):
                return _difference(found.get(key), expected.get(key), f"{path}/{key}")
    return f"{path} is {found!r}, not {expected!r}".strip()
