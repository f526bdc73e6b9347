"""TRANSITION"""

from typing import Any

Serviceability = Any
