"""Plane geometry of rings. A ring is an array of corners, a row of x and y each, whose last joins its first."""

from __future__ import annotations

import numpy as np

TOUCHING = 1e-6  # mm


def _cross(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def sides(ring: np.ndarray) -> np.ndarray:
    """From each corner to the next."""
    return np.concatenate([ring[1:], ring[:1]]) - ring


def signed_area(ring: np.ndarray) -> float:
    """Positive if it turns from x towards y."""
    return float(_cross(ring - ring[0], sides(ring)).sum()) / 2


def distances(points: np.ndarray, ring: np.ndarray) -> np.ndarray:
    """From each point, a row, to each side."""
    side, offset = sides(ring), points[:, None] - ring
    share = np.clip(np.vecdot(offset, side) / np.vecdot(side, side), 0.0, 1.0)
    return np.linalg.norm(offset - share[..., None] * side, axis=-1)


def encloses(ring: np.ndarray, points: np.ndarray) -> np.ndarray:
    """Whether the ring winds round each point. One on the ring itself may count either way."""
    start = ring - points[:, None]
    end = np.concatenate([start[:, 1:], start[:, :1]], axis=1)
    return abs(np.arctan2(_cross(start, end), np.vecdot(start, end)).sum(-1)) > np.pi


def reach(ring: np.ndarray, start: np.ndarray, way: np.ndarray) -> float:
    """From a point, along a unit vector, to the first side that lies ahead of it: 0 if none does."""
    side, offset = sides(ring), ring - start
    slant = _cross(way, side)
    side, offset, slant = (each[abs(slant) > TOUCHING] for each in (side, offset, slant))
    ahead, share = _cross(offset, side) / slant, _cross(offset, way) / slant
    met = ahead[(ahead > TOUCHING) & (abs(share - 0.5) <= 0.5 + 1e-12)]
    return float(met.min()) if met.size else 0.0


def _straddled(ring: np.ndarray, other: np.ndarray) -> np.ndarray:
    """Whether the line of each side, a row, has the ends of each of the other's sides on its two hands."""
    side = sides(ring)[:, None]
    aside = _cross(side, other - ring[:, None]) / np.linalg.norm(side, axis=-1)
    hand = np.sign(aside) * (abs(aside) > TOUCHING / 2)
    return hand * np.roll(hand, -1, axis=1) < 0


def _crosses(ring: np.ndarray, other: np.ndarray) -> bool:
    return bool((_straddled(ring, other) & _straddled(other, ring).T).any())


def meets(ring: np.ndarray, other: np.ndarray) -> bool:
    """Whether the two cross or touch."""
    return _crosses(ring, other) or bool(min(distances(ring, other).min(), distances(other, ring).min()) <= TOUCHING)


def meets_itself(ring: np.ndarray) -> bool:
    """Whether it crosses or touches itself, or doubles back along a side."""
    own = np.eye(len(ring), dtype=bool)
    apart = distances(ring, ring)[~(own | np.roll(own, -1, axis=1))]
    return _crosses(ring, ring) or bool(apart.min() <= TOUCHING)
