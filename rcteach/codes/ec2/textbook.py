"""How students go wrong under Eurocode 2."""

from __future__ import annotations

from rcteach import codes
from rcteach.codes.code import Code
from rcteach.core.text import _


class Textbook:
    units = "si"
    margin_slip = 0.75, _("0.75·ρ_b is EIT's limit. Eurocode 2 limits the depth of the neutral axis instead.")

    @property
    def mistaken_for(self) -> Code:
        return codes.find("aci318-19")
