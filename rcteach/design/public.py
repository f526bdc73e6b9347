"""All that `rcteach.design` promises. Its other modules are internal."""

from rcteach.core.member import NMM
from rcteach.core.record import Check
from rcteach.design.flexure.check import FlexureCheck, UniformLoad, check_flexure
from rcteach.design.flexure.section import BeamSection
from rcteach.design.flexure.steel import BeamBrief, FlexureDesign, design_flexure
from rcteach.design.forces import Forces
from rcteach.design.result import Result

__all__ = [
    "NMM",
    "BeamBrief",
    "BeamSection",
    "Check",
    "FlexureCheck",
    "FlexureDesign",
    "Forces",
    "Result",
    "UniformLoad",
    "check_flexure",
    "design_flexure",
]
