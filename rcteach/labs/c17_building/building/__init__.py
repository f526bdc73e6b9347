"""One building, from its roof to its foundations: move a span, and every member follows."""

from __future__ import annotations

from collections.abc import Mapping

from rcteach.core.text import Msg, _, sym
from rcteach.core.units import LENGTH, Q
from rcteach.design.building.basis import BRACED
from rcteach.design.building.marks import FIELDS
from rcteach.design.building.members import BuildingDesign, Marked
from rcteach.design.building.procedure import design_building
from rcteach.design.building.slabs import live_load
from rcteach.design.building.summary import bars_of, members_table, quantities_table, sizes_of, whole
from rcteach.drawing import Panel
from rcteach.drawing.building import cutaway, plan
from rcteach.drawing.building_members import reinforcement
from rcteach.labs.building_papers import PAPERS
from rcteach.labs.c17_building.building.case import OVERRULES, Brief, Inputs, building_of
from rcteach.labs.c17_building.building.links import CHAPTERS, values_of
from rcteach.labs.kit import Action, Calc, Challenge, Lab, Preset

NEEDS = (
    "safety", "loads", "detailing", "flexure", "shear", "bond", "cutoff", "serviceability", "slabs", "punching",
    "columns", "slenderness", "footings", "strut_and_tie",
)  # fmt: skip


def _verdict(found: BuildingDesign, member: Marked) -> list[Msg]:
    failed, area = [mark for mark, each in found.members.items() if not each.ok], found.brief.floor_area / 1e6
    said = [_("These fail: {marks}.", marks=failed) if failed else _("Every member passes.")]
    rates = {"cost": whole(found.cost / area), "carbon": whole(found.carbon / area)}
    said.append(_("A square metre of floor costs {cost}, and holds {carbon} kg CO₂e.", **rates))
    own = {"mark": member.mark, "sizes": sizes_of(member), "bars": bars_of(member)}
    if member.ok:
        share = f"{member.usage:.2f}"
        return [*said, _("{mark} is {sizes}: {bars}. Utilisation {share}.", **own, share=share)]
    return [*said, sym("{mark}: {text}.", mark=member.mark, text=member.failures[0].text)]


def _show_choices(calc: Calc, member: Marked) -> None:
    for field in FIELDS[member.kind]:
        if field in member.sizes:
            calc.controls.answer(OVERRULES[member.mark, field], member.sizes[field])
        elif field in member.bars:
            calc.controls.answer(OVERRULES[member.mark, field], str(member.bars[field]))


def calculate(x: Brief, calc: Calc) -> BuildingDesign:
    found = design_building(building_of(x), code=x.code)
    member, whole_building = found.members[x.shown], found.record
    calc.results |= whole_building.results
    calc.parts |= whole_building.parts
    calc.heading(sym("{mark}: {title}", mark=member.mark, title=member.title))
    calc.lines += [*member.record.lines, *whole_building.lines]
    calc.checks += [check for check in whole_building.checks if not check.ok and check.name != member.mark]
    calc.checks += member.checks
    calc.tables += [quantities_table(found), members_table(found), *whole_building.tables, *member.record.tables]
    if x.shown != x.member:
        calc.warn(_("This building has no member {mark}.", mark=x.member))
    for warning in (BRACED, *member.record.warnings):
        calc.warn(warning)
    calc.verdict(*_verdict(found, member), ok=found.ok)
    for opening in member.openings:
        title = _("Open in chapter {n}: {what}", n=CHAPTERS[opening.lab], what=opening.title)
        calc.hand_on(title, opening.lab, values_of(opening), chapter=CHAPTERS[opening.lab])
    _show_choices(calc, member)
    calc.controls.show(Brief.wL, live_load(found.brief))
    calc.controls.span(Brief.fy, *x.code.safety.usual_steels)
    return found


def draw(x: Brief, found: BuildingDesign) -> list[Panel]:
    level = found.members[x.shown].places[0].level
    whole_building = [plan(found, level, x.shown), cutaway(found, x.shown, longest=Brief.Lx.high)]
    return [*whole_building, *reinforcement(found, x.shown)]


def _released(x: Brief) -> Mapping[str, None]:
    return {item.name: None for (mark, _field), item in OVERRULES.items() if mark == x.shown}


PRESETS = (
    Preset(_("A two-storey house"), Lx="4m", Ly="3.5m", bays_x=2, bays_y=2, storeys=2, use="house", fc="240ksc"),
    Preset(_("A school, with one-way slabs"), Lx="3.5m", Ly="7.5m", bays_x=5, bays_y=1, use="classroom", member="S1"),
    Preset(_("Eight storeys on piles"), Lx="6m", Ly="6m", bays_x=5, bays_y=5, storeys=8, use="flat", fc="320ksc",
           foundation="piles", dp="40cm", Ra="80t", member="F4"),
    Preset(_("A beam that is overruled, and fails"), member="B2", B2_h="35cm", B2_top="2DB16"),
)  # fmt: skip

SMALL: dict[str, str | float] = {"bays_x": 2, "bays_y": 2, "storeys": 2, "stair": "no"}
CHALLENGES = (
    Challenge(
        "soft-ground",
        _("On this soft ground the footings overlap. Make every member pass."),
        start={**SMALL, "storeys": 3, "qa": "5t/m2", "member": "F4"},
        free=["foundation", "dp", "Ra", "depth", "member"],
        met=lambda outcome: outcome.calc.passed,
        solution={"foundation": "piles"},
    ),
    Challenge(
        "headroom",
        _(
            "A duct must pass under B2. Make that beam at most {h} deep, with every member passing.",
            h=Q(360.0, LENGTH),
        ),
        start={**SMALL, "Ly": "5m", "member": "B2", "B2_b": "20cm", "B2_h": "30cm"},
        free=["B2_b", "B2_h", "B2_top", "B2_bottom", "B2_stirrups", "member"],
        met=lambda outcome: outcome.calc.passed and outcome.model.members["B2"].sizes["h"] <= 360,
        solution={"B2_b": "40cm", "B2_h": "35cm"},
    ),
)

LAB = Lab(
    "building",
    17,
    _("One building, from the roof to the ground"),
    inputs=Inputs.declared(),
    presets=PRESETS,
    actions=(Action(_("Design this member again"), _released),),
    challenges=CHALLENGES,
    needs=NEEDS,
    papers=PAPERS,
    calculate=calculate,
    draw=draw,
)
