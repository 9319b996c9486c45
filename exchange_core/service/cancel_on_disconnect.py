"""Cancel-on-disconnect."""

from exchange_core.messages.parties import Role, Sender

SERVICE = Sender("service", Role.SUPERVISOR)
