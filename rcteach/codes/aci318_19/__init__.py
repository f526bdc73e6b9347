"""ACI 318-19, in its SI edition unless the reader chooses the inch-pound edition's constants."""

from rcteach.codes.aci318.continuity import MomentCoefficients, Redistribution
from rcteach.codes.aci318_19.bond import Bond, InchPoundBond
from rcteach.codes.aci318_19.columns import Columns, InchPoundColumns
from rcteach.codes.aci318_19.cutoff import Cutoff, InchPoundCutoff
from rcteach.codes.aci318_19.detailing import Detailing
from rcteach.codes.aci318_19.flexure import Flexure, InchPoundFlexure
from rcteach.codes.aci318_19.footings import Footings
from rcteach.codes.aci318_19.loads import Loads
from rcteach.codes.aci318_19.materials import InchPoundMaterials, InchPoundSafety, Materials, Safety
from rcteach.codes.aci318_19.serviceability import InchPoundServiceability, Serviceability
from rcteach.codes.aci318_19.shear import InchPoundShear, Shear
from rcteach.codes.aci318_19.slabs import (
    DirectDesign,
    InchPoundDirectDesign,
    InchPoundPunching,
    InchPoundSlabs,
    Punching,
    Slabs,
)
from rcteach.codes.aci318_19.slenderness import InchPoundSlenderness, Slenderness
from rcteach.codes.aci318_19.strut_and_tie import InchPoundStrutAndTie, StrutAndTie
from rcteach.codes.aci318_19.textbook import Textbook
from rcteach.codes.aci318_19.torsion import InchPoundTorsion, Torsion
from rcteach.codes.code import TOPICS, Code
from rcteach.codes.options import Option
from rcteach.core.text import _, sym


def _inch_pound(_code: Code, _choice: str) -> dict[str, object]:
    return {name: value for name, value in vars(InchPound).items() if name in (*TOPICS, "name", "caveat")}


CONSTANTS = Option(
    name="constants",
    label=_("the edition's constants"),
    default="si",
    choices={"si": sym("SI"), "inch-pound": _("inch-pound")},
    changes=_inch_pound,
)


class Aci318_19(Code):
    id = "aci318-19"
    name = sym("ACI 318-19")
    ref = "ACI 318-19"
    caveat = _(
        "The ACI 318-19 clauses follow its SI edition and come from secondary sources: check the code's own text."
    )
    options = (*Code.options, CONSTANTS)

    safety = Safety()
    materials = Materials()
    loads = Loads()
    detailing = Detailing()
    flexure = Flexure()
    shear = Shear()
    torsion = Torsion()
    slabs = Slabs()
    direct_design = DirectDesign()
    punching = Punching()
    strut_and_tie = StrutAndTie()
    bond = Bond()
    cutoff = Cutoff()
    moment_coefficients = MomentCoefficients("ACI 318-19 §6.5")
    redistribution = Redistribution("ACI 318-19 §6.6.5", moment_coefficients)
    columns = Columns()
    footings = Footings()
    slenderness = Slenderness()
    serviceability = Serviceability()
    textbook = Textbook()

    @property
    def printings(self) -> tuple[Code, ...]:
        return (self.using(constants="si" if CONSTANTS.name in self.chosen else "inch-pound"),)


class InchPound(Aci318_19):
    """Its constants are not conversions of the SI edition's, and differ from them by up to 2.5 %."""

    name = _("ACI's inch-pound edition")
    caveat = _("The ACI 318-19 clauses follow its inch-pound edition, from recall: check the code's own text.")

    safety = InchPoundSafety()
    materials = InchPoundMaterials()
    flexure = InchPoundFlexure()
    shear = InchPoundShear()
    torsion = InchPoundTorsion()
    slabs = InchPoundSlabs()
    direct_design = InchPoundDirectDesign()
    punching = InchPoundPunching()
    strut_and_tie = InchPoundStrutAndTie()
    bond = InchPoundBond()
    cutoff = InchPoundCutoff()
    columns = InchPoundColumns()
    slenderness = InchPoundSlenderness()
    serviceability = InchPoundServiceability()


INCH_POUND = InchPound()
