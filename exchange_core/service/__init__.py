"""The service that terminals and gateways talk to, and the ways to start one."""
