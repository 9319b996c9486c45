"""A venue on NATS JetStream: one leader, standbys that take over, and relays for viewers."""
