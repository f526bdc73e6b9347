from tools.surface import RELEASED, lines, promises


def test_what_was_released_still_holds_and_what_is_new_is_recorded():
    released, present = promises(RELEASED.read_text(encoding="utf-8").splitlines()), promises(list(lines()))
    assert not released - present
    assert not present - released, "run python -m tools.surface"
