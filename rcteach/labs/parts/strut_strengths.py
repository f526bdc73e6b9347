"""The four sets of effective strengths for struts and nodes behind one interface, and the inputs that choose one."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from rcteach.codes import ACI
from rcteach.core.formula import Formula
from rcteach.core.text import Msg, _, sym
from rcteach.labs.kit import Calc, Case, Choice
from rcteach.research import strut_and_tie as research

Step = Callable[..., Any]  # `Calc.step`, or `unwritten`

NAMES = {
    "collins": _("Collins and Mitchell"),
    "mc90": sym("CEB-FIP MC90"),
    "schlaich": _("Schlaich et al."),
    "aci": sym("ACI 318-19"),
}
CRACKS = {
    "skew": _("skew cracks"),
    "wide": _("wide skew cracks"),
    "parallel": _("cracks along it"),
    "uncracked": _("no cracks"),
}
LEAST_ANGLE: float = ACI.strut_and_tie.LEAST_ANGLE


def unwritten(_title: Any, formula: Formula, /, **values: Any) -> Any:
    """`Calc.step` without the writing down, so that it takes arrays too."""
    return formula(**values)


def strengths_input(**more: Any) -> Choice:
    return Choice("strengths", _("strengths by"), NAMES, default=lambda x: x.code.strut_and_tie.STRENGTHS, **more)


def cracks_input(when: Callable[[Case], bool] = lambda x: x.strengths == "schlaich") -> Choice:
    return Choice("cracks", _("the strut has"), CRACKS, when=when)


@dataclass(frozen=True)
class Strengths:
    """`cracks` is Schlaich's state of an inclined strut; `web_steel` is whether it has ACI's crack-control steel."""

    id: str
    fc: float
    cracks: str = "skew"
    web_steel: bool = True

    @property
    def limits_tie_face(self) -> bool:
        """Whether a tie anchored by bond must be spread as if it bore on the back of its node."""
        return self.id in ("collins", "aci")

    def _share(self, step: Step, title: Msg, k: float, **more: Any) -> Any:
        if self.id == "mc90":
            return step(title, research.share_of_nu_fc, k=k, nu=research.brittleness(self.fc), fc=self.fc, **more)
        ref = research.COLLINS if self.id == "collins" else research.SCHLAICH
        return step(title, research.share_of_fc, k=k, fc=self.fc, ref=ref, **more)

    def node(self, kind: str, step: Step = unwritten, **more: Any) -> Any:
        """`kind` is ccc, cct or ctt."""
        title = _("Strength of a {kind} node", kind=kind.upper())
        if self.id == "aci":
            return step(title, ACI.strut_and_tie.node, beta_n=ACI.strut_and_tie.BETA_N[kind], fc=self.fc, **more)
        table = {"collins": research.COLLINS_NODES, "mc90": research.MC90_NODES, "schlaich": research.SCHLAICH_NODES}
        return self._share(step, title, table[self.id][kind], **more)

    def chord(self, step: Step = unwritten, **more: Any) -> Any:
        """An uncracked strut that no tie crosses."""
        title = _("Strength of an uncracked strut")
        if self.id == "aci":
            beta_s = ACI.strut_and_tie.BETA_S["boundary"]
            return step(title, ACI.strut_and_tie.strut, beta_s=beta_s, fc=self.fc, **more)
        table = research.SCHLAICH_STRUTS if self.id == "schlaich" else research.MC90_STRUTS
        return self._share(step, title, 0.85 if self.id == "collins" else table["uncracked"], **more)

    def strut(self, theta: Any, eps_s: Any, step: Step = unwritten, **more: Any) -> Any:
        """A strut that meets, at theta, a tie strained by eps_s. Only Collins and Mitchell use the two."""
        title = _("Strength of the strut")
        if self.id == "collins":
            eps_1 = step(_("Strain across the strut"), research.cross_strain, eps_s=eps_s, theta=theta)
            return step(title, research.softened, fc=self.fc, eps_1=eps_1, **more)
        if self.id == "aci":
            beta_s = ACI.strut_and_tie.BETA_S["reinforced" if self.web_steel else "plain"]
            return step(title, ACI.strut_and_tie.strut, beta_s=beta_s, fc=self.fc, **more)
        k = research.MC90_STRUTS["cracked"] if self.id == "mc90" else research.SCHLAICH_STRUTS[self.cracks]
        return self._share(step, title, k, **more)


def introduce(x: Case, calc: Calc) -> float:
    """Say whose strengths and whose φ are used, and give φ. ACI's strengths always bring their own."""
    code = ACI if x.strengths == "aci" else x.code
    why, name = None, NAMES[x.strengths]
    if x.code is ACI and x.strengths != "aci":
        why = _("ACI 318-19 has strengths of its own: those of {name} are used here only to compare.", name=name)
    elif x.strengths != "aci":
        why = _("EIT has no strut-and-tie rules: the strengths are those of {name}, and φ is that of shear.", name=name)
    phi = calc.solved(_("Strength reduction factor"), "φ", code.strut_and_tie.PHI, result="phi", ref=code.name, why=why)
    if x.strengths == "mc90":
        calc.step(_("Brittleness factor"), research.brittleness, fc=x.fc)
    return phi
