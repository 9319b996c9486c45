"""The HTTP and WebSocket server, which runs its event loop on a thread of its own."""

import asyncio
import logging
import threading
from collections.abc import Awaitable, Callable
from concurrent.futures import Future
from contextlib import AsyncExitStack
from functools import partial

from aiohttp import web
from aiohttp.http import HttpProcessingError

from exchange_core.auth.tls import TlsIdentity, is_loopback
from exchange_core.gateways.http import openapi
from exchange_core.gateways.http.connections import WebSocketConnections
from exchange_core.gateways.http.context import CONTEXT, HttpContext, HttpLimits, respond
from exchange_core.gateways.http.metrics import Metrics
from exchange_core.gateways.http.public_page import PublicPage
from exchange_core.gateways.http.routes import API, check_request, routes
from exchange_core.gateways.listener import listen
from exchange_core.service.service import Service

DEFAULT_PORT = 8700
_FULL = b"HTTP/1.1 503 Too Many Connections\r\nConnection: close\r\nContent-Length: 0\r\n\r\n"


def _without_the_request(record: logging.LogRecord) -> bool:
    """A log filter that drops the text of an unparsable request. aiohttp quotes the line, which may
    hold a token or a password.
    """
    if record.exc_info and isinstance(
        record.exc_info[1], HttpProcessingError | web.RequestPayloadError
    ):
        record.msg, record.args, record.exc_info = "A request was not valid HTTP", (), None
        record.levelno, record.levelname = logging.WARNING, "WARNING"
    return True


log = logging.getLogger(__name__)
log.addFilter(_without_the_request)


class Server:
    """Serves a service over HTTP. It listens once it is made; a port of 0 picks a free one."""

    def __init__(
        self,
        service: Service,
        host: str = "127.0.0.1",
        port: int = DEFAULT_PORT,
        identity: TlsIdentity | None = None,
        limits: HttpLimits | None = None,
    ) -> None:
        if identity is None and not is_loopback(host):
            raise ValueError("any address but loopback needs TLS")
        self.identity, self._limits = identity, limits or HttpLimits()
        self._socket = listen(host, port)
        self.port: int = self._socket.getsockname()[1]
        self.url = url_of(host, self.port, secure=identity is not None)
        self._awaiting_request: set[web.RequestHandler] = set()
        started: Future[Callable[[], object]] = Future()
        self._thread = threading.Thread(
            target=lambda: asyncio.run(self._run(service, started)), name="web", daemon=True
        )
        self._thread.start()
        self._stop = started.result()

    def close(self) -> None:
        if self._thread.is_alive():
            self._stop()
            self._thread.join()

    async def _run(self, service: Service, started: Future[Callable[[], object]]) -> None:
        loop, stop = asyncio.get_running_loop(), asyncio.Event()
        async with AsyncExitStack() as stack:
            stack.enter_context(self._socket)
            try:
                await self._start(service, stack)
            except Exception as error:
                started.set_exception(error)
                return
            started.set_result(lambda: loop.call_soon_threadsafe(stop.set))
            await stop.wait()

    async def _start(self, service: Service, stack: AsyncExitStack) -> None:
        context = HttpContext(service, self._limits)
        sockets = WebSocketConnections(context)
        page = PublicPage(context, service.sequencer.market.venue.rules)
        app = web.Application(
            middlewares=[self._note_request, check_request],
            client_max_size=self._limits.message_bytes,
        )
        app[CONTEXT] = context
        app.add_routes([*routes, *page.routes()])
        app.router.add_get(f"{API}/stream", sockets.serve)
        app.router.add_get("/metrics", Metrics(context).serve)
        app.router.add_get("/openapi.json", _describe)
        runner = web.AppRunner(
            app,
            logger=log,
            access_log=None,
            shutdown_timeout=2,
            keepalive_timeout=75,
            auto_decompress=False,
        )
        await runner.setup()
        stack.push_async_callback(runner.cleanup)
        stack.push_async_callback(page.close)
        stack.callback(sockets.close)
        assert runner.server is not None
        listener = await asyncio.get_running_loop().create_server(
            partial(self._accept, runner.server),
            sock=self._socket,
            backlog=1024,
            ssl=self.identity and self.identity.context,
            ssl_handshake_timeout=self.identity and self._limits.first_request_seconds,
        )
        stack.callback(listener.close)

    def _accept(self, server: web.Server) -> asyncio.Protocol:
        if len(server.connections) >= self._limits.connections:
            return _RefuseConnection()
        handler = server()
        self._awaiting_request.add(handler)
        asyncio.get_running_loop().call_later(
            self._limits.first_request_seconds, self._evict, handler
        )
        return handler

    def _evict(self, handler: web.RequestHandler) -> None:
        """Close a connection that has sent no request in time, so that it holds no place."""
        if handler in self._awaiting_request:
            self._awaiting_request.remove(handler)
            handler.force_close()

    @web.middleware
    async def _note_request(
        self, request: web.Request, handler: Callable[[web.Request], Awaitable[web.StreamResponse]]
    ) -> web.StreamResponse:
        """Spare a connection from eviction once a whole request has come on it."""
        if not request.body_exists:
            self._awaiting_request.discard(request.protocol)
        try:
            return await handler(request)
        finally:
            self._awaiting_request.discard(request.protocol)


class _RefuseConnection(asyncio.Protocol):
    """Answers a connection over the limit with 503, and closes it."""

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        assert isinstance(transport, asyncio.WriteTransport)
        transport.write(_FULL)
        transport.close()


async def _describe(request: web.Request) -> web.Response:
    """This document."""
    return respond(openapi.document(request.app))


def url_of(host: str, port: int, secure: bool) -> str:
    return f"{'https' if secure else 'http'}://{f'[{host}]' if ':' in host else host}:{port}"
