"""A twisted section as it is given, and as a code sees it."""

from __future__ import annotations

from rcteach.codes import Code
from rcteach.codes.bars import DIAMETERS
from rcteach.codes.topics.torsion import Kind, Twisted
from rcteach.core.member import MaybeMeasure, Measure, Member, measure, one_of
from rcteach.core.record import Record, at_most
from rcteach.core.text import InputError, _
from rcteach.core.units import ANGLE, FORCE, LENGTH, MOMENT, STRESS, Q
from rcteach.design.detailing import check_cover
from rcteach.design.flexure.section import BELOW_STEEL, require_inside
from rcteach.design.materials import CONCRETES, STEELS, bar_size, usual_length
from rcteach.design.shear.section import usual_fy
from rcteach.design.shear.web import caution_on_bar
from rcteach.mechanics import torsion

STIRRUPS = ("RB6", "RB9", "DB10", "DB12", "DB16")
LONG_BARS = ("DB10", "DB12", "DB16", "DB20", "DB25", "DB28", "DB32")
ANGLES = (15.0, 75.0)
SIZES = (30.0, 10_000.0)


class Torque(Member):
    """The factored torque and shear at a section. `kind` says whether statics needs the torque."""

    Tu: Measure = measure(MOMENT, signed=True)
    Vu: Measure = measure(FORCE, default=0.0, signed=True)
    kind: Kind = one_of("equilibrium", "compatibility", default="equilibrium")


class TorsionSection(Member):
    """A rectangle with closed stirrups of `bar`, `x0` by `y0` on their centre line, and long bars of `long_bar`.

    Left out, `d` is h − 6 cm, the stirrup lies inside the `cover`, each steel is the usual one, and the spacing `s` is
    chosen. `legs` counts inner ones too, which carry shear alone. A slab `hf` thick is cast on so many `sides`.
    `wall` makes the section hollow. `theta` is the struts' angle.
    """

    b: Measure = measure(LENGTH, within=SIZES)
    h: Measure = measure(LENGTH, within=SIZES)
    d: MaybeMeasure = measure(LENGTH, default=None)
    fc: Measure = measure(STRESS, within=CONCRETES)
    fy: MaybeMeasure = measure(STRESS, within=STEELS, default=None)
    fyt: MaybeMeasure = measure(STRESS, within=STEELS, default=None)
    x0: MaybeMeasure = measure(LENGTH, default=None)
    y0: MaybeMeasure = measure(LENGTH, default=None)
    cover: Measure = usual_length()
    bar: str = bar_size(STIRRUPS, default="DB10")
    long_bar: str = bar_size(LONG_BARS, default="DB12")
    legs: int = one_of(2, 3, 4, 5, 6, default=2)
    s: MaybeMeasure = measure(LENGTH, within=(10.0, 3000.0), default=None)
    theta: Measure = measure(ANGLE, within=ANGLES, default=45.0)
    sides: int = one_of(0, 1, 2, default=0)
    hf: MaybeMeasure = measure(LENGTH, default=None)
    wall: MaybeMeasure = measure(LENGTH, default=None)

    def validate(self) -> None:
        if self.d is not None:
            require_inside(self.d, self.h)
        if bool(self.sides) != bool(self.hf):
            raise InputError(_("A slab needs both its thickness, hf, and the number of sides that it is on."))
        if self.hf and self.hf >= self.h:
            sizes = {"hf": Q(self.hf, LENGTH), "h": Q(self.h, LENGTH)}
            raise InputError(_("The slab, {hf} thick, must be thinner than the beam's depth of {h}.", **sizes))
        if self.wall and 2 * self.wall >= min(self.b, self.h):
            raise InputError(_("Walls {t} thick leave no hollow: leave the wall out.", t=Q(self.wall, LENGTH)))
        if self.wall and self.legs > 2:
            raise InputError(_("A hollow section has no room for inner legs."))


def _side(record: Record, section: TorsionSection, name: str, given: float | None, outer: str) -> float:
    """One side of the stirrup's centre line, inside the dimension `outer`."""
    size, db = getattr(section, outer), DIAMETERS[section.bar]
    side = given or record.step(
        _("Width of the stirrup's centre line") if outer == "b" else _("Height of the stirrup's centre line"),
        torsion.centre_line,
        b=size,
        cover=section.cover,
        db=db,
        symbol=f"{name[0]}_0",
        names={"b": outer},
    )
    whole = {"outer": outer, "size": Q(size, LENGTH)}
    if side + db >= size:
        text = _(
            "A stirrup with {name} = {side} does not fit in {outer} = {size}.", name=name, side=Q(side, LENGTH), **whole
        )
        raise InputError(text)
    if side <= db + 2 * DIAMETERS[section.long_bar]:
        raise InputError(_("With {outer} = {size}, the stirrup is too small to hold a bar in each corner.", **whole))
    record.result(name, side, LENGTH)
    return side


def examine(record: Record, code: Code, section: TorsionSection) -> Twisted:
    """The section as the code sees it, after the checks that no force bears on."""
    b, h, db, long = section.b, section.h, DIAMETERS[section.bar], DIAMETERS[section.long_bar]
    x0, y0 = _side(record, section, "x0", section.x0, "b"), _side(record, section, "y0", section.y0, "h")
    d = section.d or max(h - code.bars.length(BELOW_STEEL), h / 2)
    fy, fyt = section.fy or code.safety.usual_fy, section.fyt or usual_fy(code, section.bar)
    code.safety.check_materials(record, fc=section.fc, fy=fy)
    record.warn(caution_on_bar(section.bar, fyt))
    shallowest, deepest = sorted(((b - x0) / 2, (h - y0) / 2))
    check_cover(record, code, shallowest - db / 2, "indoors")
    if not at_most((h - y0 + db) / 2, h - d):
        record.fault("depth", _("With d = {d} the tension steel lies outside the stirrup: lower d.", d=Q(d, LENGTH)))
    held = deepest + db / 2 + long + min(code.detailing.least_cover["any"])
    if section.wall and not at_most(held, section.wall):
        sizes = {"t": Q(section.wall, LENGTH), "least": Q(held, LENGTH)}
        record.fault("wall", _("Walls {t} thick cannot hold and cover the cage, which needs {least}.", **sizes))
    flattest, steepest = code.torsion.angles
    if not (at_most(flattest, section.theta) and at_most(section.theta, steepest)):
        angles = {"low": Q(flattest, ANGLE), "high": Q(steepest, ANGLE), "theta": Q(section.theta, ANGLE)}
        text = _("The code allows struts only from {low} to {high}, not {theta}.", **angles)
        record.fault("angle", text, clause=code.torsion.strength_clause)
    to_bars = min((db + long) / 2, h - d - (h - y0) / 2)  # from the stirrup's centre line: d may say that it is less
    return Twisted(
        b=b,
        h=h,
        d=d,
        x0=x0,
        y0=y0,
        edge=deepest + max(to_bars, 0.0),
        fc=section.fc,
        fy=fy,
        fyt=fyt,
        theta=section.theta,
        sides=section.sides,
        hf=section.hf or 0.0,
        wall=section.wall,
    )
