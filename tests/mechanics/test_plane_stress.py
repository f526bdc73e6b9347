import numpy as np
import pytest
from pytest import approx

from rcteach.mechanics.plane_stress import Spread, Unsound, Wall, principal, solve


def level(x0, x1, y, up):
    return Spread((x0, y), (x1, y), (0, up))


def schlaich():
    right = 3e6 * 4500 / 7000
    loads = [level(4400, 5100, 4700, -3e6), level(0, 500, 0, 3e6 - right), level(7000, 7500, 0, right)]
    return Wall(solids=[(0, 0, 7500, 4700)], holes=[(500, 500, 2000, 2000)], loads=loads, thickness=400)


@pytest.mark.parametrize(("w", "h"), [(900, 400), (400, 900)])
def test_the_patch_test_on_unequal_cells(w, h):
    sx, sy, tau, t = 3.0, -2.0, 1.5, 10
    loads = [Spread((x, 0), (x, h), (sign * sx * h * t, sign * tau * h * t)) for x, sign in ((0, -1), (w, 1))] + [
        Spread((0, y), (w, y), (sign * tau * w * t, sign * sy * w * t)) for y, sign in ((0, -1), (h, 1))
    ]
    field = solve(Wall(solids=[(0, 0, w, h), (70, 130, 310, 150)], loads=loads, thickness=t), 200)
    assert np.abs(field.stress - [sx, sy, tau]).max() < 1e-6


def test_principal_stresses_are_mohrs():
    assert principal(np.array([5.0, -1.0, 4.0])) == approx((7, -3, np.arctan(0.5)))


@pytest.mark.parametrize(("cell", "sag"), [(75, 3.83), (300, 3.81)])
def test_SF1_a_slender_beam(cell, sag):
    ends = [Spread((x, 0), (x, 600), (0, 90e3)) for x in (0, 6000)]
    beam = Wall(solids=[(0, 0, 6000, 600)], loads=[level(0, 6000, 600, -180e3), *ends], thickness=300, E=25000)
    field = solve(beam, cell)
    axis = field.displacement[:, len(field.ys) // 2, 1]
    assert (axis[0] + axis[-1]) / 2 - axis[len(axis) // 2] == approx(sag, rel=0.005)
    assert field.at(3000, 0)[0] == approx(7.52, rel=0.02)


@pytest.mark.parametrize(("h", "T", "z"), [(1000, 0.205, 0.610), (500, 0.369, 0.678)])
def test_SF2_deep_beams(h, T, z):
    loads = [level(50, 1050, h, -1000), level(0, 100, 0, 500), level(1000, 1100, 0, 500)]
    pull = solve(Wall(solids=[(0, 0, 1100, h)], loads=loads, thickness=1), 25).tension_across(550)
    assert (pull / 1000, 1000**2 / 8 / pull / h) == approx((T, z), rel=0.02)


@pytest.mark.parametrize(("a", "share"), [(200, 0.201), (500, 0.118)])
def test_SF3_bursting(a, share):
    loads = [level(500 - a / 2, 500 + a / 2, 2000, -1), level(0, 1000, 0, 1)]
    field = solve(Wall(solids=[(0, 0, 1000, 2000)], loads=loads, thickness=1), 25)
    assert field.tension_across(500) == approx(share, rel=0.02)


def test_SF4_schlaichs_wall():
    field = solve(schlaich(), 100)
    assert (field.at(4700, 0)[0], field.tension_across(4700)) == approx((3.09, 1293e3), rel=0.02)
    assert not field.holds(1000, 1000) and field.holds(1000, 3000) and not field.holds(-1, 3000)


def test_a_wall_with_an_opening_agrees_with_scikit_fem():
    fem = pytest.importorskip("skfem")
    from skfem.models.elasticity import linear_elasticity, plane_stress

    wall = schlaich()
    field = solve(wall, 100)
    mesh = fem.MeshQuad.init_tensor(field.xs, field.ys)
    mesh = mesh.remove_elements(mesh.elements_satisfying(lambda p: (abs(p - 1250) < 750).all(axis=0)))
    element = fem.ElementVector(fem.ElementQuad1())
    basis, pressed = fem.Basis(mesh, element), 0
    for (x0, y), (x1, _y), (_across, up) in wall.loads:
        plate = mesh.facets_satisfying(lambda p, x0=x0, x1=x1, y=y: (p[1] == y) & (p[0] > x0) & (p[0] < x1))
        edge = fem.FacetBasis(mesh, element, facets=plate)
        pressed = pressed + fem.LinearForm(lambda v, _w: v[1]).assemble(edge) * up / (x1 - x0) / wall.thickness
    first, last = (np.argmin(np.hypot(mesh.p[0] - x, mesh.p[1] - y)) for x, y in ((0, 0), (7500, 4700)))
    held = np.array([*basis.nodal_dofs[:, first], basis.nodal_dofs[1, last]])
    stiffness = linear_elasticity(*plane_stress(1.0, 0.2)).assemble(basis)
    theirs = fem.solve(*fem.condense(stiffness, pressed, D=held))[basis.nodal_dofs].T
    ours = field.displacement[np.searchsorted(field.xs, mesh.p[0] - 1), np.searchsorted(field.ys, mesh.p[1] - 1)]
    assert np.abs(ours - theirs).max() < 0.03 * np.abs(theirs).max()


@pytest.mark.parametrize(
    ("solids", "loads"),
    [
        ([(0, 0, 100, 100), (100, 100, 200, 200)], []),
        ([(0, 0, 100, 100)], [level(0, 100, 100, -1)]),
        ([(0, 0, 100, 100)], [level(0, 100, 200, -1), level(0, 100, 0, 1)]),
    ],
    ids=["joined at a corner", "unbalanced", "off the wall"],
)
def test_an_unsound_wall_is_refused(solids, loads):
    with pytest.raises(Unsound):
        solve(Wall(solids=solids, loads=loads, thickness=1), 25)
