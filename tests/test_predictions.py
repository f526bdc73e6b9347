"""Every lesson's predictions are held to its labs, by a checker that is itself shown to catch each kind of slip."""

import pytest

from rcteach import contents, labs
from rcteach.contents.predictions import Option, predictions
from rcteach.core.text import InputError
from rcteach.core.units import KSC
from rcteach.desks.page import PageDesks
from rcteach.hosts.prediction_cards import with_cards
from rcteach.hosts.print.document import lesson
from rcteach.labs.kit import link
from tests.desks.small_lesson import BRITTLE, STRONGER, STRONGER_THAI, write
from tools.predictions import faults, lesson_faults, numbers, twin_faults

LESSONS = [page for page in contents.installed().sequence("en") if page.chapter]


@pytest.mark.parametrize("page", LESSONS, ids=lambda page: page.path.stem)
def test_a_lessons_predictions_are_true_in_both_languages(page):
    assert list(lesson_faults(page.path, page.translation.path)) == []


def test_a_cell_is_read_into_its_predictions():
    source = f"Before.\n\n{STRONGER}\n\nBetween.\n\n{BRITTLE}\n\nAfter."
    first, second = predictions(source)
    assert (first.key, first.right, len(first.claims)) == ("beam-section/stronger-concrete", "C", 4)
    assert second.options == (Option("A", "The concrete"), Option("B", "The steel"))
    assert (second.reason, second.case) == ("The beam is past balance.", "lab=beam-section&rho=0.04")
    assert [source[slice(*one.span)] for one in (first, second)] == [STRONGER, BRITTLE]
    assert [*faults(first), *faults(second), *twin_faults([first], predictions(STRONGER_THAI))] == []


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("41.8", "41.9", "gives 41.78"),
        ("41.8 cm", "42.8 cm", "42.8 is neither claimed"),
        ("to 560 ksc", "to 550 ksc", "550 is neither claimed"),
        ("About 6 %", "About 7 %", "7 is neither claimed"),
        ("**C.**", "**B.**", "is true too"),
        ("C: 1.03", "C: 1.07", "is false"),
        ("C: 1.03", "1.03", "no claim begins"),
        ("= d - a / 2", "= 41.8", "names nothing"),
        ("= d - a / 2", "= arm", "cannot be worked out"),
        ("&fc=560", "&fc=560&hf=12", "sets hf, which is not used"),
        ("&fc=560", "&fck=560", "has no input"),
    ],
)
def test_a_slip_is_caught(old, new, said):
    (prediction,) = predictions(STRONGER.replace(old, new))
    assert said in " ".join(faults(prediction))


@pytest.mark.parametrize(("old", "new"), [("41.8", "41.9"), ("**C.**", "**B.**"), ("fc=560", "fc=550"), ("40", "30")])
def test_a_thai_twin_that_differs_is_caught(old, new):
    assert len(list(twin_faults(predictions(STRONGER), predictions(STRONGER_THAI.replace(old, new))))) == 1


def test_what_counts_as_a_number():
    text = "3DB20 under ACI 318-19 ([chapter 4](04_x.ipynb)): $0.85 f_c d^2/2$, $\\beta_1$, 4,000 ksc, −1.5, ยาว12ซม."
    assert numbers(text) == {"0.85", "4000", "1.5", "12"}


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        (" stronger-concrete", "", "needs a name"),
        ("(#lab=", "(#", "needs a link"),
        ("- B.", "- D.", "a list lettered"),
        ("**C.**", "**D.**", "the right letter"),
        ("</details>", "", "a folded answer"),
    ],
)
def test_one_that_is_written_wrongly_says_why_and_loses_nothing(old, new, said):
    source = STRONGER.replace(old, new)
    shown = with_cards(source, "en")
    assert said in shown and shown.endswith(source)


def test_the_second_case_changes_the_first():
    lab = labs.find("beam-section")
    before, after = link.read_pair(lab, "lab=beam-section&units=si&rho=0.01&b=250&d=500&then&As=900&d=&code=ec2")
    assert (before.code, before.values) == ("eit", {"rho": 0.01, "b": 250, "d": 500})
    assert (after.code, after.units, after.values) == ("ec2", "si", {"b": 250, "As": 900})
    with pytest.raises(InputError, match="same units"):
        link.read_pair(lab, "b=25&then&units=si")


def test_a_desk_gives_both_cases_or_says_why_not():
    desk = PageDesks(contents.installed()).lab("beam-section", {"b": 400}, code="ec2", units="si", lang="en")
    reply = desk.handle({"type": "case", "link": "lab=beam-section&then&fc=560"}).message
    assert reply["pin"] == {"code": "eit", "units": "kgf", "values": {}, "parked": {}}
    assert reply["state"]["values"] == {"fc": pytest.approx(560 * KSC)}
    assert "not a finite number" in desk.handle({"type": "case", "link": "fc=much"}).message["notice"]


def test_an_export_has_the_answer_folded_and_no_link_or_claim(tmp_path):
    course = contents.load(write(tmp_path))
    prose = lesson(course.by_route["flexure"], {"flexure"})[0]
    assert prose.count("<details>") == 2 and prose.index("<details>") < prose.index("41.8") < prose.index("</details>")
    assert prose.count("<div") == prose.count("</div>") and "<math" in prose
    assert "href" not in prose and "before.Mn" not in prose and "**" not in prose
