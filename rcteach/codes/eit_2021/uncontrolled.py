"""The rules where the drawings state no construction standard and no quality control."""

from __future__ import annotations

from dataclasses import replace

from rcteach.codes.code import Code
from rcteach.codes.eit import detailing
from rcteach.codes.eit_2021 import columns, flexure, footings, materials, shear, strut_and_tie
from rcteach.codes.eit_2021.sources import UNCONTROLLED
from rcteach.codes.options import Option
from rcteach.core.record import Record, at_most
from rcteach.core.text import _
from rcteach.core.units import KSC, STRESS, Q

NOTICE = "Interior Ministry notice, B.E. 2567"
MOST_FC = 150 * KSC


class Safety(materials.Safety):
    """`fc` is the strength that is counted, so the least that may be specified does not bear on it."""

    concrete = replace(materials.Safety.concrete, least=0.0)

    def check_materials(self, record: Record, *, fc: float | None = None, fy: float | None = None) -> None:
        super().check_materials(record, fc=fc, fy=fy)
        if fc is not None and not at_most(fc, MOST_FC):
            given, most = Q(fc, STRESS), Q(MOST_FC, STRESS)
            text = _(
                "With no quality control stated, f′_c counts only to {most}, not {given}: design with that.",
                most=most,
                given=given,
            )
            record.fault("fc_max", text, demand=given, capacity=most, clause=NOTICE)


class Detailing(detailing.Detailing):
    least_cover = {
        member: tuple(1.2 * cover for cover in covers) for member, covers in detailing.Detailing.least_cover.items()
    }


class Flexure(flexure.Flexure):
    ductile_factor = UNCONTROLLED.bending
    brittle_factor = UNCONTROLLED.tied


class Shear(shear.Shear):
    factor = UNCONTROLLED.shear


class BetaStrengths(strut_and_tie.BetaStrengths):
    safety = replace(strut_and_tie.SAFETY, phi=UNCONTROLLED.shear)


class StrutAndTie(strut_and_tie.StrutAndTie):
    safety = BetaStrengths.safety
    own_strengths = BetaStrengths


class Reduction(columns.Reduction):
    phi_t = UNCONTROLLED.bending


class Columns(columns.Columns):
    compression_factors = {"tied": UNCONTROLLED.tied, "spiral": UNCONTROLLED.spiral}
    reduces = Reduction


def _uncontrolled(_code: Code, _choice: str) -> dict[str, object]:
    return {
        "safety": Safety(),
        "detailing": Detailing(),
        "flexure": Flexure(),
        "shear": Shear(),
        "strut_and_tie": StrutAndTie(),
        "columns": Columns(),
        "footings": footings.UncontrolledFootings(),
    }


CONTROL = Option(
    name="control",
    label=_("quality control, which sets φ"),
    default="stated",
    choices={"stated": _("stated on the drawings"), "not-stated": _("not stated on the drawings")},
    in_exercises=False,  # their concretes are all stronger than it counts
    changes=_uncontrolled,
)
