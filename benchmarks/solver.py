"""The section solver beside concreteproperties and structuralcodes (fibre): `python -m benchmarks.solver`.

All three take one 400 × 600 column with ten bars and a parabola–rectangle law, and give as many points. Each peer gets
the coarsest subdivision that brings its moments within 0.1 % of exact integration; ours is exact for this law.
Sections are built and meshed before the clock starts, and each time is the best of several.
"""

from __future__ import annotations

import math
import time
import warnings
from collections.abc import Callable
from typing import Any

import numpy as np
from structuralcodes.geometry import RectangularGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import ElasticPlastic, ParabolaRectangle
from structuralcodes.sections import BeamSection

from rcteach.mechanics.biaxial import BiaxialSection
from rcteach.mechanics.interaction import bars_round_rectangle, interaction, layers_of
from rcteach.mechanics.materials import Law, Steel
from rcteach.mechanics.moment_curvature import moment_curvature
from rcteach.mechanics.section import Section
from rcteach.mechanics.shapes import Rectangle
from tests.mechanics.oracle import peer

ACCURACY = 1e-3
LOADS = (0.0, 1.5e6, 3e6)
PEAK = 0.85 * 28
SHAPE, STEEL = Rectangle(400, 600), Steel(420, 200_000)
BARS = bars_round_rectangle(400, 600, 60, 3, 4, 491)
LAW = Law(lambda eps: PEAK * (1 - np.maximum(1 - eps / 0.002, 0) ** 2), 28, 0.003, (0.002,), order=3)
SECTION = Section(SHAPE, layers_of(BARS), LAW, STEEL)


def best(work: Callable[[], Any]) -> float:
    """In ms, over a second of trying."""
    times: list[float] = []
    while sum(times) < 1:
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times) * 1e3


def structuralcodes(integrator: str, **options: float) -> Any:
    geometry = RectangularGeometry(400, 600, GenericMaterial(0, ParabolaRectangle(PEAK, -0.002, -0.003)), concrete=True)
    steel = GenericMaterial(0, ElasticPlastic(STEEL.Es, STEEL.fy, eps_su=0.1))
    for x, y, area in BARS:
        geometry = add_reinforcement(geometry, (x, 300 - y), math.sqrt(4 * area / math.pi), steel)
    return BeamSection(geometry, integrator=integrator, **options).section_calculator


def coarsest(
    name: str, sizes: tuple[Any, ...], make: Callable[[Any], Any], error: Callable[[Any, float], float]
) -> Any:
    for size in sizes:
        made = make(size)
        worst = max(abs(error(made, P)) for P in LOADS)
        if worst <= ACCURACY:
            print(f"{name} {size}: within {worst:.3%}")
            return made
    raise SystemExit(f"{name}: never within {ACCURACY:.1%}")


def main() -> None:
    warnings.simplefilter("ignore")
    exact = structuralcodes("marin")  # it deducts no displaced concrete, so it is held to its own exact integrator
    fibre = coarsest(
        "structuralcodes, mesh size",
        (0.02, 0.01, 0.005, 0.002, 0.001, 0.0005, 0.0002, 0.0001),
        lambda size: structuralcodes("fiber", mesh_size=size),
        lambda made, P: made.calculate_bending_strength(n=-P).m_y / exact.calculate_bending_strength(n=-P).m_y - 1,
    )
    meshed = coarsest(
        "concreteproperties, pieces",
        (4, 6, 8, 12, 16, 24, 32),
        lambda pieces: peer(SHAPE, BARS, LAW, STEEL, (0, 300), pieces),
        lambda made, P: made.ultimate_bending_capacity(n=P).m_x / SECTION.ultimate(P).M - 1,
    )
    column = BiaxialSection(SHAPE, BARS, LAW, STEEL)
    step = SECTION.ultimate().curvature / 19
    tasks: dict[str, tuple[Callable[[], Any], ...]] = {
        "Mn": (SECTION.ultimate, meshed.ultimate_bending_capacity, fibre.calculate_bending_strength),
        "P–M curve, 60 points": (
            lambda: interaction(SECTION, 60).states,
            lambda: meshed.moment_interaction_diagram(n_points=60, progress_bar=False),
            lambda: fibre.calculate_nm_interaction_domain(num=60),
        ),
        "biaxial contour, 24 points": (
            lambda: column.contour(1.5e6, 24),
            lambda: meshed.biaxial_bending_diagram(1.5e6, 24, progress_bar=False),
            lambda: fibre.calculate_mm_interaction_domain(-1.5e6, 24),
        ),
        "moment–curvature, 20 points": (
            lambda: moment_curvature(SECTION, points=20),
            lambda: meshed.moment_curvature_analysis(kappa_inc=step, kappa_mult=1, progress_bar=False),
            lambda: fibre.calculate_moment_curvature(num_pre_yield=10, num_post_yield=10),
        ),
    }
    print("\n| task | rcteach, ms | concreteproperties, ms | structuralcodes, ms | times faster than the faster |")
    print("| --- | --- | --- | --- | --- |")
    for name, works in tasks.items():
        ours, first, second = map(best, works)
        print(f"| {name} | {ours:.2f} | {first:,.0f} | {second:,.1f} | {min(first, second) / ours:.1f} |", flush=True)


if __name__ == "__main__":
    main()
