"""ACI 318-19: footings and pile caps."""

from rcteach.codes.aci318 import footings


class Footings(footings.Footings):
    phi = 0.65
    cover_clause = "ACI 318-19 §20.5.1.3"
    depth_clause = "ACI 318-19 §13.3.1.2, §13.4.6.1"
    dowel_clause = "ACI 318-19 §16.3.4.1"
    band_clause = "ACI 318-19 §13.3.3.3"
    bearing_clause = "ACI 318-19 §22.8.3.2"
