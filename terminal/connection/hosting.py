"""Shares the embedded venue with other terminals."""

from pathlib import Path

from exchange_core.auth.tls import self_signed_identity
from exchange_core.gateways.http.server import Server
from exchange_core.messages.commands import Command, Deposit, OpenAccount
from exchange_core.messages.parties import Owner
from exchange_core.service.service import Service
from terminal.state.terminal import TerminalState


def host(service: Service, folder: Path, port: int, to_network: bool) -> Server:
    """Serve the venue: to the network with TLS, or else on loopback only."""
    if to_network:
        return Server(service, "0.0.0.0", port, self_signed_identity(folder))
    return Server(service, "127.0.0.1", port)


def firm_like_mine(mine: TerminalState, firm: str) -> list[Command]:
    """A new firm whose one account starts with what the host's first account has settled."""
    model = next(iter(mine.accounts.values()), None)
    cash = max(0, model.settled) if model and model.checked else None
    held = [each for each in mine.holdings.values() if model and each.account == model.account]
    deposits = [Deposit(firm, each.symbol, each.settled) for each in held if each.settled]
    return [OpenAccount(firm, Owner(firm), cash), *deposits]
