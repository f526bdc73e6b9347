"""How students go wrong under ACI 318-19."""

from __future__ import annotations

from rcteach import codes
from rcteach.codes.code import Code
from rcteach.core.text import _


class Textbook:
    units = "si"
    margin_slip = 0.75, _("0.75·ρ_b is EIT's limit. ACI 318-19 asks for ε_t ≥ ε_y + 0.003.")

    @property
    def mistaken_for(self) -> Code:
        return codes.find("eit")
