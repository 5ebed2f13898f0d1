"""The layout of 0.2.0, for a project whose own templates were copied from that release. Nothing is added here."""
