"""Questions are dealt in the reader's bars."""

import re

import pytest

from rcteach.core.text import Reader
from rcteach.practice import chapters, wording


@pytest.mark.parametrize("chapter", [2, 7, 8, 11])
def test_no_thai_bar_is_stated_under_the_us_catalogue(chapter):
    code, reader = "aci318-19,us,inch-pound", Reader("en", "us")
    for question in chapters.under(chapter, code):
        problem = question.deal(1, code, "us")
        shown = [wording.statement(problem, reader), *(wording.part(part, reader) for part in problem.parts)]
        assert not re.search(r"[DR]B\d", str(shown)), question.id
