"""EIT 011008-21: the materials. Its kgf form takes 10 ksc for 1 MPa."""

from rcteach.codes.eit import materials
from rcteach.codes.eit_2021.sources import REF
from rcteach.codes.strengths import Range
from rcteach.core.units import KSC

Es = 2.0e6 * KSC


class Materials(materials.Materials):
    Es = Es


class Safety(materials.Safety):
    Es = Es
    concrete = Range(name="fc", symbol="f′_c", least=180 * KSC, clause=REF)
    steel = Range(name="fy", symbol="f_y", most=5_600 * KSC, clause=REF)
