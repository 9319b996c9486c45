"""Prometheus metrics, read from counters that the service keeps anyway."""

from collections.abc import Iterator

from aiohttp import web
from prometheus_client import (
    CONTENT_TYPE_LATEST,
    CollectorRegistry,
    ProcessCollector,
    generate_latest,
)
from prometheus_client.core import CounterMetricFamily, GaugeMetricFamily, Metric
from prometheus_client.registry import Collector

from exchange_core.auth.tls import is_loopback
from exchange_core.gateways.http.context import HttpContext
from exchange_core.gateways.http.routes import token_of, unauthorised
from exchange_core.messages.requests import Failure

_COUNTERS = {
    "requests": "Requests received",
    Failure.MALFORMED: "Requests that could not be read",
    Failure.TOO_FAST: "Requests over a user's rate",
    "failed_logins": "Logins that failed",
    "slow_readers": "Sockets dropped for falling behind",
}


class Metrics(Collector):
    """Collects the server's metrics and serves them at /metrics."""

    def __init__(self, context: HttpContext) -> None:
        self._context = context
        self._registry = CollectorRegistry()
        self._registry.register(self)
        ProcessCollector(registry=self._registry)

    async def serve(self, request: web.Request) -> web.Response:
        """Prometheus metrics: open on loopback, and to market operations from elsewhere."""
        sender = self._context.service.users.holder(token_of(request))
        if not (is_loopback(request.remote or "") or (sender and sender.operates)):
            return unauthorised("From another machine, metrics need a supervisor's token")
        return web.Response(
            body=generate_latest(self._registry), headers={"Content-Type": CONTENT_TYPE_LATEST}
        )

    def collect(self) -> Iterator[Metric]:
        service = self._context.service
        sequencer, market = service.sequencer, service.sequencer.market
        counters = {
            **{name: (text, self._context.counts[name]) for name, text in _COUNTERS.items()},
            "orders": ("Orders accepted, ever", market.venue.last_order_id),
            "trades": ("Trades, ever", market.venue.last_trade),
            "groups": ("Groups committed, ever", market.journal.last_group),
            "commit_seconds": ("Time spent writing the journal", market.commit_seconds),
        }
        gauges = {
            "taking_orders": ("1 while this process takes orders", not sequencer.not_trading),
            "waiting_requests": ("Requests queued for the venue", sequencer.waiting),
            "sockets": ("Logged-in connections", service.connections.total()),
            "fix_sessions": ("Logged-on FIX sessions", self._context.counts["fix_sessions"]),
            "orders_in_memory": (
                "Open orders, and those that ended today",
                len(market.venue.orders),
            ),
        }
        for name, (text, value) in counters.items():
            yield CounterMetricFamily(f"openbell_{name}", text, value)
        for name, (text, value) in gauges.items():
            yield GaugeMetricFamily(f"openbell_{name}", text, value)
