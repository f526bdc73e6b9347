"""Two-cycle moment distribution, which gives the envelope's peaks in one table."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from rcteach.codes import DEFAULT, Code
from rcteach.core.formula import formula
from rcteach.core.member import require
from rcteach.core.record import Record
from rcteach.core.text import _, sym
from rcteach.core.units import MOMENT, Moment, Q, Ratio
from rcteach.design.continuous.analysis import LETTERS
from rcteach.design.continuous.forces import SpanMoments
from rcteach.design.continuous.line import BeamLine
from rcteach.design.continuous.patterns import Pattern, patterns
from rcteach.design.result import Result, begin


@formula("C", names={"DF": "DF_far", "T": "T_far", "D": "D_next"})
def carried_over(DF: Ratio, T: Moment, D: Moment) -> Moment:
    return DF * (T - D) / 2


@formula("X")
def before_balance(T: Moment, C: Moment) -> Moment:
    return T + C


@formula("M_hog", names={"across": "X′", "DF": "DF"})
def balanced(X: Moment, DF: Ratio, across: Moment) -> Moment:
    return X - DF * (X - across)


@formula("M_sag", names={"MF": "M_F", "DF1": "DF_1", "DF2": "DF_2"})
def at_midspan(MF: Moment, DF1: Ratio, C1: Moment, DF2: Ratio, C2: Moment) -> Moment:
    return MF + (1 + DF1) * C1 / 2 + (1 + DF2) * C2 / 2


@dataclass(frozen=True, kw_only=True, eq=False)
class Cycles:
    """The table. Each array has a row for each member, and a column for each of its ends; hogging is positive.

    `T` and `D` are the fixed-end moments under total and dead load, and `MF` the moment at midspan with fixed ends.
    """

    DF: np.ndarray
    T: np.ndarray
    D: np.ndarray
    MF: np.ndarray
    C: np.ndarray
    M: np.ndarray
    middle: np.ndarray


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class TwoCycle(Result):
    """The `moments` of each member are at the centres of its supports and at midspan."""

    cycles: Cycles
    moments: tuple[SpanMoments, ...]


def _across(ends: np.ndarray) -> np.ndarray:
    """For each end, the value of the member on the other side of its joint, or 0."""
    return np.column_stack([np.append(0.0, ends[:-1, 1]), np.append(ends[1:, 0], 0.0)])


def _cycles(line: BeamLine, case: Pattern) -> Cycles:
    frame = line.frame
    k, joints = np.array([bay.k for bay in frame.bays]), np.diag(frame.stiffness)
    DF = 4 * k[:, None] / np.column_stack([joints[:-1], joints[1:]])
    D = -case.D * frame.held[0].T
    T = D - case.L * frame.held[1].T
    simple = []
    for bay in frame.bays:
        load = bay.dead.times(case.D) + bay.live.times(case.L)
        simple.append(load.integral(bay.L, 2) / 2 - load.integral(bay.L / 2, 2))
    MF = np.where(k > 0, simple - T.mean(axis=1), 0.0)
    C = carried_over(DF=DF, T=T, D=_across(D))[:, ::-1]
    M = balanced(X=T + C, DF=DF, across=_across(T + C))
    middle = at_midspan(MF=MF, DF1=DF[:, 0], C1=C[:, 0], DF2=DF[:, 1], C2=C[:, 1])
    return Cycles(DF=DF, T=T, D=D, MF=MF, C=C, M=np.where(abs(M) > 1e-9 * abs(T).max(), M, 0.0), middle=middle)


def _end_names(line: BeamLine) -> list[tuple[str, str]]:
    letters = iter(LETTERS)
    joints = [next(letters) if joint else "•" for joint in line.joints]
    return [(a + b, b + a) for a, b in zip(joints, joints[1:], strict=False)]


def _tabulate(record: Record, line: BeamLine, table: Cycles) -> None:
    rows, X = [], table.T + table.C
    for index, names in enumerate(_end_names(line)):
        for side, name in enumerate(names):
            if not name.startswith("•"):
                sums = (table.D, table.T, table.C, X, table.M - X, table.M)
                cells = [Q(round(float(each[index, side]), 3), MOMENT) for each in sums]
                rows.append([name, Q(table.DF[index, side], digits=3), *cells])
    header = [_("end"), sym("DF"), sym("D"), sym("T"), sym("C"), sym("X"), _("balance"), sym("M_hog")]
    record.table(_("Two-cycle distribution: hogging moments at the centres of the supports"), header, rows)


def _write(record: Record, line: BeamLine, table: Cycles) -> None:
    """The steps of the greatest hogging and the greatest sagging moment."""
    index, side = (int(each) for each in np.unravel_index(np.round(table.M, 3).argmax(), table.M.shape))
    record.heading(_("End {name}", name=_end_names(line)[index][side]))
    here, far, sums = (index, side), (index, 1 - side), table.T + table.C
    why = _("The span's 4EI/L over the sum of all that meet at the joint, columns too.")
    DF = record.solved(_("Distribution factor"), "DF", table.DF[here], why=why)
    title, why = _("Carried over from the far end"), _("There this span has live load, and the next has none.")
    C = record.step(title, carried_over, DF=table.DF[far], T=table.T[far], D=_across(table.D)[far], why=why)
    X = record.step(_("With the fixed-end moment under total load"), before_balance, T=table.T[here], C=C)
    title, why = _("After the joint is balanced"), _("X′ is the same sum across the joint.")
    record.step(title, balanced, X=X, DF=DF, across=_across(sums)[here], result="M_hog", why=why)
    index = int(np.round(table.middle, 3).argmax())
    (DF1, DF2), (C1, C2) = table.DF[index], table.C[index]
    record.heading(_("Span {number}", number=index + 1))
    title, why = _("Sagging at midspan"), _("M_F is the moment there with both ends fixed.")
    sagging = record.step(title, at_midspan, MF=table.MF[index], DF1=DF1, C1=C1, DF2=DF2, C2=C2, why=why)
    record.result("M_sag", max(sagging, 0.0), MOMENT)


def two_cycle(line: BeamLine, *, code: Code | str = DEFAULT) -> TwoCycle:
    """Under whichever of the code's gravity combinations is the heavier. Publishes M_hog and M_sag."""
    require("line", line, BeamLine)
    code, record = begin(code, line)
    cases, bays = patterns(code, len(line.members)), line.frame.bays
    dead, live = (sum(getattr(bay, kind).integral(bay.L, 1) for bay in bays) for kind in ("dead", "live"))
    table = _cycles(line, max(cases[0], cases[-1], key=lambda case: case.D * dead + case.L * live))
    _tabulate(record, line, table)
    _write(record, line, table)
    moments = tuple(
        SpanMoments(left=max(left, 0.0), middle=max(middle, 0.0), right=max(right, 0.0))
        for (left, right), middle in zip(table.M.tolist(), table.middle.tolist(), strict=True)
    )
    return TwoCycle(record=record, cycles=table, moments=moments)
