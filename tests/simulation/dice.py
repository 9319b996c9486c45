"""The simulation's one source of chance."""

from random import Random


class Dice(Random):
    """A seeded generator, with short ways to choose."""

    def one(self, *choices):
        return choices[int(self.random() * len(choices))]

    def chance(self, probability):
        return self.random() < probability

    def maybe(self, probability, value):
        """The value with this probability, or else None."""
        return value if self.random() < probability else None
