"""Widgets, pages and the server."""
