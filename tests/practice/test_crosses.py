"""A cross in the lab is accounted for in the worked solution, and in the mark of a design that earns one."""

from rcteach.core.text import Reader
from rcteach.labs.kit.view import State, view
from rcteach.practice import chapters, wording
from tests.practice.reading import told


def dealt(chapter, id, *variant):
    return next(each for each in chapters.questions(chapter) if each.id == id).deal(*variant)


def solution(problem):
    return " ".join(wording.solution(problem, Reader("en", "si")))


def test_a_solution_says_once_why_the_cover_fails():
    text = solution(dealt(9, "read-the-chart", 1, "eit", "si"))
    assert text.count("the cover over the ties is only") == 1 and "The question fixes the bars’ centres" in text


def test_a_solution_of_a_few_steps_accounts_for_the_case_that_opens_in_the_lab():
    problem = dealt(6, "tied-arch", 2, "eit", "us")
    assert problem.case.As / (problem.case.b * problem.case.d) < 14 / 4218  # 14/f_y, in ksc
    assert "Why the lab shows a cross" in solution(problem) and "asks for more steel" in solution(problem)


def test_a_case_that_passes_has_nothing_to_account_for():
    assert "shows a cross" not in solution(dealt(2, "strength", 1))


def test_the_lab_is_not_opened_with_an_input_that_does_not_apply():
    case = dealt(7, "straight-bar", 1).case
    assert "in_column" not in case.values and not view(case.lab, State(values=case.values))["warnings"]
    assert case.changed(anchor="hook90").offered["in_column"] == "yes"


def test_a_design_that_passes_with_too_little_cover_is_told_so():
    part = dealt(9, "read-the-chart", 1).parts[-1]
    assert part.mark("4DB36", "kgf").status == "right"  # 6 cm to their centres leaves about 3 cm over the ties
    assert "The lab shows a cross, though. The clear cover is" in told(part, "4DB36")


def test_bars_that_the_lab_cannot_anchor_in_the_pile_cap_are_told_so():
    part = dealt(6, "pile-cap", 5, "aci318-19", "si").parts[-1]
    assert "longer one than the lab has" in told(part, "3DB28", "si")
    assert "cross" not in told(part, part.example, "si")


def test_a_bar_longer_than_its_cantilever_is_not_called_safe():
    problem = dealt(8, "cantilever", 1)
    assert "safe" not in told(problem.parts[0], f"{2 * problem.case.L} mm")
