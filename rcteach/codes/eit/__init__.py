"""EIT 1008-38: ACI 318-89 in kgf and cm, with the minimum steel and development lengths of the next editions."""

from rcteach.codes.code import Code
from rcteach.codes.eit.bond import Bond
from rcteach.codes.eit.columns import Columns
from rcteach.codes.eit.continuity import COEFFICIENTS, REDISTRIBUTION
from rcteach.codes.eit.cutoff import Cutoff
from rcteach.codes.eit.detailing import Detailing
from rcteach.codes.eit.flexure import Flexure
from rcteach.codes.eit.footings import Footings
from rcteach.codes.eit.loads import Loads
from rcteach.codes.eit.materials import Materials, Safety
from rcteach.codes.eit.serviceability import Serviceability
from rcteach.codes.eit.shear import Shear
from rcteach.codes.eit.slabs import DirectDesign, Punching, Slabs
from rcteach.codes.eit.slenderness import Slenderness
from rcteach.codes.eit.strut_and_tie import StrutAndTie
from rcteach.codes.eit.textbook import Textbook
from rcteach.codes.eit.torsion import Torsion
from rcteach.core.text import _


class Eit(Code):
    id = "eit"
    name = _("EIT")
    ref = "EIT 1008-38"
    caveat = _("EIT here is EIT 1008-38, the strength design of Thai textbooks, not the 2021 standard EIT 011008-21.")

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
    redistribution = REDISTRIBUTION
    moment_coefficients = COEFFICIENTS
    columns = Columns()
    footings = Footings()
    slenderness = Slenderness()
    serviceability = Serviceability()
    textbook = Textbook()
