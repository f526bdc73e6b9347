"""TRANSITION"""

from typing import Any

Columns = Any
