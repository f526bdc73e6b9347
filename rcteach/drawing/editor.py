"""What a panel declares so that its reader can draw nodes and members on it. desks/static/editor.js does the rest."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from rcteach.core.text import Msg, Reader, _

WORDS = {
    "add": _("Add a node"),
    "remove": _("Delete"),
    "undo": _("Undo"),
    "redo": _("Redo"),
    "clear": _("Clear"),
    "save": _("Save the model"),
    "open": _("Open a model"),
    "node": _("Node"),
    "member": _("Member"),
    "idle": _("Tap a node to start a member, or the concrete to add a node. Drag a node to move it."),
    "joining": _("Tap another node, or the concrete, to join it to this one. Tap this one again to stop."),
    "chosen": _("This member is chosen: you can delete it."),
    "unreadable": _("That file is not a model saved from this lab, so nothing has changed."),
    "newer": _("That model was saved by a newer release, so nothing has changed."),
}


class Fixed(NamedTuple):
    """A node that cannot be deleted. It lies `depth` from `at` along `way`, and may slide as far as `most`."""

    name: str
    at: tuple[float, float]
    way: tuple[float, float]
    depth: float
    most: float | None


@dataclass(frozen=True, kw_only=True)
class Editor:
    """The drawing is the `text` of one `input`, as `C:200 D:1200:300 AB AD`, in mm. Nodes stay within `box`.

    `full` is said at more than `nodes` or `members`. Undo reaches back for as long as the `subject` is the same.
    """

    input: str
    text: str
    subject: str
    fixed: Sequence[Fixed]
    box: tuple[float, float, float, float]
    nodes: int
    members: int
    full: Msg

    def render(self, reader: Reader) -> dict[str, Any]:
        return {
            "input": self.input,
            "text": self.text,
            "subject": self.subject,
            "fixed": [{**node._asdict(), "at": list(node.at), "way": list(node.way)} for node in self.fixed],
            "box": list(self.box),
            "most": {"nodes": self.nodes, "members": self.members},
            "words": {name: reader.text(word) for name, word in {**WORDS, "full": self.full}.items()},
        }
