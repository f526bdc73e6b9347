"""The P–M curve of a short column, travelled by its neutral axis."""

from __future__ import annotations

import math

from rcteach.core.text import _, sym
from rcteach.core.units import CM, FORCE, KSC, LENGTH, MOMENT, TONNE
from rcteach.labs import inputs
from rcteach.labs.c09_short_columns.interaction.calculation import calculate
from rcteach.labs.c09_short_columns.interaction.figure import draw
from rcteach.labs.kit import Choice, Lab, Number, Preset
from rcteach.labs.parts import cage
from rcteach.research.columns import K3
from rcteach.research.laws import LAWS

LAB = Lab(
    "interaction",
    9,
    _("The interaction diagram"),
    inputs=(
        *cage.section_inputs(when=lambda x: cage.is_rectangle(x) and not x.layers),
        Number("c", _("neutral axis"), LENGTH, 1.2 * CM, 160 * CM, default=lambda x: 0.4 * x.h, log=True,
               limits=(0.0, 1e7), main=True,
               words={"zero": (0.0, sym("0")), "infinite": (math.inf, sym("∞"))}),
        Number("P", _("nominal axial load, in place of c"), FORCE, -150 * TONNE, 700 * TONNE, limits=(-1e10, 1e10),
               symbol="P_n"),
        inputs.fc(high=1000 * KSC),
        inputs.fy(),
        cage.bars_input("10DB25"),
        cage.inset_input(when=lambda x: not x.layers),
        cage.LAYERS,
        Choice("face", _("the more compressed face"), {"top": _("top face"), "bottom": _("bottom face")}),
        Number("Pu", _("factored load"), FORCE, -150 * TONNE, 600 * TONNE, limits=(-1e10, 1e10), main=True,
               default=lambda x: None if x.layers else 280 * TONNE),
        Number("Mu", _("factored moment"), MOMENT, 0, 100e3 * TONNE, limits=(-1e13, 1e13), main=True,
               default=lambda x: None if x.layers else 30e3 * TONNE),
        Choice("law", _("lay another law over it"), {"none": _("none"), **{id: law.name for id, law in LAWS.items()}},
               main=True),
        Choice("k3", _("with its peak stress from"),
               {"own": _("the law itself"), **{id: model.name for id, model in K3.items()}},
               default=lambda x: "kiatyuttachat-design" if x.law == "kiatyuttachat" else "own", symbol="k_3",
               when=lambda x: x.law != "none"),
    ),
    either=(("c", "P"), ("bars", "layers")),
    presets=(
        Preset(_("Example 3: the balanced point"), "eit", b="40cm", h="60cm", bars="10DB25", fc="280ksc", fy="4000ksc",
               c="32.66cm"),
        Preset(_("Pure bending"), P="0t"),
        Preset(_("The neutral axis outside the section"), "aci318-19", b="400mm", h="400mm", fc="28MPa", fy="420MPa",
               layers="60mm:1500mm2,340mm:1500mm2", c="450mm"),
        Preset(_("Inside the curve, but above the cap"), "eit", Pu="460t", Mu="5t-m"),
        Preset(_("Less axial load, and it fails"), "eit", Pu="40t", Mu="55t-m"),
        Preset(_("A round column with a spiral"), shape="circle", h="60cm", bars="12DB25"),
        Preset(_("Unsymmetrical steel"), layers="6cm:2DB20,54cm:5DB28", Pu="100t", Mu="-25t-m"),
        Preset(_("High strength: the code overrates it"), fc="1000ksc", law="kiatyuttachat", c="50cm"),
    ),
    calculate=calculate,
    draw=draw,
)  # fmt: skip
