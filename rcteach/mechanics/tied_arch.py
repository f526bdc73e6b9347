"""Half of a deep beam as a tied arch: a strut from the load, a chord of depth wc on top, and a tie below.

Each `shear_…` is the support's shear at which one part reaches its strength.
"""

from rcteach.core.formula import atan, formula, greatest, sin, sqrt, tan
from rcteach.core.units import Angle, Area, Force, Length, Ratio, Stress


@formula("w_c")
def chord_depth(d: Length, V: Force, a: Length, fce: Stress, b: Length) -> Length:
    """The least depth of chord that carries the moment V·a."""
    return d - sqrt(greatest(d**2 - 2 * V * a / (fce * b), 0))


@formula("z")
def lever_arm(d: Length, wc: Length) -> Length:
    return d - wc / 2


@formula("θ")
def strut_angle(z: Length, a: Length) -> Angle:
    return atan(z / a)


@formula("z")
def rise(a: Length, theta: Angle) -> Length:
    return a * tan(theta)


@formula("ε_s")
def tie_strain(T: Force, As: Area, Es: Stress) -> Ratio:
    return T / (As * Es)


@formula("l_a", names={"w1": "w_1", "w3": "w_3"})
def anchored_length(end: Length, cover: Length, w1: Length, w3: Length, theta: Angle) -> Length:
    """From where the tie's axis enters the strut to the bars' ends; `end` is the concrete beyond the bearing."""
    return end - cover + w1 + w3 / (2 * tan(theta))


@formula("V")
def shear_by_strut(fce: Stress, b: Length, w: Length, theta: Angle) -> Force:
    return fce * b * w * sin(theta)


@formula("V")
def shear_by_bearing(fce: Stress, b: Length, w: Length) -> Force:
    return fce * b * w


@formula("V")
def shear_by_chord(fce: Stress, b: Length, w: Length, theta: Angle) -> Force:
    return fce * b * w * tan(theta)


@formula("V")
def shear_by_tie(As: Area, fy: Stress, theta: Angle) -> Force:
    return As * fy * tan(theta)


@formula("V")
def shear_at_yield(As: Area, fy: Stress, d: Length, fce: Stress, b: Length, a: Length) -> Force:
    """The chord, at the stress fce, is just deep enough to balance the yielding tie."""
    return As * fy * (d - As * fy / (2 * fce * b)) / a


@formula("V")
def shear_by_anchorage(As: Area, fy: Stress, la: Length, ld: Length, theta: Angle) -> Force:
    """A bar's stress is taken to grow evenly along its development length."""
    return As * fy * (la / ld) * tan(theta)
