"""Draws that change no price or balance: notices, news, notes, answers and alerts."""

from exchange_core.messages import alerts, classroom, oversight
from exchange_core.messages.parties import Sender

_TEXTS = ("Results are due", "=1+1 <b>Алтан</b> {x}", " ")


def post_notice(now):
    return oversight.PostNotice(now.dice.choice(_TEXTS))


def note(now):
    return oversight.Note(now.dice.choice(_TEXTS))


def publish_news(now):
    return classroom.PublishNews(now.dice.choice(_TEXTS), now.dice.one([], [now.firm()]))


def give_answer(now):
    return classroom.GiveAnswer(now.dice.randrange(3), 0, by=Sender.trader(now.firm()))


def raise_alert(now):
    account, at = now.account(), now.venue.now
    pattern, firm = now.dice.one(*alerts.Pattern), now.trader_of(account).firm
    finding = alerts.Finding(pattern, now.security().symbol, firm, account, at, "test")
    return alerts.RaiseAlert(finding, alerts.Evidence([], [alerts.PricePoint(at, 1)]))


def review_alert(now):
    number = now.venue.alerts.last - now.dice.randrange(3)
    return alerts.ReviewAlert(number, now.dice.chance(0.5), "looked into")


def set_thresholds(now):
    name = now.dice.one(*alerts.SETTINGS)
    value = now.dice.one(0, 1, alerts.SETTINGS[name].most)
    return alerts.SetThresholds(alerts.Thresholds(**{name: value}), "test")
