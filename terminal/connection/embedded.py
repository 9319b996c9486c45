"""A connection to a venue in this process."""

from concurrent.futures import Future

from exchange_core.codec.decode import decode_json, read_request
from exchange_core.feeds.publisher import Subscription
from exchange_core.inputs import InputError
from exchange_core.messages.parties import Sender
from exchange_core.messages.requests import Failure, Reply, Request, RequestError
from exchange_core.service.service import Service
from terminal.connection.base import Connection, encode_request, failed
from terminal.language import tr


class EmbeddedConnection(Connection):
    """A `Connection` that calls a `Service` directly, with one sender's permissions."""

    def __init__(self, service: Service, sender: Sender) -> None:
        super().__init__()
        self._service = service
        self._closed = False
        self._subscription = Subscription(sender, self._receive)
        service.subscribe(self._subscription).result()
        self.pump()

    @property
    def description(self) -> str:
        return tr("Embedded venue")

    def send(self, request: Request) -> Future[Reply]:
        if self._closed:
            return failed(RequestError("The connection has been closed"))
        try:
            # Encoded and decoded as if from the network, so that it meets the same checks.
            fields = decode_json(encode_request(request))
            request = read_request(fields.pop("request"), fields)
        except InputError as error:
            return failed(RequestError(str(error), Failure.MALFORMED))
        return self._service.submit(self._subscription.sender, request)

    def close(self) -> None:
        self._closed = True
        self._service.unsubscribe(self._subscription)

    def _ask_for_snapshot(self) -> None:
        if not self._closed:
            self._service.subscribe(self._subscription)
