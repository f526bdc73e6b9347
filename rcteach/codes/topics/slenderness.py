"""TRANSITION"""

from typing import Any

Slenderness = Any
