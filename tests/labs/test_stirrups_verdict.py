"""The verdict quotes the check that fails."""

import rcteach


def test_a_web_that_crushes_at_the_face_is_not_said_to_be_strong_enough():
    # 300 × 405 × 0.528 × 17/2 = 545.3 kN, which the 500 kN at d does not reach, and the 588.2 kN at the face does.
    found = rcteach.solve("stirrups", code="ec2,0.85", units="si", b=300, d=450, Vu=500, fc=30, fy=500)
    verdict = repr(found).strip().splitlines()[-1]
    assert "588.2 kN >" in verdict and "545.3 kN" in verdict and "≤" not in verdict
