"""ACI 318-19: stopping bars."""

from rcteach.codes.aci318 import cutoff
from rcteach.core.formula import formula, least
from rcteach.core.units import INCH, Area, Force, Length, Ratio, Stress


@formula("V_cut", ref="ACI 318-19 §9.7.3.5")
def V_cut(phiVn: Force, doubled: Ratio) -> Force:
    """The greatest shear at which a bar may stop in a tension zone. `doubled`: twice the steel needed goes on."""
    return 3 * phiVn / 4 if doubled else 2 * phiVn / 3


@formula("s_extra", units="si", ref="ACI 318-19 §9.7.3.5")
def extra_spacing(Av: Area, fyt: Stress, b: Length, d: Length, beta_b: Ratio) -> Length:
    """Of the stirrups added over the last 0.75·d of a cut bar. `beta_b` is the share of the steel that is cut."""
    return least(Av * fyt / (0.41 * b), d / (8 * beta_b))


class Cutoff(cutoff.Cutoff):
    extension_clause = "ACI 318-19 §9.7.3.3"
    positive_clause = "ACI 318-19 §9.7.3.8.3"
    negative_clause = "ACI 318-19 §9.7.3.8.4"
    V_cut = V_cut
    extra_spacing = extra_spacing


@formula("s_extra", units="us", ref=extra_spacing.ref)
def extra_spacing_inch_pound(Av: Area, fyt: Stress, b: Length, d: Length, beta_b: Ratio) -> Length:
    return least(Av * fyt / (60 * b), d / (8 * beta_b))


class InchPoundCutoff(Cutoff):
    into_support = 6 * INCH
    extra_spacing = extra_spacing_inch_pound
