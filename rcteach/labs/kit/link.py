"""A case as the query of a link: `lab=beam-section&v=1&code=eit&units=kgf&fc=280&b=12in`.

Version 1 writes each input as it would be typed, with bare numbers in the link's units. A link is only ever data.
"""

from __future__ import annotations

from urllib.parse import parse_qsl, urlencode

from rcteach.codes import DEFAULT
from rcteach.core.text import InputError, _, quoted, reader_for
from rcteach.core.units import SYSTEMS
from rcteach.labs.kit.inputs import Input, Kept, Number
from rcteach.labs.kit.lab import Lab
from rcteach.labs.kit.view import State

VERSION = "1"
MAX_LENGTH = 2000
THEN = "&then&"
_NOT_OURS = ("lang", "present", "fbclid", "gclid", "openExternalBrowser")  # the page's, and what chat programs add


def _shortest(item: Input, value: Kept, units: str) -> str:
    """280 ksc stays 280ksc in a link in SI, which keeps it exact and its QR code coarse."""
    forms = [item.write(value, units)]
    if isinstance(item, Number) and not isinstance(value, str):
        forms += [item.write(value, system) + item.dim.unit(system).label for system in SYSTEMS if system != units]
    return min(forms, key=lambda form: len(form.encode()))


def write(lab: Lab, state: State) -> str:
    """Only the inputs that were set. The others keep their meaning, as a released default never changes."""
    kept = {name: lab.accept(name, value, state.units) for name, value in state.values.items()}
    lab.case(kept, state.code)
    values = {name: _shortest(lab.input(name), value, state.units) for name, value in kept.items()}
    return urlencode({"lab": lab.id, "v": VERSION, "code": state.code, "units": state.units, **values}, safe=":,")


def read(lab: Lab, query: str) -> State:
    """The whole case, or an `InputError`: never a part of it."""
    if len(query) > MAX_LENGTH:
        raise InputError(_("It is longer than {most} characters.", most=MAX_LENGTH))
    values: dict[str, str] = {}
    for name, value in parse_qsl(query.removeprefix("?"), keep_blank_values=True):
        if name in values:
            raise InputError(_("{name} is given twice.", name=quoted(name)))
        if name not in _NOT_OURS and not name.startswith("utm_"):
            values[name] = value
    if (name := values.pop("lab", lab.id)) != lab.id:
        raise InputError(_("This page has no lab {name}.", name=quoted(name)))
    if (version := values.pop("v", VERSION)) != VERSION:
        raise InputError(_("Its format, {version}, is not one that this release knows.", version=quoted(version)))
    code, units = values.pop("code", DEFAULT), reader_for("en", values.pop("units", "kgf")).units
    kept = lab.keep(values, units)
    return State(lab.case(kept, code).code.spec, units, kept)


def read_pair(lab: Lab, query: str) -> tuple[State | None, State]:
    """A prediction's case, after the one to compare it with, if any: `lab=beam-section&fc=280&then&fc=560`.

    What follows `then` changes the first case. An input that is given no value there goes back to its default.
    """
    first, then, second = query.partition(THEN)
    before = read(lab, first)
    if not then:
        return None, before
    changes = parse_qsl(second, keep_blank_values=True)
    gone = {name for name, _value in changes}
    gone |= {rival for name, value in changes if value for rival in lab.rivals.get(name, [])}
    pairs = [(name, value) for name, value in parse_qsl(write(lab, before)) if name not in gone]
    pairs += [(name, value) for name, value in changes if value or name not in lab.by_name]
    if "units" in gone:
        raise InputError(_("Both cases must be in the same units."))
    return before, read(lab, urlencode(pairs))
