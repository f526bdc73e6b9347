import json

import pytest

import rcteach
from rcteach.desks.practice import PracticeDesk

VARIANT = {"question": "strength", "number": 1, "code": "eit", "units": "kgf"}


def ask(**request):
    return PracticeDesk(2, "eit", "kgf", "en").answer({"variant": VARIANT, "units": "kgf", **request})


def after(*actions, **request):
    view = {"work": None}
    for action in actions:
        view = ask(work=view["work"], action=action, **request)["view"]
    return view


def test_hints_come_one_at_a_time_and_no_answer_comes_early():
    assert [len(after(*[["hint", 0]] * n)["parts"][0]["hints"]) for n in (1, 2, 3)] == [1, 2, 2]
    assert "5.657" not in json.dumps(after(["hint", 0], ["hint", 0], ["answer", 0, "4.81"]))
    shown = json.dumps(after(["show", 0]))
    assert "5.657" in shown and "24.11" not in shown


def test_an_action_that_comes_twice_does_not_fall_on_the_next_part():
    view = after(["show", 0], ["show", 0], ["answer", 0, "5"], ["hint", 3])
    assert [(part["state"], part["tries"]) for part in view["parts"][:2]] == [("shown", []), ("open", [])]


def test_the_solution_and_the_lab_are_of_the_same_case():
    view = after(["answer", 0, "5.66"], ["solution"])
    assert (view["work"]["right"], view["work"]["done"]) == (1, True) and "24.11" in "".join(view["solution"])
    assert "24.11" in ask(type="lab")["first"]["verdict"]["html"]


def test_other_units_show_the_same_problem_and_the_same_work():
    view = ask(work=after(["answer", 0, "5.66"])["work"], units="si")["view"]
    assert view["given"][-1][1].endswith("490.3\xa0MPa")
    assert view["parts"][0]["tries"] == [{"text": "5.66", "unit": "cm", "right": True, "says": []}]


def test_what_was_typed_stays_text():
    assert "<b>" not in after(["answer", 0, "<b>5</b>"])["doubt"]["html"]


@pytest.mark.parametrize(
    "request_",
    [{"variant": None}, {"units": "cgs"}, {"work": 7}, {"work": {"solution": 0, "parts": [{"tries": [[5, "si"]]}]}}]
    + [{"variant": VARIANT | bad} for bad in ({"number": 0}, {"number": 1.5}, {"question": "?"}, {"code": "bs8110"})],
)
def test_a_bad_request_gets_a_sentence(request_):
    assert list(ask(**request_)) == ["error"]


def test_a_chapter_is_found_by_number_or_name():
    assert {repr(rcteach.exercises(name)) for name in (2, "02", "flexure", "02_flexure")} == {"<rcteach exercises 2>"}
    for bad in ({"lang": "fr"}, {"units": "cgs"}, {"code": "bs8110"}):
        with pytest.raises(rcteach.InputError, match="must be one of"):
            rcteach.exercises(2, **bad)
    with pytest.raises(rcteach.InputError, match="ไม่มีแบบฝึกหัด"):
        rcteach.exercises(99, lang="th")


def test_a_code_that_the_chapter_does_not_offer_is_named():
    desk = PracticeDesk(3, "eit", "kgf", "en")
    variant = {**desk.first["variant"], "code": "ec2"}
    assert "Eurocode 2" in desk.handle({"variant": variant, "units": "kgf"}).message["error"]
    assert "ec2" not in dict(desk.about()["codes"])
    with pytest.raises(rcteach.InputError, match="does not offer this under Eurocode 2"):
        rcteach.exercises(3, code="ec2")
