"""All that `rcteach.design` promises. Its other modules are internal."""

from rcteach.codes import choose_code
from rcteach.core.member import NMM
from rcteach.core.record import Check
from rcteach.design.anchorage import Anchorage, AnchoredBar, anchor_bar
from rcteach.design.building.brief import Building
from rcteach.design.building.members import BuildingDesign
from rcteach.design.building.procedure import design_building
from rcteach.design.columns.biaxial import BiaxialForces
from rcteach.design.columns.check import ColumnCheck, InteractionDiagram, check_column, interaction_diagram
from rcteach.design.columns.section import ColumnSection
from rcteach.design.columns.steel import ColumnBrief, ColumnDesign, design_column
from rcteach.design.continuous.analysis import LineForces, analyse_line
from rcteach.design.continuous.coefficients import ByCoefficients, by_coefficients
from rcteach.design.continuous.deflection import LineDeflection, deflect_line
from rcteach.design.continuous.hinges import Hinging, HingingBeam, load_to_hinges
from rcteach.design.continuous.line import BeamLine, Column, Panel, PointLoad, Span, Support
from rcteach.design.continuous.redistribution import redistribute
from rcteach.design.continuous.steel import LineDesign, LineSteel, design_line
from rcteach.design.continuous.two_cycle import TwoCycle, two_cycle
from rcteach.design.cutoff.beam import CutBeam
from rcteach.design.cutoff.envelopes import SpanEnvelope, UniformSpan
from rcteach.design.cutoff.procedure import CutOff, cut_off
from rcteach.design.flexure.check import FlexureCheck, UniformLoad, check_flexure
from rcteach.design.flexure.flange import FlangeWidth, FloorBeam, flange_width
from rcteach.design.flexure.section import BeamSection
from rcteach.design.flexure.steel import BeamBrief, FlexureDesign, design_flexure
from rcteach.design.footings.cap import CapDesign, PileCap, design_pile_cap
from rcteach.design.footings.combined import CombinedDesign, CombinedFooting, design_combined_footing
from rcteach.design.footings.loads import FactoredLoads, ServiceLoads
from rcteach.design.footings.soil import LoadedBase, Soil, SoilCheck, check_soil
from rcteach.design.footings.spread import FootingDesign, SpreadFooting, design_footing
from rcteach.design.footings.wall import WallDesign, WallFooting, design_wall_footing
from rcteach.design.forces import Forces
from rcteach.design.result import Result
from rcteach.design.sections.curvature import CurvePoint, SectionCurve, moment_curvature
from rcteach.design.sections.polygon import PolygonSection
from rcteach.design.sections.strength import SectionCheck, check_section
from rcteach.design.service.cracks import CrackCheck, ServiceMoment, check_cracks
from rcteach.design.service.deflection import DeflectionCheck, InService, check_deflection
from rcteach.design.shear.diagram import ShearDiagram
from rcteach.design.shear.section import ShearCheck, WebSection, check_shear
from rcteach.design.shear.stirrups import StirrupDesign, design_stirrups
from rcteach.design.slabs.flat_plate import FlatPlate, FlatPlateDesign, design_flat_plate
from rcteach.design.slabs.one_way import OneWayDesign, OneWaySlab, design_one_way
from rcteach.design.slabs.punching import PunchingCheck, PunchingLoad, SlabColumn, check_punching
from rcteach.design.slabs.strip import Strip, StripDesign, design_strip
from rcteach.design.slabs.two_way import TwoWayDesign, TwoWayPanel, design_two_way
from rcteach.design.slender.check import SlenderCheck, check_slender_column
from rcteach.design.slender.member import SlenderColumn, Sway
from rcteach.design.torsion.cage import TorsionDesign, design_torsion
from rcteach.design.torsion.section import Torque, TorsionSection
from rcteach.design.trusses.check import TrussCheck, check_truss
from rcteach.design.trusses.deep_beam import DeepBeam
from rcteach.design.trusses.deep_check import DeepBeamCheck, check_deep_beam
from rcteach.design.trusses.model import Duct, Hanger, Node, Opening, Tie, TrussModel
from rcteach.design.working_stress.beam import WorkingBeam, WorkingDesign, design_working_beam
from rcteach.design.working_stress.column import WorkingColumn, WorkingColumnCheck, check_working_column
from rcteach.design.working_stress.web import WorkingStirrups, WorkingWeb, design_working_stirrups

__all__ = [
    "Anchorage",
    "AnchoredBar",
    "BeamBrief",
    "BeamLine",
    "BeamSection",
    "BiaxialForces",
    "Building",
    "BuildingDesign",
    "ByCoefficients",
    "CapDesign",
    "Check",
    "Column",
    "ColumnBrief",
    "ColumnCheck",
    "ColumnDesign",
    "ColumnSection",
    "CombinedDesign",
    "CombinedFooting",
    "CrackCheck",
    "CurvePoint",
    "CutBeam",
    "CutOff",
    "DeepBeam",
    "DeepBeamCheck",
    "DeflectionCheck",
    "Duct",
    "FactoredLoads",
    "FlangeWidth",
    "FlatPlate",
    "FlatPlateDesign",
    "FlexureCheck",
    "FlexureDesign",
    "FloorBeam",
    "FootingDesign",
    "Forces",
    "Hanger",
    "Hinging",
    "HingingBeam",
    "InService",
    "InteractionDiagram",
    "LineDeflection",
    "LineDesign",
    "LineForces",
    "LineSteel",
    "LoadedBase",
    "NMM",
    "Node",
    "OneWayDesign",
    "OneWaySlab",
    "Opening",
    "Panel",
    "PileCap",
    "PointLoad",
    "PolygonSection",
    "PunchingCheck",
    "PunchingLoad",
    "Result",
    "SectionCheck",
    "SectionCurve",
    "ServiceLoads",
    "ServiceMoment",
    "ShearCheck",
    "ShearDiagram",
    "SlabColumn",
    "SlenderCheck",
    "SlenderColumn",
    "Soil",
    "SoilCheck",
    "Span",
    "SpanEnvelope",
    "SpreadFooting",
    "StirrupDesign",
    "Strip",
    "StripDesign",
    "Support",
    "Sway",
    "Tie",
    "Torque",
    "TorsionDesign",
    "TorsionSection",
    "TrussCheck",
    "TrussModel",
    "TwoCycle",
    "TwoWayDesign",
    "TwoWayPanel",
    "UniformLoad",
    "UniformSpan",
    "WallDesign",
    "WallFooting",
    "WebSection",
    "WorkingBeam",
    "WorkingColumn",
    "WorkingColumnCheck",
    "WorkingDesign",
    "WorkingStirrups",
    "WorkingWeb",
    "analyse_line",
    "anchor_bar",
    "by_coefficients",
    "check_column",
    "check_cracks",
    "check_deep_beam",
    "check_deflection",
    "check_flexure",
    "check_punching",
    "check_section",
    "check_shear",
    "check_slender_column",
    "check_soil",
    "check_truss",
    "check_working_column",
    "choose_code",
    "cut_off",
    "deflect_line",
    "design_building",
    "design_column",
    "design_combined_footing",
    "design_flat_plate",
    "design_flexure",
    "design_footing",
    "design_line",
    "design_one_way",
    "design_pile_cap",
    "design_stirrups",
    "design_strip",
    "design_torsion",
    "design_two_way",
    "design_wall_footing",
    "design_working_beam",
    "design_working_stirrups",
    "flange_width",
    "interaction_diagram",
    "load_to_hinges",
    "moment_curvature",
    "redistribute",
    "two_cycle",
]
