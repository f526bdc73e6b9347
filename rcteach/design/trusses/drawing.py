"""A truss as its reader draws it, and the line of text that holds it: `C:200 D:1200:300 AB AD BD`.

`D:1200:300` is a node and its x and y. `C:200` is one of the region's own nodes and its distance from its plate. Both
are in whole mm, whatever the reader's units. `AB` is a member, and `-` alone is an empty drawing.
"""

from __future__ import annotations

import re
from dataclasses import dataclass

from rcteach.core.text import InputError, _, quoted
from rcteach.core.typed import normalise

MOST_NODES, MOST_MEMBERS = 40, 80
LONGEST = 1500  # characters
_NAME = "[A-Z][0-9]?"
_NODE = re.compile(f"({_NAME}):(-?[0-9]{{1,5}})(?::(-?[0-9]{{1,5}}))?")
_MEMBER = re.compile(f"({_NAME})({_NAME})")


@dataclass(frozen=True)
class Drawing:
    """Each of `places` is a node's name, with its x and y or else with its distance from its plate."""

    places: tuple[tuple[str, tuple[int, ...]], ...] = ()
    members: tuple[tuple[str, str], ...] = ()

    def __str__(self) -> str:
        nodes = [":".join(map(str, (name, *numbers))) for name, numbers in self.places]
        return " ".join([*nodes, *map("".join, self.members)]) or "-"


def too_large(*, nodes: int = MOST_NODES, members: int = MOST_MEMBERS) -> InputError:
    return InputError(_("A truss may have at most {nodes} nodes and {members} members.", nodes=nodes, members=members))


def read_drawing(name: str, text: str, _system: str = "si") -> Drawing:
    if len(text) > LONGEST:
        raise too_large()
    places: dict[str, tuple[int, ...]] = {}
    members: set[tuple[str, str]] = set()
    words = normalise(text).upper().replace(",", " ").split()
    for word in [] if words == ["-"] else words:
        if node := _NODE.fullmatch(word):
            if node[1] in places:
                raise InputError(_("{name} is given twice.", name=quoted(node[1])))
            places[node[1]] = tuple(int(number) for number in node.groups()[1:] if number)
        elif (member := _MEMBER.fullmatch(word)) and member[1] != member[2]:
            members.add((min(member[1], member[2]), max(member[1], member[2])))
        else:
            message = _(
                "{name}: {text} is neither a member, such as AB, nor a node with its x and y in whole mm, such as "
                "E:1200:300.",
                name=name,
                text=quoted(word),
            )
            raise InputError(message)
    if len(places) > MOST_NODES or len(members) > MOST_MEMBERS:
        raise too_large()
    return Drawing(tuple(sorted(places.items())), tuple(sorted(members)))
