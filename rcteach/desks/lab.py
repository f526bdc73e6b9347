"""Python's side of one lab on a page: it applies the reader's changes, and answers with what is to be redrawn."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from typing import TYPE_CHECKING, Any

from rcteach import codes
from rcteach.contents import Course, installed
from rcteach.core.text import InputError, Reader, _
from rcteach.core.units import SYSTEMS
from rcteach.desks import errands, papers, settings
from rcteach.desks.patch import difference
from rcteach.desks.pin import caption
from rcteach.desks.request import Reply, unreadable
from rcteach.desks.words import WORDS
from rcteach.drawing.panel import Json
from rcteach.labs.kit import Choice, Lab, compare, link
from rcteach.labs.kit.lab import guarded
from rcteach.labs.kit.view import State, view

if TYPE_CHECKING:
    from rcteach.desks.own_tests import OwnTests

MAX_CHANGES = 50
MAX_FRAMES = 20
MAX_TEXT = 2000


@dataclass(frozen=True, kw_only=True)
class Placing:
    """Where a lab stands: in which course, and at which `place` among the `labs` of its page.

    `twin` counts the earlier labs there that open at the same case, and `instance` tells it from every other.
    """

    course: Course = field(default_factory=installed)
    labs: Sequence[str] = ()
    place: int = 0
    twin: int = 0
    instance: str = ""


class Desk:
    """A request brings its own state, so a page that was reloaded, or a second view, is answered rightly."""

    def __init__(self, lab: Lab, start: State, lang: str) -> None:
        self.lab, self.start, self.lang = lab, start, lang
        self.key = f"{lab.id}:{start.code}:{start.units}:{sorted(start.values.items())}"
        self.placing = Placing()
        self._own: OwnTests | None = None
        self._pin: tuple[State, Json] | None = None
        self.first = self._view(start, None)
        self._sent: tuple[Any, Json] = ("first", self.first)
        self.state = start

    def give(self, own: OwnTests | None) -> None:
        self._own, self._pin = own, None

    @property
    def own(self) -> Any:
        return self._own.tests if self._own else None

    def about(self) -> Json:
        """What does not change."""
        lab, placing, text = self.lab, self.placing, Reader(self.lang).text
        return {
            "id": lab.id,
            "key": self.key,
            "route": placing.course.page(placing.course.chapter(lab.chapter), self.lang).route,
            "routes": {
                str(each.number): placing.course.page(each, self.lang).route for each in placing.course.chapters
            },
            "place": placing.place,
            "twin": placing.twin,
            "instance": placing.instance,
            "upload": errands.upload_terms(self.lang) if lab.dataset else None,
            "papers": papers.offer(lab, Reader(self.lang)),
            "title": text(lab.title),
            "lang": self.lang,
            "presets": [text(preset.title) for preset in lab.presets],
            "actions": [text(action.title) for action in lab.actions],
            "challenges": [challenge.id for challenge in lab.challenges],
            "compares": compare.offered(lab),
            **settings.offer(lab.codes.values(), Reader(self.lang)),
            "words": {name: text(word) for name, word in WORDS.items()},
        }

    def handle(self, request: Any, files: Sequence[Any] = ()) -> Reply | None:
        """The one way in, for whatever a page sends."""
        if not isinstance(request, dict):
            return None
        if request.get("type") in errands.KINDS:
            message, returned = errands.run(self, request, files)
        else:
            message, returned = self.answer(request), []
        return Reply({"id": request.get("id"), **message}, returned)

    def assign(self, values: Mapping[str, Any]) -> Json | None:
        """Set the inputs from Python. If that changes them, the page must be sent the message returned."""
        if values == self.state.values:
            return None
        self.state = replace(self.state, values=dict(values))
        return {"type": "state", "state": asdict(self.state)}

    def answer(self, request: Mapping[str, Any]) -> Json:
        """The views that a request asks for, each as a patch on the one before."""
        views = self._views(request)
        have, patches = request.get("have"), []
        before = self.first if have == "first" else self._sent[1] if have == self._sent[0] else None
        for after in views:
            patches.append(difference(before, after))
            before = after
        self._sent = request.get("id"), views[-1]
        self.state = State(**views[-1]["state"])
        return {"patches": patches}

    def _views(self, request: Mapping[str, Any]) -> list[Json]:
        state, pinned, beside = self.state, None, request.get("compare") is True
        try:
            try:
                state = self.read(request["state"])
                pinned = self._pinned(request.get("pin"))
                for kind, *values in request.get("changes", [])[:MAX_CHANGES]:
                    state = self._changed(state, kind, *values)
                    if kind == "set" and isinstance(item := self.lab.input(values[0]), Choice):
                        state = state.setting(self.lab, dict.fromkeys(item.resets))
                    if kind in ("set", "code", "action", "preset"):
                        state = state.settled(self.lab)
                if sweep := request.get("sweep"):
                    frames = [self._changed(state, "set", sweep["name"], v) for v in sweep["values"][:MAX_FRAMES]]
                else:
                    frames = [state]
            except (LookupError, TypeError, AttributeError, ValueError) as error:
                raise error if isinstance(error, InputError) else unreadable() from None
        except InputError as error:
            return [{**self._view(state, pinned, beside), "notice": Reader(self.lang, state.units).text(error.message)}]
        moving = request.get("moving") is True
        return [self._view(frame, pinned, beside, moving) for frame in frames or [state]]

    def _view(self, state: State, pinned: State | None, beside: bool = False, moving: bool = False) -> Json:
        ghost = None
        if pinned:
            pinned = replace(pinned, units=state.units)
            if not self._pin or self._pin[0] != pinned:
                self._pin = pinned, view(self.lab, pinned, self.lang, own=self.own)
            ghost = self._pin[1]
        reader, shown = (
            Reader(self.lang, state.units),
            view(self.lab, state, self.lang, own=self.own, pinned=ghost, compare=beside, moving=moving),
        )
        return {
            **shown,
            "pinned": caption(ghost, shown, reader) if ghost else None,
            "own": self._own.findings(reader) if self._own else None,
            "notice": None,
        }

    def _pinned(self, raw: Any) -> State | None:
        return self.read(raw) if raw else None

    def read(self, raw: Mapping[str, Any]) -> State:
        state = self._changed(self._changed(State(), "code", raw["code"]), "units", raw["units"])
        parked = state
        for name, value in raw["values"].items():
            state = self._changed(state, "set", name, value)
        for name, value in raw.get("parked", {}).items():
            parked = self._changed(parked, "set", name, value)
        return replace(state, parked=parked.values)

    def _changed(self, state: State, kind: str, *values: Any) -> State:
        lab = self.lab
        match kind, values:
            case "set", (str(name), None):
                return state.setting(lab, {lab.input(name).name: None})
            case "set", (str(name), str() | int() | float() as value):
                item = lab.input(name)
                try:
                    return state.setting(lab, {name: lab.accept(name, value, state.units)})
                except InputError:
                    return state.setting(lab, {item.name: str(value)[:MAX_TEXT]})
            case "code", (str(code),) if code.split(",")[0] in codes.CODES:
                return replace(state, code=codes.find(code, lab.needs).spec)
            case "units", (str(units),) if units in SYSTEMS:
                return replace(state, units=units)
            case "preset", (int(index),):
                preset = lab.presets[index]
                rules = codes.find(state.code)
                spec = (codes.find(preset.code).using(bars=rules.bars.id) if preset.code else rules).spec
                return State(spec, state.units, lab.as_written(preset.values, spec))
            case "action", (int(index),):
                action = lab.actions[index]
                kept = {name: lab.accept(name, value, state.units) for name, value in state.values.items()}
                with guarded():
                    return state.setting(lab, action.run(lab.case(kept, state.code, self.own)))
            case "challenge", (str(name),):
                (challenge,) = (each for each in lab.challenges if each.id == name)
                return State(state.code, state.units, challenge.opening(lab, state.code))
            case "state", (dict(raw),):
                return self.read(raw)
            case "link", (str(query),):
                try:
                    return link.read(lab, query)
                except InputError as error:
                    why = error.message
                raise InputError(_("The link could not be used, so the lab shows its defaults. {why}", why=why))
            case "reset", ():
                return replace(state, values=self.start.values, parked={})
            case "refresh", ():
                return state
        raise unreadable()
