"""The course's icon as a PNG, which is what a phone's home screen takes."""

from __future__ import annotations

import struct
import zlib

import numpy as np

PAPER, CONCRETE, COMPRESSION, TENSION = (255, 255, 255), (220, 217, 210), (0, 114, 178), (213, 94, 0)
MARGIN = 8  # around icon.svg's 32 units, so that a round mask cuts nothing off


def _chunk(kind: bytes, content: bytes) -> bytes:
    return struct.pack(">I", len(content)) + kind + content + struct.pack(">I", zlib.crc32(kind + content))


def icon(size: int) -> bytes:
    unit = size / (32 + 2 * MARGIN)
    y, x = (np.mgrid[:size, :size] + 0.5) / unit - MARGIN
    outline = np.hypot(np.maximum(abs(x - 16) - 9, 0), np.maximum(abs(y - 16) - 13, 0)) - 2
    shapes = [(outline, CONCRETE), (np.maximum(outline, y - 12), COMPRESSION)]
    shapes += [(np.hypot(x - centre, y - 25) - 2.4, TENSION) for centre in (10, 16, 22)]
    image = np.full((size, size, 3), PAPER, dtype=float)
    for distance, colour in shapes:
        image += np.clip(0.5 - distance * unit, 0, 1)[..., None] * (np.array(colour) - image)
    rows = b"".join(b"\0" + row.tobytes() for row in image.round().astype(np.uint8))
    header = struct.pack(">IIBBBBB", size, size, 8, 2, 0, 0, 0)
    return b"\x89PNG\r\n\x1a\n" + _chunk(b"IHDR", header) + _chunk(b"IDAT", zlib.compress(rows)) + _chunk(b"IEND", b"")
