"""How students go wrong under EIT 011008-21."""

from rcteach.codes.eit import textbook
from rcteach.core.text import _


class Textbook(textbook.Textbook):
    margin_slip = 0.75, _("0.75·ρ_b was the limit of EIT 1008-38. Today's standard asks for ε_t ≥ 0.004.")
