"""The two sets of design rules behind one interface.

`CODES["eit"].flexure` is the module `codes/eit/flexure.py`. Its twin in `codes/aci318_19/` has the same `__all__`.
"""

from __future__ import annotations

from dataclasses import dataclass
from importlib import import_module
from typing import Any

from rcteach.core.text import Msg, _, sym


@dataclass(frozen=True)
class Code:
    id: str
    name: Msg
    caveat: Msg

    def __getattr__(self, topic: str) -> Any:
        if topic.startswith("_"):
            raise AttributeError(topic)
        module = self.__dict__[topic] = import_module(f"{__name__}.{self.id.replace('-', '_')}.{topic}")
        return module


EIT = Code(
    "eit",
    _("EIT"),
    _("EIT here is EIT 1008-38, the strength design of Thai textbooks, not the 2021 standard EIT 011008-21."),
)
ACI = Code(
    "aci318-19",
    sym("ACI 318-19"),
    _("The ACI 318-19 clauses follow its SI edition and come from secondary sources: check the code's own text."),
)
CODES = {code.id: code for code in (EIT, ACI)}
