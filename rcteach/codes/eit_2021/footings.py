"""Today's Thai rules: footings and pile caps, which are ACI 318-11's with the regulation's φ."""

from rcteach.codes.aci318 import footings
from rcteach.codes.eit_2021.sources import CONTROLLED, PARENT, UNCONTROLLED


class Footings(footings.Footings):
    phi = CONTROLLED.tied
    cover_clause = depth_clause = dowel_clause = band_clause = bearing_clause = PARENT


class UncontrolledFootings(Footings):
    phi = UNCONTROLLED.tied
    cover = 1.2 * Footings.cover
