"""The web steel that a deep beam needs besides its arch."""

from __future__ import annotations

from rcteach.codes import Code
from rcteach.codes.bars import DIAMETERS, GAP, bar_area
from rcteach.core.formula import formula
from rcteach.core.record import Record, at_most
from rcteach.core.text import _
from rcteach.core.units import CM, LENGTH, Area, Length, Q, Ratio
from rcteach.design.trusses.deep_beam import DeepBeam
from rcteach.design.trusses.strengths import strength_set


@formula("ρ", names={"A": "A_v"})
def web_ratio(A: Area, b: Length, s: Length) -> Ratio:
    return A / (b * s)


def web_area(web: str | None) -> float:
    """A bar in each face."""
    return 2 * bar_area(DIAMETERS[web]) if web else 0.0


def widest_spacings(code: Code, *, web: str | None, b: float, d: float, strengths: str | None) -> list[float]:
    """Of the vertical and the horizontal bars, rounded down, by the code and by the set of strengths."""
    grid, spacings = strength_set(code, strengths).crack_control, []
    for limit in code.strut_and_tie.web_limits(b=b):
        ratio, most = limit.ratio, limit.spacing(**limit.spacing.pick({"b": b, "d": d}))
        if grid:
            ratio, most = max(ratio, grid.ratio), min(most, grid.spacing)
        if web:
            most = min(most, web_area(web) / (ratio * b))
        spacings.append(max(code.bars.down(most + 1e-5, CM), 2 * code.bars.length(CM)))
    return spacings


def spacings_of(code: Code, beam: DeepBeam) -> tuple[float, float]:
    s, sh = widest_spacings(code, web=beam.web, b=beam.b, d=beam.d, strengths=beam.strengths)
    return beam.s or s, beam.sh or sh


def controls_cracks(code: Code, beam: DeepBeam, *, s: float) -> bool:
    """Whether the web, whose wider spacing is s, has the grid that the set of strengths asks of a reinforced strut."""
    grid = strength_set(code, beam.strengths).crack_control
    return grid is None or (at_most(grid.ratio, web_area(beam.web) / (beam.b * s)) and at_most(s, grid.spacing))


def check_web(record: Record, code: Code, beam: DeepBeam, *, s: float, sh: float) -> None:
    """Fails `web_steel`. Its demand and capacity are those of the rule that it comes nearest to breaking."""
    clause = code.strut_and_tie.web_clause
    if not beam.web:
        record.check(
            "web_steel", False, _("Web steel: a deep beam needs it both ways, and there is none"), clause=clause
        )
        return
    amounts, gaps = [], []
    ways = (_("Vertical web steel"), "v", s), (_("Horizontal web steel"), "h", sh)
    for (title, sign, spacing), limit in zip(ways, code.strut_and_tie.web_limits(b=beam.b), strict=True):
        why, A = _("At least {least}.", least=Q(limit.ratio)), web_area(beam.web)
        ratio = record.step(
            title, web_ratio, A=A, b=beam.b, s=spacing, symbol=f"ρ_{sign}", result=f"rho_{sign}", why=why
        )
        most = record.step(_("Its greatest spacing"), limit.spacing, **limit.spacing.pick({"b": beam.b, "d": beam.d}))
        amounts.append((Q(limit.ratio), Q(ratio)))
        gaps.append((Q(spacing, LENGTH), Q(most, LENGTH)))
    room = [(Q(beam.stirrup + GAP, LENGTH), Q(min(s, sh), LENGTH))]
    rules = (_("too close to build"), room), (_("too little"), amounts), (_("too far apart"), gaps)
    broken = [state for state, pairs in rules if not all(at_most(need.value, has.value) for need, has in pairs)]
    text = _(
        "Web steel, {bar} in each face at {s} and {sh}: {state}",
        bar=beam.web,
        s=Q(s, LENGTH),
        sh=Q(sh, LENGTH),
        state=broken[0] if broken else _("enough"),
    )
    demand, capacity = max(room + amounts + gaps, key=lambda pair: pair[0].value / pair[1].value)
    record.check("web_steel", not broken, text, demand=demand, capacity=capacity, clause=clause)
