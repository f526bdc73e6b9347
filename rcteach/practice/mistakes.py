"""What to tell the maker of a mistake that turns up in many chapters."""

from rcteach.core.text import _

NO_PHI = _("You left out the strength reduction factor φ.")
H_FOR_D = _("You used the overall depth h where the effective depth d belongs.")
NO_085 = _("You left out the 0.85: the stress in the block is 0.85·f′_c, not f′_c.")
ASSUMED_YIELD = _("You assumed that the steel yields. Check its strain: here it does not reach ε_y.")
MPA_IN_KSC = _("You put MPa into a formula whose constants hold only in ksc.")
KSC_IN_MPA = _("You put ksc into a formula whose constants hold only in MPa.")
UNFACTORED = _("You used the service loads. Strength design needs the factored load.")
OTHER_FACTORS = _("Those load factors belong to the other code.")
