"""Today's Thai rules: EIT 011008-21, which follows ACI 318-11, with the Ministerial Regulation B.E. 2566."""

from rcteach.codes.aci318.continuity import MomentCoefficients, Redistribution
from rcteach.codes.aci318_19.cutoff import Cutoff
from rcteach.codes.code import Code
from rcteach.codes.eit.detailing import Detailing
from rcteach.codes.eit_2021.bond import Bond
from rcteach.codes.eit_2021.columns import Columns
from rcteach.codes.eit_2021.flexure import Flexure
from rcteach.codes.eit_2021.footings import Footings
from rcteach.codes.eit_2021.loads import Loads
from rcteach.codes.eit_2021.materials import Materials, Safety
from rcteach.codes.eit_2021.serviceability import Serviceability
from rcteach.codes.eit_2021.shear import Shear
from rcteach.codes.eit_2021.slabs import DirectDesign, Punching, Slabs
from rcteach.codes.eit_2021.slenderness import Slenderness
from rcteach.codes.eit_2021.sources import REF
from rcteach.codes.eit_2021.strut_and_tie import StrutAndTie
from rcteach.codes.eit_2021.textbook import Textbook
from rcteach.codes.eit_2021.torsion import Torsion
from rcteach.codes.eit_2021.uncontrolled import CONTROL
from rcteach.core.text import _


class Eit2021(Code):
    id = "eit-2021"
    name = _("EIT 2021")
    ref = REF
    caveat = _(
        "EIT 011008-21 and the Ministerial Regulation B.E. 2566 were gathered at second hand: check their own text. "
        "The change of φ with strain, slenderness and strut-and-tie are ACI 318-11's, with the regulation's factors. "
        "A step that cites EIT 1008-38 or ACI 318-19 is taken to be the same here."
    )
    options = (*Code.options, CONTROL)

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
    moment_coefficients = MomentCoefficients("ACI 318-11 §8.3.3")
    redistribution = Redistribution("ACI 318-11 §8.4", moment_coefficients)
    columns = Columns()
    footings = Footings()
    slenderness = Slenderness()
    serviceability = Serviceability()
    textbook = Textbook()
