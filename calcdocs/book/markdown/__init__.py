"""Blocks as Markdown, through the templates."""
