"""TRANSITION"""

from typing import Any

StrutAndTie = Any
