"""The anchorage of a bar, with no lab."""

import math

import pytest
from pytest import approx

import rcteach
from rcteach import codes
from rcteach.codes.aci318_19 import INCH_POUND
from rcteach.codes.eit import Eit
from rcteach.codes.eit.bond import Bond
from rcteach.codes.topics.bond import Published
from rcteach.core.text import sym
from rcteach.design.anchorage import AnchoredBar, anchor_bar


def db25(**more):
    return AnchoredBar(**{"bar": "DB25", "fc": 400, "fy": 4000, **more})


def test_published_lengths():
    assert anchor_bar(db25(bar="DB40", fc=240))["ld"] == approx(196, abs=0.5)
    assert anchor_bar(db25(fc=280, top=True))["ld"] == approx(148, abs=0.5)
    hooked = anchor_bar(db25(fc=280, anchor="hook90"))
    assert (hooked.required, hooked.hook.bend, hooked.hook.tail) == approx((480, 150, 300), abs=5)


def test_a_length_is_checked_with_its_utilisation():
    short = anchor_bar(db25(length="57 cm"))  # ld = 0.19 × 4,000 × 2.5/20 = 95
    assert not short.ok and short.utilisation == approx(95 / 57) and short["fs"] == approx(2400)
    assert anchor_bar(db25(length=76, needed=0.8)).ok


@pytest.mark.parametrize(("share", "lap"), [(0.5, 95), (1, 123.5)])
def test_the_class_of_a_lap(share, lap):
    assert anchor_bar(db25(anchor="lap", needed=0.5, share=share))["lap"] == approx(lap)


def test_what_no_length_cures_is_a_failed_check_with_its_clause():
    found = anchor_bar(db25(bar="DB40", anchor="lap", fc=30, fy=550, spacing=60, units="si"), code="aci318-19")
    failed = {check.name: check.clause for check in found.checks if not check.ok}
    assert failed == {"confinement": "ACI 318-19 §25.4.2.2", "lap_size": "ACI 318-19 §25.5.1.1"}


def test_the_inch_pound_edition_has_its_own_constants():
    found = anchor_bar(db25(fc=4000, fy=60_000, units="us", cover=2), code=INCH_POUND)
    assert found.required == approx(60_000 / (20 * math.sqrt(4000)) * 25)


def test_an_option_that_the_code_has_no_use_for_is_named():
    general = db25(method="general", Ktr="14 mm")
    assert "Not used in this case: method, Ktr" in anchor_bar(general).report()
    assert not anchor_bar(general, code="aci318-19").record.warnings


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"bar": "RB9"}, "bar must be one of"),
        ({"needed": 1.2}, "between"),
        ({"Ktr": 1, "stirrups": False}, "no stirrups"),
    ],
)
def test_an_impossible_bar_is_refused(fields, cause):
    with pytest.raises(rcteach.InputError, match=cause):
        db25(**fields)


def test_a_later_code_joins_the_comparison_only_while_it_is_in_use(monkeypatch):
    class LaterBond(Bond):
        published = Published(id="later", name=sym("Later"))

    class Later(Eit):
        id, bond = "later", LaterBond()

    before = rcteach.solve("development").results.keys()
    monkeypatch.setitem(codes.CODES, "later", Later())
    assert rcteach.solve("development").results.keys() == before
    assert rcteach.solve("development", code="later").results.keys() - before == {"ld_eit", "ldh_eit", "lap_eit"}
