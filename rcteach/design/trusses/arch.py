"""The strength of a deep beam as a tied arch. One function works out a trial load, for the search and for the page."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property, lru_cache, reduce
from typing import Any

import numpy as np

from rcteach.codes.topics.strut_and_tie import Strengths
from rcteach.core.formula import Formula
from rcteach.core.record import QUIET, Record
from rcteach.core.text import Msg, _
from rcteach.core.units import LENGTH
from rcteach.design.trusses.tie import anchored_length
from rcteach.mechanics import nodes, tied_arch
from rcteach.mechanics.roots import root

_DEPTHS = 17  # of the top chord, tried in each round

# Each part that can fail, and the kind of failure that it is. Of two parts that fail together the earlier is named.
KINDS = {
    "tie": "tie", "anchorage": "anchorage", "support": "bearing", "plate": "bearing", "strut_face": "node",
    "tie_face": "node", "top_face": "node", "chord": "node", "strut": "strut", "strut_top": "strut",
}  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class Trial:
    """The arch under a shear V, and the shear that each part would allow with that shape."""

    V: Any
    wc: Any
    z: Any
    theta: Any
    T: Any
    w2: Any
    la: Any
    allowed: dict[str, Any]

    @property
    def least(self) -> Any:
        return reduce(np.minimum, self.allowed.values())

    @property
    def weakest(self) -> str:
        bound = self.least * (1 + 1e-7)
        return next(part for part in KINDS if self.allowed.get(part, np.inf) <= bound)

    def used(self, *parts: str) -> float:
        """The greatest share of its strength that any of these parts gives."""
        return max((self.V / self.allowed[part] for part in parts if part in self.allowed), default=0.0)

    def kind_used(self, kind: str) -> float:
        return self.used(*(part for part in KINDS if KINDS[part] == kind))


@dataclass(frozen=True, kw_only=True)
class Arch:
    """`w_load` is None under a uniform load, whose halves act at the quarter points; `ld` is None with an end plate.

    Its top chord is as shallow as its force allows, or with `best_chord` as deep as makes the arch strongest
    without laying its strut flatter than `least_angle`.
    """

    strengths: Strengths
    b: float
    d: float
    As: float
    fy: float
    Es: float
    w1: float
    w3: float
    w_load: float | None
    end: float
    cover: float
    ld: float | None
    best_chord: bool = False
    least_angle: float = 0.0

    def loaded_length(self, a: Any) -> Any:
        return 2 * a if self.w_load is None else self.w_load

    def _nodes(self, record: Record) -> tuple[float, float]:
        """The strengths of the load's node and of the support's."""
        return self.strengths.node(record, "ccc", symbol="f_CCC"), self.strengths.node(record, "cct", symbol="f_CCT")

    @cached_property
    def node_strengths(self) -> tuple[float, float]:
        return self._nodes(QUIET)

    def _shape(
        self, record: Record, *, a: Any, V: Any, theta: float | None, top: float, floor: Any
    ) -> tuple[Any, Any, Any, Any]:
        """The chord's depth, the most that it could be, the lever arm and the strut's angle."""
        if theta is not None:
            z = record.step(_("Lever arm at the given angle"), tied_arch.rise, a=a, theta=theta)
            room = min(2 * (self.d - z), 2 * z - self.w3)
            return room, room, z, theta
        room = self.d - self.w3 / 2
        wc = record.step(_("Depth of the top chord"), tied_arch.chord_depth, d=self.d, V=V, a=a, fce=top, b=self.b)
        if record is not QUIET and floor > wc:
            why = _("A deeper chord shortens the lever arm, but widens the strut. This depth carries the most.")
            record.solved(_("Best depth of the top chord, by trial"), "w_c", floor, LENGTH, why=why)
        wc = np.minimum(np.maximum(wc, floor), room)
        z = record.step(_("Lever arm"), tied_arch.lever_arm, d=self.d, wc=wc)
        return wc, room, z, record.step(_("Angle of the strut"), tied_arch.strut_angle, z=z, a=a)

    def _strut(self, record: Record, *, theta: Any, T: Any, w2: Any, w_top: Any) -> dict[str, Any]:
        eps_s, ends = None, {"strut": (_("The strut, at the support"), w2, "w_2")}
        if self.strengths.follows_strain:
            T = np.minimum(T, self.As * self.fy)
            eps_s = record.step(_("Strain in the tie"), tied_arch.tie_strain, T=T, As=self.As, Es=self.Es)
        else:
            ends["strut_top"] = _("The strut, under the load"), w_top, "w_top"
        fce, shears = self.strengths.strut(record, theta=theta, eps_s=eps_s, result="fce"), []
        for title, w, name in ends.values():
            V = record.step(
                title,
                tied_arch.shear_by_strut,
                fce=fce,
                b=self.b,
                w=w,
                theta=theta,
                symbol="V_strut",
                names={"w": name},
            )
            shears.append((title, V))
        allowed = self.strengths.in_deep_beam(record, shears, theta=theta, b=self.b, d=self.d)
        return dict(zip(ends, allowed, strict=True))

    def trial(self, record: Record, *, a: Any, V: Any, theta: float | None = None, floor: Any = 0.0) -> Trial:
        """The top chord is at least `floor` deep."""
        top, foot = self.node_strengths if record is QUIET else self._nodes(record)
        wc, room, z, angle = self._shape(record, a=a, V=V, theta=theta, top=top, floor=floor)
        w1, w3, w_load = self.w1, self.w3, self.loaded_length(a)
        T = record.step(_("Force in the tie"), nodes.tie_force, V=V, theta=angle, result="T")
        title = _("Width of the strut at the support")
        w2 = record.step(title, nodes.strut_width, w1=w1, w3=w3, theta=angle, result="w2")
        title, names = _("Width of the strut under the load"), {"w1": "w_load", "w3": "w_c"}
        w_top = record.step(title, nodes.strut_width, w1=w_load, w3=wc, theta=angle, symbol="w_top", names=names)
        allowed = self._strut(record, theta=angle, T=T, w2=w2, w_top=w_top)

        def face(part: str, title: Msg, rule: Formula, w: Any, name: str) -> None:
            fce, sign = (foot, "f_CCT") if part in ("support", "strut_face", "tie_face") else (top, "f_CCC")
            values = rule.pick({"fce": fce, "b": self.b, "w": w, "theta": angle})
            names = {"w": name, "fce": sign}
            allowed[part] = record.step(title, rule, symbol=f"V_{KINDS[part]}", names=names, **values)

        face("strut_face", _("The support's node, on its sloping face"), tied_arch.shear_by_strut, w2, "w_2")
        if self.strengths.limits_tie_face or self.ld is None:
            face("tie_face", _("The support's node, on its back"), tied_arch.shear_by_chord, w3, "w_3")
        face("top_face", _("The load's node, on its sloping face"), tied_arch.shear_by_strut, w_top, "w_top")
        face("chord", _("The top chord, at its deepest"), tied_arch.shear_by_chord, room, "w_c,max")
        face("support", _("The bearing at the support"), tied_arch.shear_by_bearing, w1, "w_1")
        face("plate", _("The bearing under the load"), tied_arch.shear_by_bearing, w_load, "w_load")
        steel = {"As": self.As, "fy": self.fy, "theta": angle}
        allowed["tie"] = record.step(_("The tie, at yield"), tied_arch.shear_by_tie, **steel, symbol="V_tie")
        la = anchored_length(record, end=self.end, cover=self.cover, w1=w1, w3=w3, theta=angle)
        if self.ld is not None:
            allowed["anchorage"] = record.step(
                _("The tie's anchorage"), tied_arch.shear_by_anchorage, **steel, la=la, ld=self.ld, symbol="V_anchorage"
            )
        return Trial(V=V, wc=wc, z=z, theta=angle, T=T, w2=w2, la=la, allowed=allowed)

    def strength(self, a: Any, theta: float | None = None, floor: Any = 0.0) -> Any:
        """The shear at which the first part is fully used. No arch carries more than its bearing does."""
        most = 1.001 * self.node_strengths[1] * self.b * self.w1
        return root(lambda V: V - self.trial(QUIET, a=a, V=V, theta=theta, floor=floor).least, 0 * a, most + 0 * a)

    def chord_floor(self, a: Any) -> Any:
        """The depth of chord that makes it strongest, or 0 if none beats the least. Each round narrows the search."""
        if not self.best_chord:
            return 0.0
        spans = np.multiply.outer(a, np.ones(_DEPTHS))
        least_rise = spans[..., :1] * np.tan(np.radians(self.least_angle))
        room = np.clip(2 * (self.d - least_rise), 0.0, self.d - self.w3 / 2)
        low, high = 0 * room, room
        for _round in range(3):
            depths = low + (high - low) * np.linspace(0, 1, _DEPTHS)
            V = self.strength(spans, floor=depths)
            best, step = np.take_along_axis(depths, V.argmax(axis=-1)[..., None], -1), (high - low) / (_DEPTHS - 1)
            low, high = np.maximum(best - step, 0), np.minimum(best + step, room)
        return best[..., 0] * (V.max(axis=-1) > 1.0001 * self.strength(a))


@lru_cache(maxsize=32)
def over_spans(arch: Arch, shortest: float, longest: float) -> tuple[np.ndarray, Trial]:
    """Shear spans from one length to another, and the arch at its failure over each."""
    a = np.linspace(shortest, longest, 131)
    floor = arch.chord_floor(a)
    return a, arch.trial(QUIET, a=a, V=arch.strength(a, floor=floor), floor=floor)
