"""TRANSITION"""

from typing import Any

Cutoff = Any
