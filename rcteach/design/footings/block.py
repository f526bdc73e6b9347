"""The block of concrete that every footing and cap is: its depths, its bars, and shear across it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Literal

from rcteach.codes import Code
from rcteach.codes.anchorage import Embedded
from rcteach.codes.bars import DIAMETERS, Bars, Spaced, bar_area
from rcteach.codes.topics.flexure import Ceiling, LumpedBeam
from rcteach.core.formula import formula, greatest
from rcteach.core.record import QUIET, Record, at_most
from rcteach.core.text import InputError, Msg, _
from rcteach.core.units import AREA, FORCE, LENGTH, MOMENT, Area, Length, Q, Ratio
from rcteach.design.flexure.area import ratio_needed
from rcteach.design.flexure.strength import limits
from rcteach.design.slabs.strip import check_spacing, governing
from rcteach.mechanics import bending

SIZES = ("DB10", "DB12", "DB16", "DB20", "DB25", "DB28", "DB32")
CHOSEN_FROM = ("DB12", "DB16", "DB20", "DB25")
ROOMY = 125.0  # a design takes a larger bar rather than a spacing below this


@formula("d")
def mean_depth(h: Length, cc: Length, db: Length) -> Length:
    return h - cc - db


@formula("h")
def thickness(d: Length, cc: Length, db: Length) -> Length:
    return d + cc + db


@formula("A_s,M", names={"As": "A_s,M"})
def all_as_in_band(As: Area, gamma_s: Ratio, L_long: Length, L_short: Length) -> Area:
    return gamma_s * As * L_long / L_short


@formula("A_s")
def with_tie(As_M: Area, As_tie: Area, As_min: Area) -> Area:
    return greatest(As_M, As_tie, As_min)


@formula("A_s,prov")
def provided(n: Ratio, Ab: Area) -> Area:
    return n * Ab


@dataclass(frozen=True, kw_only=True)
class Block:
    """`d` is the mean of the two layers'. `bar` is the size that was asked for, if any."""

    code: Code
    h: float
    d: float
    fc: float
    fy: float
    cover: float
    bar: str | None
    use: Literal["footing", "cap"]

    def beam(self, width: float, As: float = 0.0) -> LumpedBeam:
        return LumpedBeam(code=self.code, b=width, h=self.h, d=self.d, As=As, fc=self.fc, fy=self.fy)


def cover_of(code: Code) -> float:
    return code.bars.length(code.footings.cover)


def allowance(code: Code, *sizes: str | None) -> float:
    """From the underside of the mat to the mean level of its two layers, for any bar that may be used."""
    return max(DIAMETERS[size] for size in (code.bars.like(CHOSEN_FROM[-1]), *sizes) if size)


def block_of(
    record: Record,
    code: Code,
    *,
    h: float | None,
    d: float | None,
    fc: float,
    fy: float,
    bar: str | None,
    db: float,
    use: Literal["footing", "cap"] = "footing",
) -> Block:
    """From h, d or both. Checks the materials and `depth`. Publishes h and d."""
    cover, why = cover_of(code), _("To the mean level of the two layers of bars, with room for the largest size.")
    if h is None:
        assert d is not None
        h = record.step(_("Thickness"), thickness, d=d, cc=cover, db=db, result="h", why=why)
    elif d is None:
        if h <= cover + 2 * db:
            raise InputError(_("A thickness of {h} leaves no room for the cover and the bars.", h=Q(h, LENGTH)))
        d = record.step(_("Effective depth"), mean_depth, h=h, cc=cover, db=db, result="d", why=why)
    elif d >= h:
        raise InputError(_("d = {d} must be less than h = {h}.", d=Q(d, LENGTH), h=Q(h, LENGTH)))
    record.result("h", h, LENGTH)
    record.result("d", d, LENGTH)
    code.safety.check_materials(record, fc=fc, fy=fy)
    if not at_most(least := code.footings.least_depth.get(use, 0.0), d):
        both = {"least": Q(least, LENGTH), "d": Q(d, LENGTH)}
        text = _("The effective depth is {d}, where the code asks for at least {least}.", **both)
        record.fault("depth", text, demand=both["least"], capacity=both["d"], clause=code.footings.depth_clause)
    return Block(code=code, h=h, d=d, fc=fc, fy=fy, cover=cover, bar=bar, use=use)


@dataclass(frozen=True, kw_only=True)
class Mat:
    """One layer of bars, `s` apart across a `width`. Each is `length` long, with its hooks. `As` is what is needed."""

    size: str
    count: int
    s: float
    width: float
    length: float
    hooked: bool
    Mu: float
    As: float

    @property
    def db(self) -> float:
        return DIAMETERS[self.size]

    @property
    def area(self) -> float:
        return self.count * bar_area(self.db)

    @property
    def bars(self) -> Bars:
        return Bars.of(self.count, self.size)


@lru_cache(maxsize=64)
def _ceiling(code: Code, fc: float, fy: float) -> Ceiling:
    """The greatest steel ratio, which is the same in a rectangle of any size."""
    return limits(QUIET, LumpedBeam(code=code, b=1000.0, h=600.0, d=500.0, As=0.0, fc=fc, fy=fy)).ceiling


def steel_for(record: Record, block: Block, *, Mu: float, width: float) -> float:
    """The area that the moment alone needs. Publishes As_strength."""
    beam = block.beam(width)
    rho, _Rn = ratio_needed(record, beam, Mu=Mu)
    most = _ceiling(block.code, block.fc, block.fy)
    if rho is None or not at_most(rho, most.rho):
        text = _("A thickness of {h} is too little for a moment of {Mu}.", h=Q(block.h, LENGTH), Mu=Q(Mu, MOMENT))
        record.fault("flexure", text, clause=most.clause)
        return most.rho * width * block.d
    known: dict[str, Any] = {"rho": rho, "b": width, "d": block.d}
    return record.step(_("Steel for the moment"), bending.steel_area, **known, symbol="A_s,M", result="As_strength")


def anchor(
    record: Record, block: Block, *, size: str, s: float, needed: float, room: float, top: bool = False
) -> float:
    """Checks `anchorage`. Gives the length that a hook adds to each end, which is none if straight bars will do."""
    code, db = block.code, DIAMETERS[size]
    bar = Embedded(
        db=db,
        fc=block.fc,
        fy=block.fy,
        cover=block.cover,
        spacing=max(s - db, db),
        top=top and block.d > code.bond.top_depth,
        stirrups=False,
        needed=min(max(needed, 0.01), 1.0),
    )
    straight = block.use == "footing" and at_most(code.bond.straight(bar), room)
    length = code.bond.straight(bar, record.step) if straight else code.bond.hooked(bar, record.step)
    both = (code.symbol("l_d" if straight else "l_dh"), Q(length, LENGTH)), ("l_a", Q(max(room, 0.0), LENGTH))
    title = _("Straight {size} bars are anchored", size=size) if straight else _("Hooks on the {size}", size=size)
    record.compare("anchorage", title, *both)
    return 0.0 if straight else code.bond.hook(QUIET, db=db, angle=90).tail


def lay(
    record: Record,
    block: Block,
    *,
    Mu: float,
    width: float,
    side: float,
    room: float | None,
    bars: Bars | None = None,
    banded: bool = False,
    tie: float = 0.0,
    top: bool = False,
    edges: int = 2,
) -> Mat:
    """Bars that run along a `side`, spread over a `width` that has cover at so many `edges`. Publishes As.

    They are anchored within `room`. `banded` bars are the short ones of an oblong, and `tie` is a truss's area.
    """
    code = block.code
    strength = steel_for(record, block, Mu=Mu, width=width) if Mu else 0.0
    if banded and (share := code.footings.band(record, long=width, short=side)) > side / width:
        known: dict[str, Any]
        title, known = _("The band's steel, kept up over the whole length"), {"L_long": width, "L_short": side}
        strength = record.step(title, all_as_in_band, As=strength, gamma_s=share, **known, symbol="A_s,band")
    least = code.slabs.least_steel(record, block.beam(width))
    if tie:
        As = record.step(_("Steel needed"), with_tie, As_M=strength, As_tie=tie, As_min=least, result="As")
    else:
        As = record.step(_("Steel needed"), governing, As_M=strength, As_min=least, result="As")
    widest = code.slabs.widest(QUIET, h=block.h, use=block.use)
    for size in [bars.groups[0][1]] if bars else [block.bar] if block.bar else code.bars.among(CHOSEN_FROM):
        db = DIAMETERS[size]
        spread = max(width - edges * block.cover - db, db)
        count = max(math.ceil(As / bar_area(db) - 1e-9), math.ceil(spread / widest - 1e-9) + 1)
        count = bars.groups[0][0] if bars else count
        if at_most(code.bars.length(ROOMY), s := spread / (count - 1)):
            break
    why = _("{bars}, {s} apart.", bars=str(Bars.of(count, size)), s=Q(s, LENGTH, 3))
    area = record.step(_("Steel provided"), provided, n=count, Ab=bar_area(db), why=why, result="As_provided")
    if bars:
        both = ("A_s", Q(As, AREA)), ("A_s,prov", Q(area, AREA))
        record.compare("steel", _("Enough steel"), *both, clause=code.flexure.strength_clause)
    check_spacing(record, code, Spaced(size, s), widest=widest)
    check_cover(record, block, db=db)
    hook = 0.0
    if room is not None:
        hook = anchor(record, block, size=size, s=s, needed=max(strength, tie) / area, room=room, top=top)
    length = code.bars.down(side - 2 * block.cover + 2 * hook, 10)
    return Mat(size=size, count=count, s=s, width=width, length=length, hooked=hook > 0, Mu=Mu, As=As)


def check_cover(record: Record, block: Block, *, db: float) -> None:
    if not at_most(block.code.footings.cover, block.h - block.d - db):
        text = _(
            "With d = {d} and h = {h} the bars have less than {least} of cover: raise h, or lower d.",
            d=Q(block.d, LENGTH),
            h=Q(block.h, LENGTH),
            least=Q(block.cover, LENGTH),
        )
        record.fault("cover", text, clause=block.code.footings.cover_clause)


def one_way(record: Record, block: Block, title: Msg, *, Vu: float, width: float, As: float) -> float:
    """Checks `one_way`, and gives the resistance. Publishes phiVc."""
    code = block.code
    resistance = code.slabs.shear(record, block.beam(width, As), use=block.use)
    both = (code.symbol("V_u"), Q(Vu, FORCE)), (code.symbol("φV_c"), Q(resistance, FORCE))
    record.compare("one_way", title, *both, clause=code.shear.strength_clause)
    return resistance


def one_size(name: str, bars: Bars | None) -> str | None:
    """The size of the bars that were given for a layer."""
    if bars and (len(bars.groups) > 1 or bars.groups[0][0] < 2 or bars.groups[0][1].startswith("RB")):
        raise InputError(_("{name}: a layer needs two or more deformed bars, all of one size.", name=name))
    return bars.groups[0][1] if bars else None
