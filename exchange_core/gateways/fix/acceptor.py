"""The FIX acceptor, which runs its event loop on a thread of its own."""

import asyncio
import logging
import socket
import threading
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import ExitStack, closing, suppress

from exchange_core.auth.tls import TlsIdentity, is_loopback
from exchange_core.gateways.fix.application.router import FixRouter
from exchange_core.gateways.fix.connection import AcceptorContext, FixConnection, FixLimits
from exchange_core.gateways.fix.session.session import LOGOUT_SECONDS
from exchange_core.gateways.fix.session.store import Store, StoreError
from exchange_core.gateways.listener import listen
from exchange_core.history.archive import Archive
from exchange_core.inputs import InputError
from exchange_core.service.service import Service

log = logging.getLogger(__name__)

TICK = 0.1  # seconds between checks of the timers and of each login


class Acceptor:
    """Serves a service over FIX. It listens once it is made; a port of 0 picks a free one."""

    def __init__(
        self,
        service: Service,
        store: Store,
        host: str,
        port: int,
        identity: TlsIdentity | None = None,
        limits: FixLimits | None = None,
    ) -> None:
        if identity is None and not is_loopback(host):
            raise ValueError("any address but loopback needs TLS")
        self._service, self._store = service, store
        self._identity, self._limits = identity, limits or FixLimits()
        self._socket = listen(host, port)
        # With a HeartBtInt of 0, nothing else would notice a dead connection.
        self._socket.setsockopt(socket.SOL_SOCKET, socket.SO_KEEPALIVE, 1)
        self.port: int = self._socket.getsockname()[1]
        self.failure: str | None = None  # why it stopped by itself
        self._connections: dict[FixConnection, asyncio.Task[None]] = {}
        self._stop = asyncio.Event()
        started: Future[Callable[[], object]] = Future()
        self._thread = threading.Thread(
            target=lambda: asyncio.run(self._run(started)), name="fix", daemon=True
        )
        self._thread.start()
        self._ask_to_stop = started.result()

    def close(self) -> None:
        with suppress(RuntimeError):  # it has stopped already
            self._ask_to_stop()
        self._thread.join()

    async def _run(self, started: Future[Callable[[], object]]) -> None:
        loop, limits, identity = asyncio.get_running_loop(), self._limits, self._identity
        with self._socket, ExitStack() as stack:
            try:
                self._context = await self._open(stack)
                listener = await asyncio.start_server(
                    self._accept,
                    sock=self._socket,
                    ssl=identity and identity.context,
                    ssl_handshake_timeout=identity and limits.logon_seconds,
                )
            except Exception as error:
                started.set_exception(error)
                return
            started.set_result(lambda: loop.call_soon_threadsafe(self._stop.set))
            jobs = [
                asyncio.create_task(job) for job in (self._context.router.run(), self._run_timers())
            ]
            for job in jobs:
                job.add_done_callback(self._job_ended)
            await self._stop.wait()
            listener.close()
            await self._log_out_all()
            for job in jobs:
                job.cancel()
            await asyncio.gather(*jobs, return_exceptions=True)

    async def _open(self, stack: ExitStack) -> AcceptorContext:
        service, rate = self._service, self._limits.requests_a_second
        archive = stack.enter_context(closing(Archive(service.sequencer.market.journal)))
        router = FixRouter(service, archive, self._store)
        await router.open()
        return AcceptorContext(service, router, self._limits, service.access_limits.rate(rate))

    def _accept(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        if len(self._connections) >= self._limits.connections or self._stop.is_set():
            writer.transport.abort()
            return
        writer.get_extra_info("socket").setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        connection = FixConnection(self._context, reader, writer)
        self._connections[connection] = asyncio.create_task(
            self._run_connection(connection, writer)
        )

    async def _run_connection(
        self, connection: FixConnection, writer: asyncio.StreamWriter
    ) -> None:
        try:
            await connection.run()
            writer.close()
            with suppress(OSError):
                await asyncio.wait_for(writer.wait_closed(), LOGOUT_SECONDS)
        except StoreError as error:
            self._fail(error)
        except Exception:
            log.exception("A FIX link failed")
        finally:
            connection.abort()
            del self._connections[connection]

    async def _run_timers(self) -> None:
        """Tick every connection, and log out the sessions whose logins have ended."""
        while True:
            await asyncio.sleep(TICK)
            try:
                tokens = {connection.token for connection in self._connections if connection.token}
                ended = tokens - self._service.users.valid(tokens)
            except InputError as error:
                log.error("%s", error)
                ended = set()
            for connection in self._connections:
                if connection.session and connection.token in ended:
                    connection.session.log_out("The login has ended")
                connection.tick()

    async def _log_out_all(self) -> None:
        """Log every session out at shutdown. Each client's reply is waited for and counted."""
        for connection, task in self._connections.items():
            if connection.session and not self.failure:
                connection.session.log_out("The server is shutting down")
            else:
                task.cancel()
        if self._connections:
            await asyncio.wait(self._connections.values(), timeout=2 * LOGOUT_SECONDS)
        for task in self._connections.values():
            task.cancel()
        await asyncio.gather(*self._connections.values(), return_exceptions=True)
        try:
            if not self.failure:
                self._context.router.commit()
        except StoreError as error:
            self._fail(error)

    def _job_ended(self, job: asyncio.Task[None]) -> None:
        if not job.cancelled() and (error := job.exception()):
            self._fail(error)

    def _fail(self, error: BaseException) -> None:
        """Stop the acceptor, and let nothing more be stored or sent."""
        if self.failure is None:
            expected = isinstance(error, InputError)
            log.error("FIX has stopped: %s", error, exc_info=None if expected else error)
            self.failure = str(error)
        self._context.router.is_broken = True
        self._stop.set()
