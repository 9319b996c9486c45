"""The HTTP API: REST routes for the common requests, and one route that takes any by name.

The handlers' docstrings are published in the OpenAPI document.
"""

import asyncio
import re
import secrets
from collections.abc import Awaitable, Callable

from aiohttp import web
from aiohttp.http import HttpProcessingError

from exchange_core.auth.logins import ThrottledError
from exchange_core.codec.decode import MAX_TEXT
from exchange_core.codec.encode import Record, to_wire
from exchange_core.gateways.http.context import (
    CONTEXT,
    HttpContext,
    is_foreign,
    problem,
    read_object,
    respond,
)
from exchange_core.inputs import InputError
from exchange_core.messages.events import Rejected
from exchange_core.messages.parties import Sender
from exchange_core.messages.refusals import Reason, RejectTemplate
from exchange_core.messages.requests import PAGE, Failure, Reply, RequestError
from exchange_core.messages.views import OrderView, Repeated

API = "/api/v1"
ORDER = API + "/orders/{id:[^/]+}"  # the usual pattern would miss an id with braces
SENDER = web.RequestKey("sender", Sender)
_STATUS = {Failure.MALFORMED: 400, Failure.TOO_FAST: 429}
_FORBIDDEN = {
    template.name.lower()
    for template in (RejectTemplate.OPERATIONS_ONLY, RejectTemplate.ONLY_WATCHING)
}

routes = web.RouteTableDef()


def token_of(request: web.Request) -> str:
    """The request's bearer token, or an empty string."""
    scheme, _, token = request.headers.get("Authorization", "").partition(" ")
    return token.strip() if scheme.lower() == "bearer" else ""


def unauthorised(text: str) -> web.Response:
    response = problem(401, "unauthorised", text)
    response.headers["WWW-Authenticate"] = "Bearer"
    return response


@web.middleware
async def check_request(
    request: web.Request, handler: Callable[[web.Request], Awaitable[web.StreamResponse]]
) -> web.StreamResponse:
    """Checks the token and the origin, and turns every failure into JSON that names its cause."""
    context = request.app[CONTEXT]
    try:
        if request.path.startswith(f"{API}/") and request.path != f"{API}/login":
            sender = context.service.users.holder(token_of(request))
            if sender is None:
                return unauthorised("Log in, and send the token as Authorization: Bearer")
            if cause := context.service.sequencer.not_serving:
                raise RequestError(cause)
            request[SENDER] = sender
        if is_foreign(request):
            return problem(403, "foreign_origin", "Pages from elsewhere may not use this server")
        return await handler(request)
    except RequestError as error:
        response = problem(_STATUS.get(error.failure, 503), error.failure, str(error))
        if error.failure is Failure.TOO_FAST:
            response.headers["Retry-After"] = "1"
        return response
    except InputError as error:  # the users' file
        return problem(503, Failure.UNAVAILABLE, str(error))
    except web.HTTPRequestEntityTooLarge:
        return problem(
            413, "too_large", f"A message is at most {context.limits.message_bytes:,} bytes"
        )
    except (web.HTTPNotFound, web.HTTPMethodNotAllowed) as error:
        return problem(error.status, "no_route", "There is no such route; see /openapi.json")
    except (web.RequestPayloadError, HttpProcessingError, ConnectionError):
        return problem(400, Failure.MALFORMED, "The message's body cannot be read")
    except TimeoutError:
        return problem(408, "too_slow", "The message's body did not arrive in time")


@routes.get("/health")
async def health(request: web.Request) -> web.Response:
    """200 while this process takes orders, or with `?for=reading`, while its feeds are live."""
    sequencer = request.app[CONTEXT].service.sequencer
    trading, serving = not sequencer.not_trading, not (sequencer.stopped or sequencer.not_serving)
    is_well = serving if request.query.get("for") == "reading" else trading
    return respond({"taking_orders": trading}, 200 if is_well else 503)


@routes.post(f"{API}/login")
async def login(request: web.Request) -> web.Response:
    """Exchange a user and a password for a token."""
    context, body = request.app[CONTEXT], await _body(request)
    user, password = body.get("user"), body.get("password")
    if (
        not (isinstance(user, str) and isinstance(password, str))
        or len(user + password) > 2 * MAX_TEXT
    ):
        raise RequestError("Send `user` and `password`, as text", Failure.MALFORMED)
    try:
        sender = await context.logins.verify(user, password, request.remote or "")
    except ThrottledError as error:
        return _throttled(error)
    if sender is None:
        context.counts["failed_logins"] += 1
        return unauthorised("The user or the password is wrong, or the user is disabled")
    return _issue_token(context, sender)


def _throttled(error: ThrottledError) -> web.Response:
    response = problem(429, Failure.TOO_FAST, str(error))
    response.headers["Retry-After"] = str(error.seconds)
    return response


def _issue_token(context: HttpContext, sender: Sender, **more: str) -> web.Response:
    seconds = context.limits.token_seconds
    token = context.service.users.issue_token(sender.user, seconds)
    return respond({"token": token, "expires_in": round(seconds), **to_wire(sender), **more})


@routes.post("/join")
async def join(request: web.Request) -> web.Response:
    """Exchange a class's join code and a name for a trader's token, and a key to come back with."""
    context, body = request.app[CONTEXT], await _body(request)
    code, name, classroom = body.get("code"), body.get("name"), context.service.classroom
    if not (isinstance(code, str) and isinstance(name, str)) or len(code + name) > MAX_TEXT:
        raise RequestError("Send `code` and `name`, as text", Failure.MALFORMED)
    key = body.get("key") or secrets.token_urlsafe()
    if not isinstance(key, str) or len(key) > MAX_TEXT:
        raise RequestError("Send `key` as text", Failure.MALFORMED)
    if classroom is None:
        return unauthorised("No class is running here")
    try:
        sender = await asyncio.to_thread(classroom.join, code, name, request.remote or "", key)
    except ThrottledError as error:
        return _throttled(error)
    except InputError as error:
        return unauthorised(str(error))
    return _issue_token(context, sender, key=key)


@routes.post(f"{API}/logout")
async def logout(request: web.Request) -> web.Response:
    """End this token."""
    request.app[CONTEXT].service.users.revoke(token_of(request))
    return respond({})


@routes.post(f"{API}/orders")
async def enter(request: web.Request) -> web.Response:
    """Enter an order: 201 once it is durable, or 200 if this very order was entered before."""
    reply = await _ask(request, "enter", await _body(request))
    return _answer(reply, 200 if isinstance(reply[-1], Repeated) else 201)


@routes.get(f"{API}/orders")
async def orders(request: web.Request) -> web.Response:
    """The firm's orders, today's and carried. While `next` is not null, `?cursor=` gives more."""
    page = list(
        map(to_wire, await _ask(request, "orders", {"after": request.query.get("cursor", 0)}))
    )
    return respond(
        {"orders": page, "next": str(page[-1]["order_id"]) if len(page) == PAGE else None}
    )


@routes.get(ORDER)
async def history(request: web.Request) -> web.Response:
    """An order and its history."""
    return _answer(await _about_order(request, "history", {}), missing=Reason.UNKNOWN_ORDER)


@routes.patch(ORDER)
async def amend(request: web.Request) -> web.Response:
    """Amend an open order."""
    reply = await _about_order(request, "amend", await _body(request))
    return _answer(reply, missing=Reason.UNKNOWN_ORDER)


@routes.delete(ORDER)
async def cancel(request: web.Request) -> web.Response:
    """Cancel an open order."""
    fields = {"reason": request.query.get("reason", "")}
    return _answer(await _about_order(request, "cancel", fields), missing=Reason.UNKNOWN_ORDER)


@routes.get(f"{API}/book/{{symbol}}")
async def book(request: web.Request) -> web.Response:
    """What the market sees of a book."""
    fields = {"symbol": request.match_info["symbol"], "book": request.query.get("book", "regular")}
    reply = await _ask(request, "book", fields)
    if isinstance(reply[0], Rejected):
        return _answer(reply, missing=Reason.UNKNOWN_SYMBOL)
    return respond(to_wire(reply[0]))


@routes.post(f"{API}/ops/halt")
async def halt(request: web.Request) -> web.Response:
    """Halt a security, or with no symbol the market."""
    fields = await _body(request)
    if request[SENDER].operates and not fields.get("reason"):
        raise RequestError("reason: is needed, and goes on record", Failure.MALFORMED)
    return _answer(await _ask(request, "halt", fields))


@routes.post(f"{API}/requests/{{name}}")
async def any_request(request: web.Request) -> web.Response:
    """Any command or query, by its name."""
    return _answer(await _ask(request, request.match_info["name"], await _body(request)))


async def _body(request: web.Request) -> Record:
    limits = request.app[CONTEXT].limits
    if (size := request.content_length or 0) > limits.message_bytes:
        raise web.HTTPRequestEntityTooLarge(limits.message_bytes, size)
    async with asyncio.timeout(limits.body_seconds):
        return read_object(await request.read() or b"{}")


async def _ask(request: web.Request, name: str, fields: Record) -> Reply:
    return await request.app[CONTEXT].ask(request[SENDER], name, fields)


async def _about_order(request: web.Request, name: str, fields: Record) -> Reply:
    """Make a request about the order that the path names."""
    given = request.match_info["id"]
    key = "order_id" if await _is_exchange_id(request, given) else "id"
    return await _ask(request, name, {**fields, "order_id": None, "id": None, key: given})


async def _is_exchange_id(request: web.Request, given: str) -> bool:
    """Whether the id in a path is the exchange's order id, and not a client id.

    A client id comes first: a firm that numbers its orders itself must never hit another one.
    """
    if not re.fullmatch("[1-9][0-9]{0,17}", given):
        return False
    if not request[SENDER].firm:
        return True
    if isinstance((await _ask(request, "history", {"id": given}))[0], OrderView):
        return False
    order = (await _ask(request, "history", {"order_id": given}))[0]
    return isinstance(order, OrderView) and not (order.terms.id or "").isdecimal()


def _answer(reply: Reply, status: int = 200, missing: Reason | None = None) -> web.Response:
    """The response for a reply: its first message's fields, and every message in `messages`.

    A reply of nothing but rejects gets 403, 422, or 404 if its reason is `missing`.
    """
    if reply and all(isinstance(message, Rejected) for message in reply):
        refusal = reply[0]
        assert isinstance(refusal, Rejected)
        status = (
            403 if refusal.sentence in _FORBIDDEN else 404 if refusal.reason is missing else 422
        )
    records = list(map(to_wire, reply))
    return respond({**(records[0] if records else {}), "messages": records}, status)
