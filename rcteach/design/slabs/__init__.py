"""Solid slabs: strips, one-way spans and stairs, panels on beams, flat plates, and punching."""
