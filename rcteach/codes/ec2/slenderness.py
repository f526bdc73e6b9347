"""Eurocode 2: a column's effective length, whether it is slender, and the limits for a narrow beam."""

from __future__ import annotations

import math
from dataclasses import replace

from rcteach.codes.ec2.nominal_curvature import CURVATURE, NominalCurvature
from rcteach.codes.ec2.section_strength import e_min
from rcteach.codes.topics.safety import DesignMaterials
from rcteach.codes.topics.slenderness import DesignMoment, LoadedColumn, Unbraced
from rcteach.core.formula import formula, greatest, sqrt
from rcteach.core.record import QUIET, Record
from rcteach.core.text import _
from rcteach.core.units import LENGTH, MOMENT, Area, Length, Q, Ratio, Stress
from rcteach.mechanics.section import Layer, Section
from rcteach.mechanics.shapes import Circle, Rectangle

LENGTHS, SIDEWAYS = "EN 1992-1-1 §5.8.3.2", "EN 1992-1-1 §5.9"
DEEPEST = 2.5  # h/b of a beam in the finished structure


@formula("k_1", ref=LENGTHS)
def flexibility(psi: Ratio, beams: Ratio) -> Ratio:
    return greatest(psi / beams, 0.1)


@formula("f_1", ref=LENGTHS)
def end_term(k: Ratio, sways: Ratio) -> Ratio:
    return 1 + k / (1 + k) if sways else 1 + k / (0.45 + k)


@formula("k_12", ref=LENGTHS)
def in_series(k1: Ratio, k2: Ratio) -> Ratio:
    return k1 * k2 / (k1 + k2)


@formula("l_0/l", ref=LENGTHS)
def braced_length(f1: Ratio, f2: Ratio) -> Ratio:
    return 0.5 * sqrt(f1 * f2)


@formula("l_0/l", ref=LENGTHS)
def unbraced_length(k12: Ratio, f1: Ratio, f2: Ratio) -> Ratio:
    return greatest(sqrt(1 + 10 * k12), f1 * f2)


@formula("l_0", names={"length": "l"})
def effective(k: Ratio, length: Length) -> Length:
    return k * length


@formula("i")
def radius(h: Length, circular: Ratio) -> Length:
    return h / 4 if circular else h / sqrt(12)


@formula("λ", ref=LENGTHS)
def slenderness(l0: Length, i: Length) -> Ratio:
    return l0 / i


@formula("ω")
def steel_index(As: Area, fyd: Stress, Ac: Area, fcd: Stress) -> Ratio:
    return As * fyd / (Ac * fcd)


@formula("ϕ_ef", ref="EN 1992-1-1 §5.8.4", names={"creep": "ϕ(∞)"})
def effective_creep(creep: Ratio, beta_d: Ratio) -> Ratio:
    return creep * beta_d


@formula("d", ref=CURVATURE, names={"spread": "i_s"})
def effective_depth(h: Length, spread: Length) -> Length:
    return h / 2 + spread


@formula("(l_0t/b)_lim", ref=SIDEWAYS)
def sideways_limit(h: Length, b: Length) -> Ratio:
    return 50 / (h / b) ** (1 / 3)


def _end(record: Record, number: int, psi: float, *, sway: bool) -> tuple[float, float]:
    """Its relative flexibility, and its term in the effective length."""
    title, k, f = _("Term for end {n}", n=number), f"k_{number}", f"f_{number}"
    if math.isinf(psi):
        return psi, record.solved(title, f, 2.0, why=_("A pinned end is infinitely flexible."))
    found = record.step(
        _("Flexibility of the restraint at end {n}", n=number),
        flexibility,
        psi=psi,
        beams=6 if sway else 2,
        symbol=k,
        names={"psi": "ψ_A" if number == 1 else "ψ_B", "beams": "6" if sway else "2"},
        result=f"k{number}",
    )
    return found, record.step(title, end_term, k=found, sways=sway, symbol=f, names={"k": k})


class Slenderness:
    uses = frozenset({"creep"})
    cracked = 1.0, 0.5

    def effective_length(self, record: Record, *, psi_a: float, psi_b: float, sway: bool) -> float:
        record.note(
            _("A beam resists with 2·EI/l in a braced frame, and 6·EI/l in sway. No end is taken as fully fixed.")
        )
        (k1, f1), (k2, f2) = _end(record, 1, psi_a, sway=sway), _end(record, 2, psi_b, sway=sway)
        title, both = _("Effective length factor"), _("The two ends together")
        if not sway:
            return record.step(title, braced_length, f1=f1, f2=f2, result="k")
        if math.isinf(max(k1, k2)):
            k12 = record.solved(both, "k_12", min(k1, k2))
        else:
            k12 = record.step(both, in_series, k1=k1, k2=k2)
        return record.step(title, unbraced_length, k12=k12, f1=f1, f2=f2, result="k")

    def check_sideways(self, record: Record, beam: Unbraced) -> None:
        length = beam.length
        if beam.cantilever:
            why = _("The code gives no rule for a cantilever: it is taken as a beam twice as long.")
            length = record.solved(_("Distance between restraints against twist"), "l_0t", 2 * length, LENGTH, why=why)
        most = record.step(_("Greatest length over width"), sideways_limit, h=beam.h, b=beam.b, result="limit")
        both = ("l_0t/b", Q(length / beam.b, digits=3)), ("", Q(most, digits=3))
        record.compare("sideways", _("Sideways buckling"), *both, clause=SIDEWAYS)
        both = ("h/b", Q(beam.h / beam.b, digits=3)), ("", Q(DEEPEST))
        record.compare("sideways_depth", _("Depth over width"), *both, clause=SIDEWAYS)

    def design_moment(self, record: Record, column: LoadedColumn) -> DesignMoment:
        materials = column.code.safety.materials(record, fc=column.fc, fy=column.fy)
        found = self._analyse(record, column, materials)
        across = not column.both_ways and self._check_across(record, column, materials)
        record.heading(_("The design moment"))
        if column.imperfect:
            record.step(_("Least eccentricity"), e_min, h=column.shape.h, result="e_min")
        if not found.short:
            spread, why = found.d - column.shape.h / 2, _("i_s is the radius of gyration of all the bars.")
            record.step(_("Depth for the curvature"), effective_depth, h=column.shape.h, spread=spread, why=why)
        return DesignMoment(Mc=found.design_moment(record), analysis=found, slender_across=across)

    def _analyse(self, record: Record, column: LoadedColumn, materials: DesignMaterials) -> NominalCurvature:
        shape, storey, As = column.shape, column.storey, sum(area for _depth, area in column.layers)
        l0 = record.step(_("Effective length"), effective, k=column.k, length=column.lu, result="l0")
        i = record.step(_("Radius of gyration"), radius, h=shape.h, circular=isinstance(shape, Circle), result="r")
        record.step(_("Slenderness"), slenderness, l0=l0, i=i, result="slenderness")
        title = _("Mechanical steel ratio")
        omega = record.step(
            title, steel_index, As=As, fyd=materials.fy, Ac=shape.area, fcd=materials.fc, result="omega"
        )
        title, why = _("Effective creep ratio"), _("β_d stands for the quasi-permanent moment over the design moment.")
        creep = record.step(
            title, effective_creep, creep=column.creep, beta_d=column.beta_d, result="creep_ef", why=why
        )
        spread = math.sqrt(sum(area * (depth - shape.h / 2) ** 2 for depth, area in column.layers) / As)
        if storey:
            record.note(
                _("In sway the column is taken alone, with its own effective length: the storey’s sums do not enter.")
            )
        found = NominalCurvature(
            length=column.lu,
            k=column.k,
            i=i,
            d=effective_depth(h=shape.h, spread=spread),
            e0=e_min(h=shape.h),
            Ac=shape.area,
            fck=column.fc,
            fcd=materials.fc,
            eps_yd=materials.eps_y,
            omega=omega,
            creep=creep,
            NEd=column.Pu,
            M1=column.M1 - (storey.M1s if storey else 0.0),
            M2=column.M2 + (storey.M2s if storey else 0.0),
            sways=storey is not None,
            transverse=column.transverse,
            imperfect=column.imperfect,
        )
        found.ends(record)
        found.find_limit(record)
        return found

    def _check_across(self, record: Record, column: LoadedColumn, materials: DesignMaterials) -> bool:
        """Whether a narrow column is slender the other way too. It fails if even the best-placed bars would."""
        shape = column.shape
        if not isinstance(shape, Rectangle) or shape.b >= shape.h:
            return False
        inset = min(shape.b / 4, *(min(depth, shape.h - depth) for depth, _area in column.layers))
        half = sum(area for _depth, area in column.layers) / 2
        layers = Layer(inset, half), Layer(shape.b - inset, half)
        turned = replace(column, shape=Rectangle(shape.h, shape.b), layers=layers, M1=0.0, M2=0.0, storey=None)
        other = self._analyse(
            QUIET, replace(turned, k=column.storey.k_braced if column.storey else column.k), materials
        )
        if other.short:
            return False
        record.warn(
            _("Across b the slenderness is {across}: check that direction too.", across=Q(other.slenderness, digits=3))
        )
        section = Section(turned.shape, layers, column.code.columns.concrete(materials, fc=column.fc), materials.steel)
        if column.Pu < section.Po and (needed := other.design_moment()) > (most := section.ultimate(column.Pu).M):
            demand, capacity = Q(needed, MOMENT), Q(most, MOMENT)
            text = _(
                "The column fails across its width: M_Ed = {MEd}, and M_Rd is at most {MRd}. Widen it or brace it.",
                MEd=demand,
                MRd=capacity,
            )
            record.fault("stable_across", text, demand=demand, capacity=capacity, clause=CURVATURE)
        return True
