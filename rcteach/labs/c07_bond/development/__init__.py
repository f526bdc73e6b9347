"""How far a bar must be embedded to reach its stress: straight, hooked or lapped."""

from __future__ import annotations

from rcteach.codes import ACI
from rcteach.codes.bars import COVER, DIAMETERS, STIRRUP
from rcteach.core.record import at_most
from rcteach.core.text import _
from rcteach.core.units import CM, KSC, LENGTH, RATIO, STRESS
from rcteach.labs import inputs
from rcteach.labs.c07_bond.development.figure import STRONGEST, THINNEST, WEAKEST, draw
from rcteach.labs.c07_bond.development.lengths import calculate, least_Ktr
from rcteach.labs.inputs import YES_NO
from rcteach.labs.kit import Case, Choice, Lab, Number, Preset

DEFORMED = tuple(name for name in DIAMETERS if name.startswith("DB"))
ANCHORS = {"straight": _("straight"), "hook90": _("90° hook"), "hook180": _("180° hook"), "lap": _("lapped")}


def uncoated(x: Case) -> bool:
    """MC90's length is given only for these."""
    return bool(x.epoxy == "no")


def column_counts(x: Case) -> bool:
    """For any other end it moves the hooked length in the table, if the side cover lies between these bounds."""
    db = DIAMETERS[x.bar]
    return x.anchor.startswith("hook") or (db <= 36 and at_most(65.0, x.cover) and not at_most(6 * db, x.cover))


def share_counts(x: Case) -> bool:
    """Always to MC90, and to the codes only with twice the steel needed."""
    return uncoated(x) or at_most(x.needed, 0.5)


LAB = Lab(
    "development",
    7,
    _("Developing a bar"),
    inputs=(
        inputs.fc(low=WEAKEST, high=STRONGEST, main=True),
        inputs.size("cover", _("clear cover to the bar"), COVER + STIRRUP, THINNEST, 8 * CM, step=1.0,
                    limits=(5.0, 1000.0), symbol="", main=True),
        inputs.bar("DB25", DEFORMED, main=True),
        Choice("anchor", _("the bar's end"), ANCHORS, main=True),
        Number("length", _("length embedded"), LENGTH, 10 * CM, 300 * CM, step=CM, limits=(50.0, 20_000.0), symbol="l"),
        inputs.fy(),
        Choice("top", _("top bar"), YES_NO),
        inputs.size("spacing", _("clear spacing of the bars"), lambda x: 3 * DIAMETERS[x.bar], 2 * CM, 25 * CM,
                    step=5.0, limits=(5.0, 2000.0), symbol=""),
        Choice("stirrups", _("stirrups along the bar"), YES_NO, default="yes"),
        Number("needed", _("steel needed over steel provided"), RATIO, 0.2, 1.0, default=1.0, step=0.01,
               limits=(0.01, 1.0), symbol="A_s,req/A_s,prov"),
        Number("share", _("share of the bars lapped at one place"), RATIO, 0.1, 1.0, default=1.0, step=0.05,
               limits=(0.01, 1.0), symbol="", when=share_counts),
        Choice("epoxy", _("epoxy coating"), YES_NO),
        Choice("tied", _("enclosed by close ties (ACI)"), YES_NO, when=lambda x: DIAMETERS[x.bar] <= 36),
        Choice("in_column", _("hooked inside a column (ACI 318-19)"), YES_NO, default="yes", when=column_counts),
        Choice("method", _("ACI 318-19 length by"), {"table": _("its table"), "general": _("its general equation")},
               default=lambda x: "general" if "Ktr" in x.given else "table"),
        Number("Ktr", _("stirrup index, 40A_tr/(s·n)"), LENGTH, 0, 5 * CM, default=0.0, step=1.0, limits=(0.0, 1000.0),
               when=lambda x: x.stirrups == "yes" and (x.method == "general" or least_Ktr(x) > 0)),
        Choice("welded", _("welded cross bars (MC90)"), YES_NO, when=uncoated),
        Number("Ast_over_As", _("stirrup steel along a corner bar (MC90)"), RATIO, 0, 4, default=0.25, step=0.05,
               limits=(0.0, 100.0), symbol="ΣA_st/A_s", when=lambda x: uncoated(x) and x.stirrups == "yes"),
        Number("pressure", _("pressure across the bar (MC90)"), STRESS, 0, 100 * KSC, default=0.0, symbol="p",
               when=uncoated),
    ),
    presets=(
        Preset(_("A large bar: DB40 in 240 ksc concrete"), "eit", bar="DB40", fc="240ksc"),
        Preset(_("A top bar: DB28"), "eit", bar="DB28", top="yes"),
        Preset(_("A hook with steel to spare"), "eit", anchor="hook90", needed=0.8135),
        Preset(_("Too short: 80 cm of DB25"), "eit", length="80cm"),
        Preset(_("Thin cover"), cover="2cm"),
        Preset(_("A class B lap"), anchor="lap", bar="DB20"),
        Preset(_("The general equation of ACI 318-19"), ACI.id, fc="28MPa", fy="420MPa", Ktr="14mm"),
    ),
    calculate=calculate,
    draw=draw,
)  # fmt: skip
