"""The sets of effective strengths that a model may be checked by, and the safety format that goes with each."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Literal, get_args

from rcteach.codes import Code
from rcteach.codes.aci318_19.strut_and_tie import BetaStrengths
from rcteach.codes.topics.strut_and_tie import Cracks, Format, NodeKind, Strengths
from rcteach.core.member import Measure, Member, measure, one_of
from rcteach.core.record import Record, at_most
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import LENGTH, STRESS, Q
from rcteach.design.materials import CONCRETES
from rcteach.research import strut_and_tie as research

SetName = Literal["collins", "mc90", "schlaich", "aci"]


class _Shares(Strengths):
    """An author's set, in which a strength is a share of the concrete's."""

    source: str
    nodes: dict[str, float]
    uncracked: float

    def _share(self, record: Record, title: Msg, k: float, *, symbol: str | None, result: str | None = None) -> float:
        return record.step(title, research.share_of_fc, k=k, fc=self.fc, ref=self.source, symbol=symbol, result=result)

    def node(self, record: Record, kind: NodeKind, *, symbol: str | None = None, result: str | None = None) -> float:
        title = _("Strength of a {kind} node", kind=kind.upper())
        return self._share(record, title, self.nodes[kind], symbol=symbol, result=result)

    def chord(self, record: Record, *, symbol: str | None = None) -> float:
        return self._share(record, _("Strength of an uncracked strut"), self.uncracked, symbol=symbol)


class Collins(_Shares):
    name = _("Collins and Mitchell")
    source = research.COLLINS
    nodes = research.COLLINS_NODES
    uncracked = research.COLLINS_NODES["ccc"]
    limits_tie_face = follows_strain = True

    def strut(
        self, record: Record, *, theta: Any, eps_s: Any, symbol: str | None = None, result: str | None = None
    ) -> Any:
        eps_1 = record.step(_("Strain across the strut"), research.cross_strain, eps_s=eps_s, theta=theta)
        title = _("Strength of the strut")
        return record.step(title, research.softened, fc=self.fc, eps_1=eps_1, symbol=symbol, result=result)


class Schlaich(_Shares):
    name = _("Schlaich et al.")
    source = research.SCHLAICH
    nodes = research.SCHLAICH_NODES
    uncracked = research.SCHLAICH_STRUTS["uncracked"]

    def strut(
        self, record: Record, *, theta: Any, eps_s: Any, symbol: str | None = None, result: str | None = None
    ) -> Any:
        k = research.SCHLAICH_STRUTS[self.cracks]
        return self._share(record, _("Strength of the strut"), k, symbol=symbol, result=result)


class Mc90(_Shares):
    name = sym("CEB-FIP MC90")
    nodes = research.MC90_NODES
    uncracked = research.MC90_STRUTS["uncracked"]

    def _share(self, record: Record, title: Msg, k: float, *, symbol: str | None, result: str | None = None) -> float:
        nu = research.brittleness(fc=self.fc)
        return record.step(title, research.share_of_nu_fc, k=k, nu=nu, fc=self.fc, symbol=symbol, result=result)

    def strut(
        self, record: Record, *, theta: Any, eps_s: Any, symbol: str | None = None, result: str | None = None
    ) -> Any:
        k = research.MC90_STRUTS["cracked"]
        return self._share(record, _("Strength of the strut"), k, symbol=symbol, result=result)

    def introduce(self, record: Record) -> None:
        record.step(_("Brittleness factor"), research.brittleness, fc=self.fc)

    def confined(self, record: Record, *, theta: float) -> NodeKind:
        if at_most(research.MC90_STEEP, theta):
            record.note(_("With θ ≥ 55° and layered, confined bars, MC90 treats the node as one without a tie."))
            return "ccc"
        record.warn(_("MC90 gives credit for layered, confined bars only from θ = 55°."))
        return "cct"


SETS: dict[str, type[Strengths]] = {"collins": Collins, "mc90": Mc90, "schlaich": Schlaich, "aci": BetaStrengths}


def marked(value: Q, *, default: bool) -> Q | Msg:
    """A value in a message, which says so if the reader did not type it."""
    return _("{value} (the default)", value=value) if default else value


class Strutted(Member):
    """Concrete `b` thick. Left out, `strengths` are those that go with the code. `cracks` is for Schlaich's.

    `untyped` names the values that the caller filled in for its reader, which a message then calls defaults. A
    subclass declares `b` and `fc` again, since mypy takes an inherited measure to hold text too.
    """

    b: Measure = measure(LENGTH)
    fc: Measure = measure(STRESS, within=CONCRETES)
    strengths: SetName | None = one_of(*SETS, default=None)
    cracks: Cracks | None = one_of(*get_args(Cracks), default=None)
    untyped: frozenset[str] = frozenset()

    def validate(self) -> None:
        if self.cracks and self.strengths != "schlaich":
            raise InputError(_("This calculation takes no account of {names}: leave it out.", names=["cracks"]))

    def stated(self, name: str, length: float) -> Q | Msg:
        return marked(Q(length, LENGTH), default=name in self.untyped)


@dataclass(frozen=True, kw_only=True)
class Basis:
    strengths: Strengths
    safety: Format


def strength_set(code: Code, name: str | None) -> type[Strengths]:
    rules = code.strut_and_tie
    return {**SETS, **rules.strengths}[name or rules.usual_strengths]


def introduce(record: Record, code: Code, member: Strutted, *, web_steel: bool = True) -> Basis:
    """Say whose strengths and whose safety format are used."""
    rules, kind = code.strut_and_tie, strength_set(code, member.strengths)
    strengths, safety = kind(fc=member.fc, cracks=member.cracks or "skew", web_steel=web_steel), kind.safety
    basis = Basis(strengths=strengths, safety=safety or rules.safety)
    basis.safety.introduce(record, why=None if safety else rules.borrowing(kind.name))
    strengths.introduce(record)
    return basis


def check_angle(record: Record, code: Code, title: Msg, theta: Q) -> bool:
    """Between a strut and a tie. Fails `angle`."""
    least = Q(code.strut_and_tie.least_angle, theta.dim)
    return record.compare("angle", title, ("", least), ("θ", theta), clause=code.strut_and_tie.angle_clause)
