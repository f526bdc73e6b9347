"""ACI 318-19, in its SI edition."""

from rcteach.codes.aci318_19.bond import Bond, InchPoundBond
from rcteach.codes.aci318_19.columns import Columns, InchPoundColumns
from rcteach.codes.aci318_19.cutoff import Cutoff
from rcteach.codes.aci318_19.detailing import Detailing
from rcteach.codes.aci318_19.flexure import Flexure, InchPoundFlexure
from rcteach.codes.aci318_19.loads import Loads
from rcteach.codes.aci318_19.materials import InchPoundMaterials, InchPoundSafety, Materials, Safety
from rcteach.codes.aci318_19.serviceability import InchPoundServiceability, Serviceability
from rcteach.codes.aci318_19.shear import InchPoundShear, Shear
from rcteach.codes.aci318_19.slenderness import InchPoundSlenderness, Slenderness
from rcteach.codes.aci318_19.strut_and_tie import StrutAndTie
from rcteach.codes.aci318_19.textbook import Textbook
from rcteach.codes.code import Code
from rcteach.core.text import _, sym


class Aci318_19(Code):
    id = "aci318-19"
    name = sym("ACI 318-19")
    ref = "ACI 318-19"
    caveat = _(
        "The ACI 318-19 clauses follow its SI edition and come from secondary sources: check the code's own text."
    )

    safety = Safety()
    materials = Materials()
    loads = Loads()
    detailing = Detailing()
    flexure = Flexure()
    shear = Shear()
    strut_and_tie = StrutAndTie()
    bond = Bond()
    cutoff = Cutoff()
    columns = Columns()
    slenderness = Slenderness()
    serviceability = Serviceability()
    textbook = Textbook()

    @property
    def printings(self) -> tuple[Code, ...]:
        return (INCH_POUND,)


class InchPound(Aci318_19):
    """Its constants are not conversions of the SI edition's, and differ from them by up to 2.5 %."""

    name = _("ACI's inch-pound edition")

    safety = InchPoundSafety()
    materials = InchPoundMaterials()
    flexure = InchPoundFlexure()
    shear = InchPoundShear()
    bond = InchPoundBond()
    columns = InchPoundColumns()
    slenderness = InchPoundSlenderness()
    serviceability = InchPoundServiceability()


INCH_POUND = InchPound()
