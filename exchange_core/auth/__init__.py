"""Users, logins, rate limits and TLS certificates."""
