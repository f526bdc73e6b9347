"""In a served page's kernel: what a visitor may change in an ipywidgets control, which is what its user could."""

from __future__ import annotations

import re
import sys
from contextlib import suppress
from typing import Any

import ipywidgets as w
from IPython.core.getipython import get_ipython
from ipywidgets.widgets.widget import _put_buffers
from traitlets import TraitError

from rcteach.hosts.server import WISH
from rcteach.hosts.server.outputs import log_failure

VALUED = (
    w.IntSlider, w.FloatSlider, w.FloatLogSlider, w.IntRangeSlider, w.FloatRangeSlider,
    w.IntText, w.FloatText, w.BoundedIntText, w.BoundedFloatText, w.Checkbox, w.ToggleButton,
    w.Text, w.Textarea, w.Password, w.Combobox, w.ColorPicker, w.DatePicker, w.TimePicker, w.DatetimePicker,
    w.TagsInput, w.ColorsInput, w.FloatsInput, w.IntsInput, w.FileUpload,
)  # fmt: skip
INDEXED = (
    w.Dropdown, w.RadioButtons, w.Select, w.SelectMultiple, w.ToggleButtons, w.SelectionSlider, w.SelectionRangeSlider,
)  # fmt: skip
TRAITS: tuple[tuple[tuple[type, ...], set[str]], ...] = (
    (VALUED, {"value"}),
    (INDEXED, {"index"}),
    ((w.Play,), {"value", "playing", "repeat"}),
    ((w.Tab, w.Accordion), {"selected_index"}),
)
ZOOM = re.compile(r"[xy]axis\d*\.(range(\[[01]\])?|autorange)")


def _plain(value: Any) -> bool:
    """Whether it is free of markup."""
    if isinstance(value, dict):
        return _plain(list(value.items()))
    if isinstance(value, list | tuple):
        return all(map(_plain, value))
    return not (isinstance(value, str) and "<" in value)


def _in_figure(name: str, value: Any) -> Any:
    """What a plotly FigureWidget may be told: a zoom, a click on its key or its points, or that it has been drawn."""
    match name, value:
        case "_js2py_relayout", {"relayout_data": dict(changes), "source_view_id": str(view)}:
            zoom = {key: to for key, to in changes.items() if ZOOM.fullmatch(key)}
            return {"relayout_data": zoom, "source_view_id": view} if zoom else None
        case "_js2py_restyle", {"style_data": dict(changes)} if set(changes) == {"visible"}:
            return value
        case "_js2py_pointsCallback", dict():
            return value
        case "_js2py_layoutDelta", {"layout_edit_id": int(edit)}:
            return {"layout_delta": {}, "layout_edit_id": edit}
        case "_js2py_traceDeltas", {"trace_edit_id": int(edit)}:
            return {"trace_deltas": [], "trace_edit_id": edit}
    return None


def granted(widget: w.Widget, state: dict[str, Any]) -> dict[str, Any]:
    """The part of an update that the widget's user could have made. The widget's own traits then check the values."""
    if widget.has_trait("_js2py_relayout"):
        told = {name: _in_figure(name, value) for name, value in state.items()}
        return {name: value for name, value in told.items() if value is not None and _plain(value)}
    if isinstance(widget, w.Combobox) and widget.ensure_option and state.get("value") not in widget.options:
        return {}
    names = next((names for kinds, names in TRAITS if isinstance(widget, kinds)), set())
    return {name: value for name, value in state.items() if name in names}


def hear_visitors() -> None:
    """The server passes an update on as a custom message, which changes nothing unless it is granted here."""
    shell: Any = get_ipython()
    handle_custom = w.Widget._handle_custom_msg

    def handle(widget: w.Widget, content: Any, buffers: list[Any]) -> None:
        # The cells have all run by now, so any later traceback is a callback's.
        shell.showtraceback = lambda *_args, **_options: log_failure(sys.exception())
        if getattr(widget, "disabled", False) is True:
            return
        if not (isinstance(content, dict) and WISH in content):
            handle_custom(widget, content, buffers)
            return
        state = content[WISH]
        _put_buffers(state, content.get("buffer_paths", []), buffers)
        if allowed := granted(widget, state):
            with suppress(TraitError):
                widget.set_state(allowed)

    w.Widget._handle_custom_msg = handle
