"""TRANSITION"""

from typing import Any

Bond = Any
