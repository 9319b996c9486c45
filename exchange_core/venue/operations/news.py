"""A lesson's news and answers. They go through the venue so that they are journalled."""

from exchange_core.messages.classroom import Answered, GiveAnswer, News, PublishNews
from exchange_core.messages.refusals import RefusalError, RejectTemplate
from exchange_core.venue.ledger.post import post
from exchange_core.venue.model.state import Venue


def publish(venue: Venue, command: PublishNews) -> None:
    for firm in command.firms:
        venue.firm(firm)
    audience: list[str | None] = [*command.firms] or [None]
    for each in audience:
        post(venue, News(venue.now, command.text, each))


def answer(venue: Venue, command: GiveAnswer) -> None:
    if venue.config.lesson is None:
        raise RefusalError(RejectTemplate.NO_CONTROL, feature="lesson")
    post(venue, Answered(venue.now, command.by.user, command.task, command.choice))
