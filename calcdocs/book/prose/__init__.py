"""The engineer's own text."""
