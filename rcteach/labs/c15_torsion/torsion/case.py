"""The inputs of the torsion lab."""

from __future__ import annotations

from rcteach.codes.bars import COVER
from rcteach.codes.topics.torsion import Kind
from rcteach.core.text import _
from rcteach.core.units import ANGLE, CM, FORCE, LENGTH, MOMENT, RATIO, TONNE
from rcteach.design.flexure.section import BELOW_STEEL
from rcteach.design.shear.section import usual_fy
from rcteach.design.torsion.section import ANGLES, LONG_BARS, STIRRUPS
from rcteach.labs import inputs
from rcteach.labs.kit import Case, Choice, Number, holding, optional

TM = MOMENT.kgf.size
KINDS = {"equilibrium": _("equilibrium: statics needs it"), "compatibility": _("compatibility: cracking sheds it")}
SIDES = ("none", "one", "both")


class Inputs(Case):
    def usual_d(self) -> float:
        return max(self.h - self.code.bars.length(BELOW_STEEL), self.h / 2, 30.0)

    def usual_fy(self) -> float:
        return self.code.safety.usual_fy

    def fy_of_stirrup(self) -> float:
        return usual_fy(self.code, self.bar)

    def uses_cover(self) -> bool:
        return self.x0 is None or self.y0 is None

    def has_slab(self) -> bool:
        return self.slab != "none"

    def is_solid(self) -> bool:
        return self.wall is None

    Tu = Number(
        "Tu", _("factored torque"), MOMENT, 0, 8 * TM, default=3.3 * TM, step=TM / 20, limits=(-1e12, 1e12), main=True
    )
    Vu = Number(
        "Vu",
        _("factored shear"),
        FORCE,
        0,
        70 * TONNE,
        default=13.5 * TONNE,
        step=TONNE / 2,
        limits=(-1e8, 1e8),
        main=True,
    )
    theta = Number("theta", _("angle of the struts"), ANGLE, 30, 60, default=45.0, step=1, limits=ANGLES, main=True)
    kind = holding(Choice("kind", _("kind of torsion"), KINDS, main=True), Kind)
    b = inputs.b()
    h = inputs.size("h", _("overall depth"), 60 * CM, 25 * CM, 130 * CM)
    d = inputs.size("d", _("effective depth"), usual_d, 20 * CM, 120 * CM)
    fc = inputs.fc()
    fy = inputs.fy(usual_fy)
    bar = inputs.BarSize("bar", _("size of the stirrups"), {name: name for name in STIRRUPS}, default="DB10")
    fyt = inputs.fyt(fy_of_stirrup, symbol="")
    spacing = optional(
        Number(
            "spacing",
            _("spacing of the stirrups"),
            LENGTH,
            5 * CM,
            40 * CM,
            step=5.0,
            limits=(10.0, 3000.0),
            symbol="s",
        )
    )
    long_bar = inputs.BarSize(
        "long_bar", _("size of the long bars"), {name: name for name in LONG_BARS}, default="DB12"
    )
    x0 = optional(inputs.size("x0", _("width of the stirrup's centre line"), None, 10 * CM, 70 * CM, step=5.0))
    y0 = optional(inputs.size("y0", _("height of the stirrup's centre line"), None, 15 * CM, 120 * CM, step=5.0))
    cover = inputs.size(
        "cover", _("clear cover"), COVER, 2 * CM, 7.5 * CM, step=5.0, limits=(10.0, 150.0), symbol="", when=uses_cover
    )
    slab = Choice(
        "slab",
        _("slab cast with the beam"),
        {"none": _("no slab"), "one": _("on one side"), "both": _("on both sides")},
    )
    hf = inputs.size("hf", _("flange thickness"), 15 * CM, 5 * CM, 25 * CM, when=has_slab)
    wall = optional(inputs.size("wall", _("wall of a hollow section"), None, 8 * CM, 25 * CM, symbol="t"))
    legs = holding(
        Number(
            "legs", _("legs of a stirrup"), RATIO, 2, 6, default=2, whole=True, limits=(2, 6), symbol="", when=is_solid
        ),
        int,
    )
