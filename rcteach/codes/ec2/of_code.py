"""A topic whose rules need the partial factors of the code that holds it."""

from __future__ import annotations

from copy import copy
from typing import Self

from rcteach.codes.code import Code
from rcteach.codes.ec2 import materials
from rcteach.core.record import Record
from rcteach.core.text import _


class OfCode:
    """Read from a code, it has that code's `factors`, whose α_cc the reader may have chosen."""

    factors = materials.Safety()

    def __get__(self, code: Code | None, owner: type) -> Self:
        if code is None:
            return self
        assert isinstance(code.safety, materials.Safety)
        bound = copy(self)
        bound.factors = code.safety
        return bound


def design_concrete(record: Record, factors: materials.Safety, *, fc: float) -> float:
    title = _("Design strength of the concrete")
    return record.step(title, materials.fcd, fck=fc, alpha_cc=factors.alpha_cc, gamma_c=factors.gamma_c, result="fcd")
