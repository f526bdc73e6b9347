"""Our sections, built again in concreteproperties. A test that asks for one is skipped where that is missing."""

import numpy as np
import pytest


def corners(law, pieces):
    """The strains that cut a curve's rise into so many straight pieces, and its crushing strain."""
    return np.unique([*np.linspace(0, min((*law.kinks, law.eps_u)), pieces + 1), law.eps_u])


def peer(shape, bars, law, steel, centre, pieces=12, eps=None):
    """Its y is minus our depth. A curve is given to it as so many straight pieces; moments are about `centre`."""
    pytest.importorskip("concreteproperties", reason="concreteproperties, the oracle, is not installed on this machine")
    from concreteproperties import stress_strain_profile as profiles
    from concreteproperties.concrete_section import ConcreteSection
    from concreteproperties.material import Concrete, SteelBar
    from concreteproperties.pre import add_bar
    from sectionproperties.pre.geometry import Geometry
    from shapely import Polygon

    eps = corners(law, pieces) if eps is None else eps
    strains, stresses = eps.tolist(), law.stress(eps).tolist()
    if stresses[1] == 0:
        ultimate = profiles.RectangularStressBlock(law.fc, law.k3, law.k1, law.eps_u)
        strains, stresses = [0, law.eps_u], [0, law.fc]  # it asks for a service curve, which a block's tests never use
    else:
        ultimate = profiles.ConcreteUltimateProfile([-1.0, *strains], [0.0, *stresses], law.fc)
    tension = ([-1.0, -1.001 * law.eps_cr, -law.eps_cr], [0, 0, -law.fr]) if law.fr else ([-1.0], [0.0])
    service = profiles.ConcreteServiceProfile(
        [*tension[0], *strains, 1.0], [*tension[1], *stresses, stresses[-1]], law.eps_u
    )
    service.elastic_modulus = stresses[1] / strains[1]
    concrete = Concrete("concrete", 0, service, "grey", ultimate, law.fr)
    bar_steel = SteelBar("steel", 0, profiles.SteelElasticPlastic(steel.fy, steel.Es, 1.0), "black")
    x, y = shape.outline()
    holes = [[(across, -depth) for across, depth in ring] for ring in getattr(shape, "rings", ())[1:]]
    outline = Polygon(zip(x, -y, strict=True), holes)
    geometry = Geometry(outline, concrete)
    for x, y, area in bars:
        geometry = add_bar(geometry, area, bar_steel, x, -y)
    return ConcreteSection(geometry, moment_centroid=(centre[0], -centre[1]))
