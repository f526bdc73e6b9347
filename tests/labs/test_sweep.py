"""What holds for every registered lab. A new lab is swept without a line here."""

import itertools
import json
import math
import random
import re
from functools import cache

import numpy as np
import plotly.graph_objects as go
import pytest

import rcteach
from rcteach import labs
from rcteach.core.record import Step
from rcteach.core.record.steps import chain
from rcteach.core.text import LANGUAGES, InputError, Reader
from rcteach.core.units import SYSTEMS
from rcteach.labs.kit import Choice, Number
from rcteach.labs.kit.view import State, view
from tools.baseline import SLOW
from tools.language import english_in

every_lab = pytest.mark.parametrize("name", [name for name in labs.names() if name not in SLOW])
READERS = list(itertools.product(SYSTEMS, LANGUAGES))


def ends(item):
    if isinstance(item, Number):
        return [item.low, item.high, *item.words]
    return list(item.options if isinstance(item, Choice) else item.examples)


def anywhere(item, rng):
    if not isinstance(item, Number) or rng.random() < 0.25:
        return rng.choice(ends(item))
    value = rng.uniform(item.low, item.high)
    return float(round(value)) if item.whole else value


def setting(lab, values):
    state = State()
    for name, value in values.items():
        state = state.setting(lab, {name: lab.accept(name, value, "kgf")})
    return state.values


@cache
def cases(name):
    """(code, kept values): the examples under each code, each control's ends under the codes in turn, then mixtures."""
    lab, rng = labs.find(name), random.Random(name)
    alone = [{item.name: value} for item in lab.inputs for value in ends(item)]
    limits = [{i.name: end} for i in lab.inputs if isinstance(i, Number) for end in i.bounds if math.isfinite(end)]
    presets = [lab.keep(preset.values, "kgf") for preset in lab.presets]
    found = [(code, setting(lab, values)) for values in [{}, *presets] for code in lab.codes]
    turns = itertools.cycle([*lab.codes, *reversed(lab.codes), "eit"])  # an odd round, so that low ends meet every code
    found += [(next(turns), setting(lab, values)) for values in alone]
    for values in limits:
        found.append((rng.choice(list(lab.codes)), setting(lab, values)))
    for turn in range(50):
        share = (0.15, 0.4, 1.0)[turn % 3]
        values = {
            i.name: anywhere(i, rng) for i in rng.sample(lab.inputs, len(lab.inputs)) if i.main or rng.random() < share
        }
        found.append((rng.choice(list(lab.codes)), setting(lab, values)))
    return found


def read_by_people(shown):
    for control in shown["controls"]:
        yield from (control["label"], control.get("unit", ""), *(title for _, title in control.get("options", [])))
    for panel in shown["panels"]:
        yield panel["title"]
        yield from (label["html"] for label in panel["labels"])
        yield from (handle["title"] for handle in panel["handles"])
        yield from (trace.get("name", "") for trace in panel["data"])
        for axis in panel["layout"].values():
            yield from (axis.get("title", {}).get("text", ""), *axis.get("ticktext", []))
    for table in shown["tables"]:
        yield from (table["title"], *itertools.chain(*table["rows"]))
    yield from (check["html"] for check in shown["checks"])
    yield from (*shown["warnings"], *shown["steps"], shown["caveat"])
    if shown["verdict"]:
        yield shown["verdict"]["html"]


@cache
def valid_trace(text):
    return go.Scatter(json.loads(text))


def hold(shown, lang):
    text = json.dumps(shown, allow_nan=False, ensure_ascii=False)
    assert not re.search(r"\bnan\b|\{[A-Za-z_]+\}(?!mm)|\bNone\b", text)  # a grip types {x}mm
    if shown["error"]:
        assert not shown["panels"] and not shown["steps"] and "<br>" not in shown["error"]
        assert lang == "en" or re.search("[ก-๛]", shown["error"])
        return
    assert shown["verdict"]["html"] and shown["steps"] and shown["panels"]
    assert (shown["verdict"]["ok"] is False) == any(not check["ok"] for check in shown["checks"])
    assert len({panel["id"] for panel in shown["panels"]}) == len(shown["panels"])
    for panel in shown["panels"]:
        assert all(axis["range"][0] != axis["range"][1] for axis in panel["layout"].values())
        for trace in panel["data"]:
            assert len(trace["x"]) == len(trace["y"]) > 0
            valid_trace(json.dumps({k: v for k, v in trace.items() if k not in ("x", "y", "name", "hovertext")}))
    if lang == "th":
        assert not english_in(" ".join(read_by_people(shown)))


@every_lab
def test_every_setting_gives_a_figure_or_a_sentence(name):
    lab = labs.find(name)
    for (units, lang), code in [
        *zip(READERS, itertools.cycle(lab.codes)),
        *((("si", "th"), code) for code in lab.codes),
    ]:
        shown = view(lab, State(code, units), lang)
        assert not shown["error"]
        hold(shown, lang)
    for index, (code, values) in enumerate(cases(name)):
        units, lang = READERS[(index + index // 6) % 6]
        try:
            hold(view(lab, State(code, units, values), lang), lang)
        except Exception as error:
            error.add_note(f"{code} {units} {lang} {values}")
            raise


@every_lab
def test_presets_and_actions_draw_valid_plotly_figures(name):
    lab = labs.find(name)
    assert lab.presets and sum(item.main for item in lab.inputs) >= 2
    for figure in rcteach.solve(name).figures():
        assert go.Figure(figure).data
    for preset in lab.presets:
        state = State(preset.code or "eit", values=lab.keep(preset.values, "kgf"))
        hold(view(lab, state, "th"), "th")
    for action, code in itertools.product(lab.actions, lab.codes):
        assert not view(lab, State(code).setting(lab, action.run(lab.case({}, code))))["error"]


def findings(lab, code, values):
    shown = view(lab, State(code, "si", values))
    return {key: value for key, value in shown.items() if key not in ("state", "controls")}


@every_lab
def test_every_input_in_use_changes_something(name):
    """From the default, each example and each choice: a typed value moves something, or is said not to be used."""
    lab, ignored = labs.find(name), []
    starts = [{}, *(lab.keep(preset.values, "kgf") for preset in lab.presets)]
    starts += [
        {item.name: option} for item in lab.inputs if isinstance(item, Choice) for option in list(item.options)[1:3]
    ]
    for index, start in enumerate(starts):
        for code in lab.codes if index == 0 else [list(lab.codes)[index % len(lab.codes)]]:
            before = findings(lab, code, start)
            if before["error"] or lab.idle(lab.case(start, code)):
                continue
            for item in lab.inputs:
                tried = (
                    State(code, "si", start).setting(lab, {item.name: lab.accept(item.name, end, "si")})
                    for end in ends(item)
                )
                if all(findings(lab, code, state.values) == before for state in tried):
                    ignored.append((item.name, code, start))
    assert not ignored


@every_lab
def test_an_input_that_does_not_apply_is_named_and_earns_no_tick(name):
    lab = labs.find(name)
    for code, values in cases(name)[-50:]:
        try:
            outcome = lab.run(values, code)
        except InputError:
            continue
        idle = [item for item in lab.inputs if item.name in values and item.when and not item.when(outcome.case)]
        assert all(item.name in Reader().text(outcome.calc.warnings) for item in idle)
        assert not (idle and outcome.calc.ok)


ARITHMETIC = re.compile(r"[(^]|\d/\d|π| [×+−] ")
CALCULATOR = {
    "sqrt": math.sqrt, "min": min, "max": max, "abs": abs, "exp": math.exp, "ln": math.log, "log": math.log10,
    "π": math.pi, "sin": lambda a: math.sin(math.radians(a)), "cos": lambda a: math.cos(math.radians(a)),
    "tan": lambda a: math.tan(math.radians(a)), "cot": lambda a: math.tan(math.radians(90 - a)),
    "atan": lambda t: math.degrees(math.atan(t)),
}  # fmt: skip


def keyed_in(text):
    """What a calculator makes of a line as it is displayed."""
    text = re.sub(
        "×10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)", lambda m: "e" + m[1].translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")), text
    )
    for shown, keyed in {",": "", ";": ",", "×": "*", "−": "-", "^": "**", "√": "sqrt", "°": "", "∞": "1e999"}.items():
        text = text.replace(shown, keyed)
    return eval(text, dict(CALCULATOR))


@every_lab
def test_the_numbers_put_into_each_step_give_its_result(name):
    lab, checked = labs.find(name), 0
    for index, (code, values) in enumerate(cases(name)[::3] + cases(name)[1:12:3]):
        reader = Reader("en", SYSTEMS[index % 3])
        try:
            lines = lab.run(values, code).calc.lines
        except InputError:
            continue
        for step in (line for line in lines if isinstance(line, Step) and line.formula):
            members = chain(step, reader, as_html=False)
            system = step.formula.units or reader.units
            worked = next((member for member in members[2:-1] if ARITHMETIC.search(member)), None)
            if worked is None:
                continue
            result = members[members.index(worked) + 1]
            value, _, unit = result.partition(" ")
            assert unit == step.dim.base(system).label.replace("°", ""), members
            assert keyed_in(worked) == pytest.approx(keyed_in(value), rel=1.2e-3, abs=1e-9), members
            assert keyed_in(value) * step.dim.base(system).size == pytest.approx(step.value, rel=6e-4, abs=1e-9)
            checked += 1
    assert checked


@every_lab
def test_the_answer_is_the_same_in_any_units_and_any_order(name):
    lab = labs.find(name)
    for code, values in cases(name)[:8:2] + cases(name)[-6:]:
        answers = []
        for units in SYSTEMS:
            typed = {key: lab.input(key).write(value, units) for key, value in values.items()}
            try:
                results = lab.run(lab.keep(typed, units), code).calc.results
            except InputError:
                results = {}
            answers.append({key: getattr(result, "value", result) for key, result in results.items()})
            lab.run({}, code)
        for other in answers[1:]:
            assert other.keys() == answers[0].keys(), values
            for key, value in answers[0].items():
                assert other[key] == (value if isinstance(value, str) else pytest.approx(value, 1e-5, 1e-4)), values


@every_lab
def test_axes_hold_still_and_the_lesson_slider_draws(name):
    lab = labs.find(name)
    sliders = [
        c["name"] for c in view(lab, State())["controls"] if c["main"] and c["kind"] == "number" and not c["hidden"]
    ]
    for item in map(lab.input, sliders):
        travel = np.linspace(item.low, item.high, 7)
        shown = [view(lab, State().setting(lab, {item.name: float(round(v) if item.whole else v)})) for v in travel]
        frames = {}
        for panel in itertools.chain(*(one["panels"] for one in shown)):
            if item.name == sliders[0] or not panel["toScale"]:
                frames.setdefault(panel["id"], set()).add(json.dumps([a["range"] for a in panel["layout"].values()]))
        assert all(len(seen) <= (1 if item.name == sliders[0] else 2) for seen in frames.values()), (item.name, frames)
        assert sum(not one["error"] for one in shown) >= 4, item.name
