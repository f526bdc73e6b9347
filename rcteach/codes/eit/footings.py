"""EIT: footings and pile caps."""

from rcteach.codes.aci318 import footings


class Footings(footings.Footings):
    phi = 0.70
    cover_clause = depth_clause = dowel_clause = band_clause = bearing_clause = "EIT 1008-38"
