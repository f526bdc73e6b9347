"""The two sets of design rules behind one interface.

`CODES["eit"].flexure` is the module `codes/eit/flexure.py`. Its twin in `codes/aci318_19/` has the same `__all__`.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from importlib import import_module
from types import ModuleType, SimpleNamespace
from typing import Any

from rcteach.core.formula import Formula
from rcteach.core.text import Msg, _, sym


@dataclass(frozen=True)
class Code:
    """`also` names its editions in other units, by the module that holds each one's `CHANGES`."""

    id: str
    name: Msg
    caveat: Msg
    also: Mapping[str, Msg] = field(default_factory=dict, compare=False)
    changes: Mapping[str, Mapping[str, Any]] = field(default_factory=dict, compare=False)

    def _module(self, name: str) -> ModuleType:
        return import_module(f"{__name__}.{self.id.replace('-', '_')}.{name}")

    @cached_property
    def editions(self) -> tuple[Code, ...]:
        """The same rules with other constants."""
        return tuple(
            Code(self.id, name, self.caveat, changes=self._module(module).CHANGES) for module, name in self.also.items()
        )

    @cached_property
    def restated(self) -> dict[Formula, Formula]:
        """For each formula that this edition changes, the one that takes its place."""
        return {
            getattr(self._module(topic), name): changed
            for topic, changes in self.changes.items()
            for name, changed in changes.items()
            if isinstance(changed, Formula)
        }

    def __getattr__(self, topic: str) -> Any:
        if topic.startswith("_"):
            raise AttributeError(topic)
        rules: Any = self._module(topic)
        if topic in self.changes:
            rules = SimpleNamespace(**{**vars(rules), **self.changes[topic]})
        self.__dict__[topic] = rules
        return rules


EIT = Code(
    "eit",
    _("EIT"),
    _("EIT here is EIT 1008-38, the strength design of Thai textbooks, not the 2021 standard EIT 011008-21."),
)
ACI = Code(
    "aci318-19",
    sym("ACI 318-19"),
    _("The ACI 318-19 clauses follow its SI edition and come from secondary sources: check the code's own text."),
    also={"inch_pound": _("ACI's inch-pound edition")},
)
CODES = {code.id: code for code in (EIT, ACI)}
