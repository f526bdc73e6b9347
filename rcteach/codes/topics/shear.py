"""TRANSITION"""

from typing import Any

Shear = Any
