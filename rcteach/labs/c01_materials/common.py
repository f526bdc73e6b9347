"""What the chapter's labs share."""

from __future__ import annotations

from rcteach.codes import Code
from rcteach.core.record import Record
from rcteach.core.text import _
from rcteach.core.units import KSC, STRESS, Q
from rcteach.research.materials import MODULUS


def code_modulus(record: Record, code: Code, fc: float) -> float:
    """Publishes Ec, with a caution where tests show that a modulus in proportion to √f′c is too high."""
    Ec = record.step(_("Modulus of the concrete"), code.materials.Ec, fc=fc, result="Ec")
    if not MODULUS["aci"].inside(fc=fc):
        record.warn(_("Above about {limit} the code's formula overestimates E_c.", limit=Q(500 * KSC, STRESS, 2)))
    return Ec
