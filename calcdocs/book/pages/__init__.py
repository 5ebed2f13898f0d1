"""Sheets as typed blocks: what each page holds, and nothing of how a format sets it."""
