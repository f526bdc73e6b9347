"""One point of a column's P–M curve, summed as by hand."""

from __future__ import annotations

import math

from rcteach.codes.topics.columns import Failure
from rcteach.core.formula import formula, least, sqrt
from rcteach.core.record import Record, at_most
from rcteach.core.text import _, sym
from rcteach.core.units import FORCE, LENGTH, MOMENT, STRESS, Force, ForcePerWidth, Length, Moment, Q, Ratio, Stress
from rcteach.design.columns.steps import require_carried
from rcteach.design.columns.strength import Column
from rcteach.mechanics import bending
from rcteach.mechanics.section import State
from rcteach.mechanics.shapes import Rectangle

WRITTEN_OUT = 3  # more layers than this are shown only in the table


@formula("a")
def block_depth(beta1: Ratio, c: Length, h: Length) -> Length:
    return least(beta1 * c, h)


@formula("P_n", names={"Fs": "ΣF_s"})
def axial_sum(Cc: Force, Fs: Force) -> Force:
    return Cc + Fs


@formula("M_n", names={"Ms": "ΣF_s(y_p − d)"})
def moment_sum(Cc: Force, yp: Length, yc: Length, Ms: Moment) -> Moment:
    return Cc * (yp - yc) + Ms


@formula("c", names={"A": "A", "B": "B", "C": "C"})
def axis_depth(A: ForcePerWidth, B: Force, C: Moment) -> Length:
    """The positive root of A·c² + B·c − C = 0."""
    return (sqrt(B**2 + 4 * A * C) - B) / (2 * A)


@formula("A")
def block_rate(alpha: Ratio, fc: Stress, beta1: Ratio, b: Length) -> ForcePerWidth:
    return alpha * fc * beta1 * b


@formula("ε_c", names={"eps_c": "ε_c2"})
def top_strain(eps_c: Ratio, eps_u: Ratio, c: Length, h: Length) -> Ratio:
    return eps_c * c / (c - (1 - eps_c / eps_u) * h)


def _counted(column: Column, state: State) -> State:
    """No more than Po counts. Pure tension is given as a uniform strain, since at failure its curvature is infinite."""
    section, materials = column.section, column.materials
    if column.Po * (1 + 1e-9) < state.P:
        state = section.ultimate(column.Po)
    return state if state.c > 1e-6 * column.shape.h else section.at_plane(-materials.eps_y - materials.eps_u, 0.0)


def at_depth(column: Column, c: float) -> State:
    return _counted(column, column.section.at_depth(c))


def under_force(column: Column, P: float) -> State:
    return _counted(column, column.section.ultimate(require_carried(column, P)))


def _turned(column: Column, state: State) -> bool:
    """Whether the code's limit on a wholly compressed section has lowered the strain at the top."""
    return not at_most(column.materials.eps_u, state.eps_top)


def _solve_axis(record: Record, column: Column, state: State, b: float) -> None:
    """Once it is known which bars yield, equilibrium is a quadratic in c."""
    materials, section = column.materials, column.section
    elastic = abs(state.bar_strain) < materials.eps_y
    springs = elastic * section.areas * materials.Es * materials.eps_u
    fixed = (state.bar_force - elastic * section.areas * state.bar_stress).sum()
    c = sym(materials.symbol("c"))
    record.note(
        _(
            "Suppose which bars yield, and check it below. Each of the others carries A_s·E_s·{eps}·({c} − d)/{c}, so "
            "the forces balance the load when A·{c}² + B·{c} − C = 0.",
            eps=sym(materials.symbol("ε_u")),
            c=c,
        )
    )
    A = materials.step(record, _("From the block"), block_rate, b=b)
    why = _(
        "The forces of the bars that yield, plus A_s·E_s·{eps} of the others, less displaced concrete and the load.",
        eps=sym(materials.symbol("ε_u")),
    )
    B = record.solved(_("From the bars and the load"), "B", fixed + springs.sum() - state.P, FORCE, why=why)
    why = sym(f"ΣA_s·E_s·{materials.symbol('ε_u')}·d")
    C = record.solved(_("From the bars that do not yield"), "C", springs @ section.depths, MOMENT, why=why)
    materials.step(record, _("Depth of the neutral axis"), axis_depth, A=A, B=B, C=C, result="c")


def _layer_steps(record: Record, column: Column, state: State, a: float) -> None:
    step, top = column.materials.step, {}
    if _turned(column, state):
        top = {"eps_u": "ε_c"}
    for n, (depth, area) in enumerate(column.layers, 1):
        names = {"d_top": f"d_{n}", "eps_s": f"ε_s{n}", "As": f"A_s{n}", "fs": f"f_s{n}", **top}
        names.update(As_top=names["As"], fs_top=names["fs"])
        title = _("Strain in layer {n}", n=n)
        eps = step(
            record,
            title,
            bending.compression_strain,
            d_top=depth,
            c=state.c,
            eps_u=state.eps_top,
            symbol=f"ε_s{n}",
            names=names,
        )
        fs = step(record, _("Stress in layer {n}", n=n), bending.steel_stress, eps_s=eps, symbol=f"f_s{n}", names=names)
        title, symbol = _("Force in layer {n}", n=n), f"F_s{n}"
        if depth < a and state.bar_force[n - 1] != area * state.bar_stress[n - 1]:
            why = _("The concrete that the bars displace is deducted.")
            step(record, title, bending.force_in_block, As_top=area, fs_top=fs, symbol=symbol, names=names, why=why)
        else:
            step(record, title, bending.steel_force, As=area, fs=fs, symbol=symbol, names=names)


def _force_steps(record: Record, column: Column, state: State, *, by_trial: bool) -> None:
    materials, shape, title = column.materials, column.shape, _("Force in the block")
    bent = math.isfinite(state.c)
    if bent:
        if by_trial and isinstance(shape, Rectangle) and state.c <= shape.h:
            _solve_axis(record, column, state, shape.b)
        else:
            why = _("Found by trial, until the forces sum to P.") if by_trial else None
            record.solved(_("Depth of the neutral axis"), materials.symbol("c"), state.c, LENGTH, result="c", why=why)
        if _turned(column, state):
            why = _("The whole section is compressed, so the plane turns about the fibre whose strain is ε_c2.")
            eps_c = column.section.concrete.eps_c
            materials.step(record, _("Strain at the top"), top_strain, eps_c=eps_c, c=state.c, h=shape.h, why=why)
        a = materials.step(record, _("Depth of the block"), block_depth, c=state.c, h=shape.h, result="a")
    elif state.c < 0:
        record.note(_("Any strain beyond yield gives the same forces: the one drawn is an example."))
    if bent and isinstance(shape, Rectangle):
        materials.step(record, title, bending.block_force, b=shape.b, a=a)
    else:
        stress = sym(f"{materials.symbol('α')}·{materials.symbol('f′_c')}")
        record.solved(title, "C_c", state.Cc, FORCE, why=_("{stress} over the area of the block.", stress=stress))
    if bent and len(column.layers) <= WRITTEN_OUT:
        _layer_steps(record, column, state, a)


def point_steps(record: Record, column: Column, state: State, *, by_trial: bool) -> tuple[Failure, float]:
    """The failure and the code's factor on it. Publishes Pn, Mn and eps_t, and c and a unless the strain is uniform."""
    section, step = column.section, column.materials.step
    _force_steps(record, column, state, by_trial=by_trial)
    arms = section.plastic_centroid - section.depths
    bars = zip(section.depths, state.bar_strain, state.bar_stress, state.bar_force, arms * state.bar_force, strict=True)
    record.table(
        _("The bars, with compression positive"),
        [sym(sign) for sign in ("d", "ε_s", "f_s", "F_s", "F_s(y_p − d)")],
        [
            [Q(d, LENGTH), Q(eps, digits=3), Q(fs, STRESS), Q(F, FORCE), Q(round(M), MOMENT)]
            for d, eps, fs, F, M in bars
        ],
    )
    P, words = column.settled(state.P), column.code.columns.wording
    title = words.moment
    step(record, words.load, axial_sum, symbol=column.code.symbol("P_n"), Cc=state.Cc, Fs=P - state.Cc, result="Pn")
    if abs(state.M) > 1e-9 * column.Po * column.shape.h:
        Ms = arms @ state.bar_force
        M = step(record, title, moment_sum, Cc=state.Cc, yp=section.plastic_centroid, yc=state.y_Cc, Ms=Ms, result="Mn")
    else:
        M = record.solved(title, column.code.symbol("M_n"), 0.0, MOMENT, result="Mn")
    record.result("eps_t", state.eps_t)
    failure = Failure(P=P, M=M, eps_t=state.eps_t)
    return failure, column.reduction.point(record, failure)
