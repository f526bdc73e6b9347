"""Eurocode 2, EN 1992-1-1:2004, with the recommended values. So far it covers beams in bending."""

from rcteach.codes.code import Code
from rcteach.codes.ec2 import bond as anchorage
from rcteach.codes.ec2 import columns as short_columns
from rcteach.codes.ec2 import serviceability as service
from rcteach.codes.ec2 import shear as webs
from rcteach.codes.ec2 import slabs as floors
from rcteach.codes.ec2 import strut_and_tie as trusses
from rcteach.codes.ec2 import torsion as tubes
from rcteach.codes.ec2.continuity import Redistribution
from rcteach.codes.ec2.cutoff import Cutoff
from rcteach.codes.ec2.detailing import Detailing
from rcteach.codes.ec2.flexure import Flexure
from rcteach.codes.ec2.footings import Footings
from rcteach.codes.ec2.loads import Loads
from rcteach.codes.ec2.materials import Safety
from rcteach.codes.ec2.options import ALPHA_CC
from rcteach.codes.ec2.punching import Punching
from rcteach.codes.ec2.slenderness import Slenderness
from rcteach.codes.ec2.textbook import Textbook
from rcteach.core.text import _


class Ec2(Code):
    id = "ec2"
    name = _("Eurocode 2")
    ref = "EN 1992-1-1"
    caveat = _(
        "Eurocode 2 here is EN 1992-1-1:2004 with its recommended values, from secondary sources: national annexes "
        "differ."
    )
    notation = {"f′_c": "f_ck", "f_y": "f_yk", "M_u": "M_Ed", "M_n": "M_Rd", "φM_n": "M_Rd", "w_u": "w_Ed",
                "w_D": "g_k", "w_L": "q_k", "R_n": "R", "c": "x", **short_columns.NOTATION,
                **anchorage.NOTATION, **webs.NOTATION, **tubes.NOTATION,
                **floors.NOTATION, **trusses.NOTATION, **service.NOTATION}  # fmt: skip
    options = (*Code.options, ALPHA_CC)
    usual = {"bars": "metric"}

    safety = partial_factors = Safety()
    loads = Loads()
    detailing = Detailing()
    flexure = Flexure()
    textbook = Textbook()
    shear = webs.Shear()
    torsion = tubes.Torsion()
    slabs = floors.Slabs()
    punching = Punching()
    strut_and_tie = trusses.StrutAndTie()
    bond = anchorage.Bond()
    cutoff = Cutoff()
    redistribution = Redistribution()
    serviceability = service.Serviceability()
    columns = short_columns.Columns()
    footings = Footings()
    slenderness = Slenderness()
