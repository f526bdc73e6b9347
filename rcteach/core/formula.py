"""A formula is a small Python function that is written once, and both computed and shown from that one source.

    @formula("ρ_min", units="kgf", ref="EIT 1008-38")
    def rho_min(fc: Stress, fy: Stress) -> Ratio:
        return greatest(0.8 * sqrt(fc), 14) / fy

Callers pass and get N and mm, floats or arrays. `units` names the system in which its constants hold; leave it out
if the formula holds in any. The body is one `return` of arithmetic on the arguments, literals, `pi` and the functions
below, or a chain of `x if test else y` (for floats only), of which the branch taken is shown.
"""

from __future__ import annotations

import inspect
import math
from collections.abc import Callable, Mapping
from functools import cached_property, reduce, update_wrapper
from typing import Any

import numpy as np

from rcteach.core.units import Dim

pi = math.pi
sqrt, exp, ln, log10 = np.sqrt, np.exp, np.log, np.log10


def least(*values: Any) -> Any:
    return reduce(np.minimum, values)


def greatest(*values: Any) -> Any:
    return reduce(np.maximum, values)


def sin(degrees: Any) -> Any:
    return np.sin(np.radians(degrees))


def cos(degrees: Any) -> Any:
    return np.cos(np.radians(degrees))


def tan(degrees: Any) -> Any:
    return np.tan(np.radians(degrees))


def cot(degrees: Any) -> Any:
    return np.tan(np.radians(90 - degrees))


def atan(ratio: Any) -> Any:
    return np.degrees(np.arctan(ratio))


class Formula:
    """Call it like its function. A keyword that it does not take is an error."""

    def __init__(self, fn: Callable[..., Any], symbol: str, units: str | None, ref: str, names: dict[str, str]) -> None:
        update_wrapper(self, fn)
        self.fn, self.symbol, self.units, self.ref, self.names = fn, symbol, units, ref, names

    @cached_property
    def _hints(self) -> dict[str, Dim]:
        return {name: hint.__metadata__[0] for name, hint in inspect.get_annotations(self.fn, eval_str=True).items()}

    @cached_property
    def dims(self) -> dict[str, Dim]:
        return {name: dim for name, dim in self._hints.items() if name != "return"}

    @property
    def dim(self) -> Dim:
        return self._hints["return"]

    @cached_property
    def _sizes(self) -> dict[str, float]:
        return {name: dim.base(self.units or "si").size for name, dim in self._hints.items()}

    def bind(self, *args: Any, **kwargs: Any) -> dict[str, Any]:
        """Its arguments, by name."""
        given = dict(zip(self.dims, args, strict=False), **kwargs) if args else kwargs
        if given.keys() != self.dims.keys() or len(args) + len(kwargs) != len(given):
            raise TypeError(f"{self.fn.__name__} takes {', '.join(self.dims) or 'nothing'}, not {', '.join(given)}")
        return given

    def pick(self, known: Mapping[str, Any]) -> dict[str, Any]:
        """Those of these values that it takes, for a formula that is one of several with different arguments."""
        return {name: known[name] for name in self.dims if name in known}

    def evaluate(self, arguments: Mapping[str, Any]) -> Any:
        if self.units in (None, "si"):
            result = self.fn(**arguments)
        else:
            sizes = self._sizes
            result = self.fn(**{name: value / sizes[name] for name, value in arguments.items()}) * sizes["return"]
        return result if isinstance(result, np.ndarray) and result.ndim else float(result)

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        exact = not args and kwargs.keys() == self.dims.keys()
        return self.evaluate(kwargs if exact else self.bind(*args, **kwargs))


def formula(
    symbol: str, *, units: str | None = None, ref: str = "", names: dict[str, str] | None = None
) -> Callable[[Callable[..., Any]], Formula]:
    """Make a function a `Formula`. `ref` is its clause or its authors; `names` overrides its arguments' symbols."""
    return lambda fn: Formula(fn, symbol, units, ref, names or {})
