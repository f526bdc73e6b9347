"""How students go wrong under EIT."""

from __future__ import annotations

from rcteach import codes
from rcteach.codes.code import Code
from rcteach.core.text import _


class Textbook:
    units = "kgf"
    margin_slip = 1.0, _("That is ρ_b itself. The code keeps a margin below it.")

    @property
    def mistaken_for(self) -> Code:
        return codes.find("aci318-19")
