"""What others must type to reach a market that is hosted here."""

from PySide6.QtNetwork import QAbstractSocket, QNetworkInterface

from exchange_core.gateways.http.server import Server, url_of


def addresses(server: Server) -> list[str]:
    """The server's URLs: up to four on the network if it has TLS, or else the local one."""
    if server.identity is None:
        return [server.url]
    own = [
        address.toString()
        for address in QNetworkInterface.allAddresses()
        if address.protocol() is QAbstractSocket.NetworkLayerProtocol.IPv4Protocol
        and not address.isLoopback()
    ]
    return [url_of(name, server.port, secure=True) for name in own[:4] or ["127.0.0.1"]]
