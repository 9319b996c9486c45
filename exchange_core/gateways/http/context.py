"""The state, limits and helpers that the routes and the WebSockets of one server share."""

import asyncio
from dataclasses import dataclass
from functools import partial
from typing import Any
from urllib.parse import urlsplit

import msgspec
from aiohttp import web

from exchange_core.auth.throttles import Throttle
from exchange_core.codec.decode import MAX_MESSAGE, decode_json, read_request
from exchange_core.codec.encode import Record
from exchange_core.feeds.publisher import Subscription
from exchange_core.inputs import InputError, parse_time
from exchange_core.messages.parties import Sender
from exchange_core.messages.requests import Failure, Reply, Request, RequestError
from exchange_core.sequencer.jobs import Burst, Done, as_future
from exchange_core.service.service import Service

encode = msgspec.json.Encoder().encode


@dataclass(frozen=True)
class HttpLimits:
    """The limits of an HTTP server on sizes, rates, connections and times."""

    message_bytes: int = MAX_MESSAGE
    requests_a_second: int = 1000  # for each user, with a burst of two seconds' worth
    connections: int = 2000
    sockets_a_user: int = 50
    public_sockets: int = 500
    unanswered: int = 1000  # on one socket; beyond it, the socket is not read
    unread_updates: int = 5000  # beyond it, a reader is dropped
    first_request_seconds: float = 10
    body_seconds: float = 10
    token_seconds: float = 12 * 3600


class HttpContext:
    """Passes requests to the service within each user's rate limit, and counts them."""

    def __init__(self, service: Service, limits: HttpLimits) -> None:
        self.service, self.limits = service, limits
        self.logins = service.access_limits.logins
        self.counts = service.access_limits.counts
        self._rate = service.access_limits.rate(limits.requests_a_second)
        self._snapshots = Throttle(burst=10, per_second=1)

    def post(self, sender: Sender, name: str, fields: Record, done: Done) -> None:
        """Decode the request of this name and post it. `done` gets the reply or the error."""
        if not self._check_rate(sender, done):
            return
        try:
            request = read_request(name, _with_scenario_keys(fields))
        except InputError as error:
            self._refuse(RequestError(str(error), Failure.MALFORMED), done)
        else:
            self.service.post(sender, request, done)

    def post_parsed(self, sender: Sender, request: Request, done: Done) -> None:
        if self._check_rate(sender, done):
            self.service.post(sender, request, done)

    def post_burst(self, sender: Sender, burst: Burst, done: Done) -> bool:
        """Post a burst as one job.

        Returns False, with nothing done, if its commands must be checked one by one.
        """
        count = len(burst.commands)
        if not self.service.takes_bursts(sender) or self._rate.take(sender.user, count):
            return False
        self.counts["requests"] += count
        self.service.sequencer.post(sender, burst, done)
        return True

    def resubscribe(self, subscription: Subscription, done: Done) -> None:
        """Send a fresh snapshot.

        Snapshots are expensive, so they have a rate limit of their own.
        """
        if self._snapshots.take(subscription.sender.user):
            done(RequestError("Over the limit of one snapshot a second", Failure.TOO_FAST))
        else:
            self.service.subscribe(subscription).add_done_callback(lambda future: done([]))

    async def ask(self, sender: Sender, name: str, fields: Record) -> Reply:
        """Post a request and await its reply. Raises RequestError."""
        return await asyncio.wrap_future(as_future(partial(self.post, sender, name, fields)))

    def _check_rate(self, sender: Sender, done: Done) -> bool:
        """Count a request. If it is over the user's rate, refuse it and return False."""
        self.counts["requests"] += 1
        if self._rate.take(sender.user):
            limit = f"{self.limits.requests_a_second:,} requests a second"
            self._refuse(RequestError(f"Over the limit of {limit}", Failure.TOO_FAST), done)
            return False
        return True

    def _refuse(self, error: RequestError, done: Done) -> None:
        self.counts[error.failure] += 1
        done(error)


CONTEXT = web.AppKey("context", HttpContext)


def _with_scenario_keys(fields: Record) -> Record:
    """Translate the scenario language's `market` price and `expire` key into API fields."""
    if fields.get("price") == "market":
        fields["price"] = None
    if (expire := fields.pop("expire", None)) is not None:
        if isinstance(expire, str) and ":" in expire:
            fields["expire_time"] = parse_time(expire)
        else:
            fields["expire_date"] = expire
    return fields


def read_object(data: bytes | str) -> Record:
    """Decode a JSON object. Raises RequestError."""
    try:
        value = decode_json(data)
    except (msgspec.DecodeError, UnicodeError, RecursionError) as error:
        raise RequestError(f"The message is not JSON: {error}", Failure.MALFORMED) from error
    if not isinstance(value, dict):
        raise RequestError("The message must be a JSON object", Failure.MALFORMED)
    return value


def respond(body: Any, status: int = 200, **headers: str) -> web.Response:
    """A JSON response."""
    return web.Response(
        body=encode(body), status=status, content_type="application/json", headers=headers
    )


def problem(status: int, error: str, text: str) -> web.Response:
    """A JSON error response, with a code in `error` and a sentence in `text`."""
    return respond({"error": error, "text": text}, status)


def check_upgrade(socket: web.WebSocketResponse, request: web.Request) -> None:
    """Raise RequestError unless the request is a valid WebSocket handshake."""
    key = request.headers.get("Sec-WebSocket-Key", "")  # aiohttp fails on one that is not ASCII
    if not (key.isascii() and socket.can_prepare(request)):
        raise RequestError("This address takes only a WebSocket", Failure.MALFORMED)


def is_foreign(request: web.Request) -> bool:
    """Whether a browser sent the request from a page of another origin. Programs send none."""
    origin = request.headers.get("Origin")
    try:
        return origin is not None and urlsplit(origin).netloc.lower() != request.host.lower()
    except ValueError:
        return True
