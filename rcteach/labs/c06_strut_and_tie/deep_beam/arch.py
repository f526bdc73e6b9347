"""The strength of a deep beam as a tied arch. One function works out a trial load, for the search and for the page."""

from __future__ import annotations

from dataclasses import dataclass
from functools import lru_cache, reduce
from typing import Any, NamedTuple

import numpy as np

from rcteach.codes import ACI
from rcteach.core.formula import formula, greatest, least
from rcteach.core.text import _
from rcteach.core.units import Force
from rcteach.labs.parts.strut_strengths import Step, Strengths, unwritten
from rcteach.mechanics import nodes, tied_arch
from rcteach.mechanics.roots import root

# Each part that can fail, and the kind of failure that it is. Of two parts that fail together the earlier is named.
KINDS = {
    "tie": "tie", "anchorage": "anchorage", "support": "bearing", "plate": "bearing", "strut_face": "node",
    "tie_face": "node", "top_face": "node", "chord": "node", "strut": "strut", "strut_top": "strut",
}  # fmt: skip


@formula("V_strut", ref="ACI 318-19 §23.4.3, §23.4.4", names={"V": "V_strut"})
def without_web_steel(V: Force, V_split: Force) -> Force:
    """β_s rises from 0.4 to 0.75 for as long as the shear cannot split the strut."""
    return greatest(V, least((0.75 / 0.4) * V, V_split))


class Trial(NamedTuple):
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


@dataclass(frozen=True)
class Arch:
    """`w_load` is None under a uniform load, whose halves act at the quarter points; `ld` is None with an end plate."""

    rules: Strengths
    b: float
    d: float
    h: float
    As: float
    fy: float
    Es: float
    w1: float
    w3: float
    w_load: float | None
    end: float
    cover: float
    ld: float | None

    def loaded_length(self, a: Any) -> Any:
        return 2 * a if self.w_load is None else self.w_load

    def _shape(self, a: Any, V: Any, theta: float | None, top: float, step: Step) -> tuple[Any, Any, Any, Any]:
        """The chord's depth, the most that it could be, the lever arm and the strut's angle."""
        if theta is not None:
            z = step(_("Lever arm at the given angle"), tied_arch.rise, a=a, theta=theta)
            room = min(2 * (self.d - z), 2 * z - self.w3)
            return room, room, z, theta
        room = self.d - self.w3 / 2
        wc = step(_("Depth of the top chord"), tied_arch.chord_depth, d=self.d, V=V, a=a, fce=top, b=self.b)
        wc = np.minimum(wc, room)
        z = step(_("Lever arm"), tied_arch.lever_arm, d=self.d, wc=wc)
        return wc, room, z, step(_("Angle of the strut"), tied_arch.strut_angle, z=z, a=a)

    def _strut(self, theta: Any, T: Any, w2: Any, w_top: Any, step: Step) -> dict[str, Any]:
        rules, eps_s = self.rules, None
        if rules.id == "collins":
            T = np.minimum(T, self.As * self.fy)
            eps_s = step(_("Strain in the tie"), tied_arch.tie_strain, T=T, As=self.As, Es=self.Es)
        fce = rules.strut(theta, eps_s, step, result="fce")
        ends = {"strut": (_("The strut, at the support"), w2, "w_2")}
        if rules.id != "collins":  # theirs is softened only where the tie crosses it
            ends["strut_top"] = _("The strut, under the load"), w_top, "w_top"
        allowed = {
            part: step(title, tied_arch.shear_by_strut, fce=fce, b=self.b, w=w, theta=theta, symbol="V_strut",
                       names={"w": name})
            for part, (title, w, name) in ends.items()
        }  # fmt: skip
        if rules.id == "aci" and not rules.web_steel:
            size = step(_("Size factor"), ACI.shear.lambda_s, d=self.d)
            split = step(_("Shear that splits a strut with too little web steel"), ACI.strut_and_tie.V_unsplit,
                         theta=theta, lambda_s=size, fc=rules.fc, b=self.b, d=self.d)  # fmt: skip
            for part, (title, _w, _name) in ends.items():
                allowed[part] = step(title, without_web_steel, V=allowed[part], V_split=split)
        return allowed

    def trial(self, a: Any, V: Any, theta: float | None = None, step: Step = unwritten) -> Trial:
        top, foot = self.rules.node("ccc", step, symbol="f_CCC"), self.rules.node("cct", step, symbol="f_CCT")
        wc, room, z, theta = self._shape(a, V, theta, top, step)
        w1, w3, w_load = self.w1, self.w3, self.loaded_length(a)
        T = step(_("Force in the tie"), nodes.tie_force, V=V, theta=theta, result="T")
        w2 = step(_("Width of the strut at the support"), nodes.strut_width, w1=w1, w3=w3, theta=theta, result="w2")
        w_top = step(_("Width of the strut under the load"), nodes.strut_width, w1=w_load, w3=wc, theta=theta,
                     symbol="w_top", names={"w1": "w_load", "w3": "w_c"})  # fmt: skip
        allowed = self._strut(theta, T, w2, w_top, step)

        def face(part: str, title: Any, rule: Any, fce: float, w: Any, name: str) -> None:
            names = {"w": name, "fce": "f_CCT" if part in ("support", "strut_face", "tie_face") else "f_CCC"}
            allowed[part] = step(
                title, rule, fce=fce, b=self.b, w=w, theta=theta, symbol=f"V_{KINDS[part]}", names=names
            )

        face("strut_face", _("The support's node, on its sloping face"), tied_arch.shear_by_strut, foot, w2, "w_2")
        if self.rules.limits_tie_face or self.ld is None:
            face("tie_face", _("The support's node, on its back"), tied_arch.shear_by_chord, foot, w3, "w_3")
        face("top_face", _("The load's node, on its sloping face"), tied_arch.shear_by_strut, top, w_top, "w_top")
        face("chord", _("The top chord, at its deepest"), tied_arch.shear_by_chord, top, room, "w_c,max")
        face("support", _("The bearing at the support"), tied_arch.shear_by_bearing, foot, w1, "w_1")
        face("plate", _("The bearing under the load"), tied_arch.shear_by_bearing, top, w_load, "w_load")
        steel = {"As": self.As, "fy": self.fy, "theta": theta}
        allowed["tie"] = step(_("The tie, at yield"), tied_arch.shear_by_tie, **steel, symbol="V_tie")
        la = step(_("Length that anchors the tie"), tied_arch.anchored_length, end=self.end, cover=self.cover, w1=w1,
                  w3=w3, theta=theta, names={"end": "l_end", "cover": "c_c"}, result="la")  # fmt: skip
        if self.ld is not None:
            allowed["anchorage"] = step(_("The tie's anchorage"), tied_arch.shear_by_anchorage, **steel, la=la,
                                        ld=self.ld, symbol="V_anchorage")  # fmt: skip
        return Trial(V, wc, z, theta, T, w2, la, allowed)

    def strength(self, a: Any, theta: float | None = None) -> Any:
        """The shear at which the first part is fully used. No arch carries more than its bearing does."""
        most = 1.001 * self.rules.node("cct") * self.b * self.w1
        return root(lambda V: V - self.trial(a, V, theta).least, 0 * a, most + 0 * a)


@lru_cache(maxsize=32)
def over_spans(arch: Arch, shortest: float, longest: float) -> tuple[np.ndarray, Trial]:
    """Shear spans from one length to another, and the arch at its failure over each."""
    a = np.linspace(shortest, longest, 131)
    return a, arch.trial(a, arch.strength(a))
