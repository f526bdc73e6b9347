"""A slender column, braced or free to sway: its magnified moment against its P–M curve."""

from __future__ import annotations

from typing import Any

from rcteach.core.text import Msg, _
from rcteach.core.units import CM, FORCE, LENGTH, MOMENT, RATIO, TONNE
from rcteach.labs import inputs
from rcteach.labs.c10_slender_columns.effective_length import FRAMES
from rcteach.labs.c10_slender_columns.slender_column.calculation import calculate
from rcteach.labs.c10_slender_columns.slender_column.figure import LONGEST, draw
from rcteach.labs.kit import Case, Choice, Lab, Number, Preset
from rcteach.labs.parts import cage
from rcteach.labs.parts.column import TIES

_EXAMPLE: dict[str, Any] = {"b": "40cm", "h": "40cm", "lu": "6m", "k": 1, "fc": "280ksc", "Pu": "120t", "M1": "8t-m",
                            "M2": "10t-m", "beta_d": 0.6}  # fmt: skip


def sways(x: Case) -> bool:
    return x.frame == "sway"


def _moment(name: str, label: Msg, default: Any, **more: Any) -> Number:
    return Number(name, label, MOMENT, 0, 25e3 * TONNE, default=default, limits=(0.0, 1e12), **more)


def _share(name: str, label: Msg, default: float, **more: Any) -> Number:
    return Number(name, label, RATIO, 0, 1, default=default, step=0.05, limits=(0, 1), **more)


LAB = Lab(
    "slender-column",
    10,
    _("A slender column"),
    inputs=(
        Number("lu", _("clear height"), LENGTH, 200 * CM, LONGEST, default=600 * CM, step=10 * CM,
               limits=(10 * CM, 6000 * CM), main=True),
        Number("Pu", _("factored axial load"), FORCE, 0, 300 * TONNE, default=120 * TONNE, limits=(0, 1e9), main=True),
        Choice("curvature", _("it bends in"), {"single": _("single curvature"), "double": _("double curvature")},
               main=True, when=lambda x: x.M1 > 0 and x.M2 > 0),
        Choice("frame", _("the frame is"), FRAMES, main=True),
        Number("k", _("effective length factor"), RATIO, 0.5, 2.5, default=lambda x: 1.3 if sways(x) else 1.0,
               step=0.01, limits=(0.5, 20)),
        _moment("M2", _("larger end moment, without sway"), 10e3 * TONNE),
        _moment("M1", _("smaller end moment, without sway"), lambda x: 0.8 * x.M2),
        _share("beta_d", _("share of the axial load that stays"), 0.6),
        Choice("transverse", _("load between the ends"), inputs.YES_NO),
        _moment("M2s", _("sway moment at end 2"), 4e3 * TONNE, when=sways),
        _moment("M1s", _("sway moment at end 1"), lambda x: x.M2s, when=sways),
        Number("k_braced", _("k if the frame were braced"), RATIO, 0.5, 1, default=1.0, step=0.01, limits=(0.5, 1),
               symbol="k_b", when=sways),
        Number("columns", _("columns in the storey"), RATIO, 1, 40, default=12.0, whole=True, limits=(1, 10_000),
               symbol="N", when=lambda x: sways(x) and not {"sum_Pu", "sum_Pc"} <= x.given),
        Number("sum_Pu", _("load on the storey"), FORCE, 0, 4000 * TONNE, default=lambda x: x.columns * x.Pu,
               limits=(0.0, 1e13), when=sways),
        Number("sum_Pc", _("critical load of the storey"), FORCE, 1000 * TONNE, 20_000 * TONNE, limits=(1e3, 1e14),
               when=sways),
        _share("beta_ds", _("share of the lateral load that stays"), 0.0, when=sways),
        Choice("shape", _("section"), {"rectangular": _("rectangular"), "circular": _("circular")}),
        inputs.size("h", _("depth in the plane of bending"), 40 * CM, 20 * CM, 100 * CM),
        inputs.b(40 * CM, when=lambda x: x.shape == "rectangular"),
        inputs.fc(),
        inputs.fy(),
        Number("rho_t", _("steel ratio"), RATIO, 0.01, 0.08, default=0.025, step=0.001, limits=(0.001, 0.12)),
        inputs.bars(),
        cage.faces_input(when=lambda x: x.shape == "rectangular"),
        inputs.size("edge", _("face to the bars' centres"), lambda x: min(6 * CM, x.h / 4), 4 * CM, 10 * CM,
                    step=5.0, limits=(5.0, 500.0), symbol="d′"),
        Choice("ties", _("held by"), TIES),
        Choice("stiffness", _("EI counts"), {"simple": _("the concrete alone"), "steel": _("the bars too")}),
    ),
    either=(("rho_t", "bars"),),
    presets=(
        Preset(_("Example 2: braced, in single curvature"), "eit", **_EXAMPLE),
        Preset(_("Example 2 in double curvature"), "eit", **_EXAMPLE, curvature="double"),
        Preset(_("No moment at one end"), "eit", **_EXAMPLE | {"M1": 0}),
        Preset(_("Example 3: a storey that sways"), "eit", frame="sway", lu="4.5m", k=1.32, k_braced=0.77, Pu="120t",
               M1="3t-m", M2="5t-m", curvature="double", M2s="8t-m", columns=12, sum_Pu="1200t"),
        Preset(_("Too long: it buckles"), "eit", **_EXAMPLE | {"lu": "9.5m"}),
    ),
    calculate=calculate,
    draw=draw,
)  # fmt: skip
