"""The sets of effective strengths that a model may be checked by, and the safety format that goes with each."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Literal, get_args

from rcteach.codes import Code
from rcteach.codes.aci318_19.strut_and_tie import BetaStrengths
from rcteach.codes.ec2.strut_and_tie import DesignStrengths
from rcteach.codes.topics.strut_and_tie import Cracks, Format, NodeKind, Strengths
from rcteach.core.member import Measure, Member, measure, one_of
from rcteach.core.record import Record, Step, at_most
from rcteach.core.text import InputError, Msg, _, sym
from rcteach.core.units import ANGLE, LENGTH, STRESS, Q
from rcteach.design.materials import CONCRETES
from rcteach.design.shear.notation import renamed
from rcteach.research import strut_and_tie as research

SetName = Literal["collins", "mc90", "schlaich", "aci", "ec2"]


class _Shares(Strengths):
    """An author's set, in which a strength is a share of the concrete's."""

    source: str
    nodes: dict[str, float]
    uncracked: float

    @property
    def _whole(self) -> float:
        return self.fcd or self.fc

    def _share(self, record: Record, title: Msg, k: float, *, symbol: str | None, result: str | None = None) -> float:
        return record.step(
            title, research.share_of_fc, k=k, fc=self._whole, ref=self.source, symbol=symbol, result=result
        )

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
        return record.step(title, research.softened, fc=self._whole, eps_1=eps_1, symbol=symbol, result=result)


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
        return record.step(title, research.share_of_nu_fc, k=k, nu=nu, fc=self._whole, symbol=symbol, result=result)

    def strut(
        self, record: Record, *, theta: Any, eps_s: Any, symbol: str | None = None, result: str | None = None
    ) -> Any:
        k = research.MC90_STRUTS["cracked"]
        return self._share(record, _("Strength of the strut"), k, symbol=symbol, result=result)

    def introduce(self, record: Record) -> None:
        record.step(
            _("Brittleness factor"), research.brittleness, fc=self.fc, names={"fc": "f_ck"} if self.fcd else None
        )

    def confined(self, record: Record, *, theta: float) -> NodeKind:
        if at_most(research.MC90_STEEP, theta):
            record.note(_("With θ ≥ 55° and layered, confined bars, MC90 treats the node as one without a tie."))
            return "ccc"
        record.warn(_("MC90 gives credit for layered, confined bars only from θ = 55°."))
        return "cct"


SETS: dict[str, type[Strengths]] = {"collins": Collins, "mc90": Mc90, "schlaich": Schlaich, "aci": BetaStrengths}
NAMES = {name: kind.name for name, kind in SETS.items()} | {"ec2": DesignStrengths.name}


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
    strengths: SetName | None = one_of(*NAMES, default=None)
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

    def rewrite(self, record: Record) -> None:
        """Put the steps so far in the safety format's own symbols."""
        if notation := self.safety.notation:
            record.lines[:] = [renamed(line, notation) if isinstance(line, Step) else line for line in record.lines]


def strength_set(code: Code, name: str | None) -> type[Strengths]:
    rules = code.strut_and_tie
    name = name or rules.usual_strengths
    if name in rules.strengths:
        return rules.strengths[name]
    if name not in SETS or not rules.admits(SETS[name]):
        text = _(
            "The strengths of {name} belong with its own safety factors, and not with those of {code}: change the "
            "code, or choose other strengths.",
            name=NAMES[name],
            code=code.name,
        )
        raise InputError(text)
    return SETS[name]


def introduce(record: Record, code: Code, member: Strutted, *, web_steel: bool = True) -> Basis:
    """Say whose strengths and whose safety format are used."""
    rules, kind = code.strut_and_tie, strength_set(code, member.strengths)
    safety, borrowed = kind.safety or rules.safety, not kind.safety and kind not in rules.strengths.values()
    fcd = safety.introduce(record, fc=member.fc, why=rules.borrowing(kind.name) if borrowed else None)
    strengths = kind(fc=member.fc, fcd=fcd, cracks=member.cracks or "skew", web_steel=web_steel)
    strengths.introduce(record)
    return Basis(strengths=strengths, safety=safety)


def least_angle(code: Code) -> Q:
    """Between a strut and a tie."""
    return Q(code.strut_and_tie.least_angle, ANGLE, 3)


def check_angle(record: Record, code: Code, title: Msg, theta: Q) -> bool:
    """Between a strut and a tie. Fails `angle`."""
    least = least_angle(code)
    return record.compare("angle", title, ("", least), ("θ", theta), clause=code.strut_and_tie.angle_clause)
