"""A tied or spiral column squeezed along its axis: its strength, what confinement adds, and the tests."""

from __future__ import annotations

import math

from rcteach.core.text import _
from rcteach.core.units import CM, FORCE, KSC, RATIO, STRESS, TONNE
from rcteach.labs import inputs
from rcteach.labs.c09_short_columns.axial_column.calculation import calculate
from rcteach.labs.c09_short_columns.axial_column.figure import draw
from rcteach.labs.kit import Case, Choice, Lab, Number, Preset
from rcteach.labs.parts import cage
from rcteach.labs.parts.column import TIES
from rcteach.research.columns import K3


def tied(x: Case) -> bool:
    return x.ties == "tied"


def width_counts(x: Case) -> bool:
    """A round column that is given a width and no diameter has the area of that square."""
    return tied(x) or ("b" in x.given and "h" not in x.given)


LAB = Lab(
    "axial-column",
    9,
    _("A column under axial load"),
    inputs=(
        Choice("ties", _("confined by"), TIES, main=True),
        inputs.size("s", _("spacing or pitch"), lambda x: 10 * CM if tied(x) else 4 * CM, 4 * CM, 45 * CM,
                    step=5.0, limits=(10.0, 2000.0), main=True),
        inputs.fc(560 * KSC, 200 * KSC, 1200 * KSC, main=True),
        Choice("held", _("the ties hold"), cage.HELD, main=True, when=tied),
        cage.side("b", 40 * CM, when=width_counts),
        cage.side("h", lambda x: x.b if tied(x) else round(2 * x.b / math.sqrt(math.pi), -1)),
        cage.bars_input("8DB25"),
        Choice("tie", _("size of the ties or spiral"), {name: name for name in cage.TIE_BARS},
               default=lambda x: "DB10" if tied(x) else "DB12"),
        inputs.size("cover", _("clear cover"), 4 * CM, 2 * CM, 7.5 * CM, step=5.0, limits=(5.0, 150.0), symbol=""),
        inputs.fy(),
        Number("fyh", _("yield strength of the ties or spiral"), STRESS, 2400 * KSC, 5000 * KSC, step=100 * KSC,
               default=lambda x: cage.tie_strength(x.tie, x.fy), limits=(1500 * KSC, 15_000 * KSC)),
        Choice("k3", _("strength in the column, by"), {id: model.name for id, model in K3.items()}, symbol="k_3"),
        Choice("seismic", _("check the area of seismic hoops"), inputs.YES_NO, when=tied),
        Number("Pu", _("factored load"), FORCE, 0, 800 * TONNE, limits=(0.0, 1e10)),
        Number("P", _("sustained service load"), FORCE, 0, 400 * TONNE, limits=(0.0, 1e10)),
        Number("creep", _("creep coefficient"), RATIO, 0, 4, default=2.0, limits=(0.0, 10.0), symbol="C_t",
               when=lambda x: x.P is not None),
    ),
    presets=(
        Preset(_("Example 2: ties as far apart as allowed"), "eit", fc="280ksc", tie="RB9", s="40cm", held="alternate",
               Pu="280t", P="150t"),
        Preset(_("The same area, with a spiral"), "eit", ties="spiral", fc="280ksc", tie="DB10", s="5cm"),
        Preset(_("Close hoops for an earthquake"), fc="560ksc", tie="DB12", s="4cm", seismic="yes"),
        Preset(_("High strength: 0.85 is unsafe"), fc="1000ksc", k3="kiatyuttachat-design"),
    ),
    calculate=calculate,
    draw=draw,
    dataset="column",
)  # fmt: skip
