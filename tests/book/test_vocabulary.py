"""Each chapter's terms and symbols, against its lesson."""

import pytest

from rcteach import contents
from rcteach.contents import formulas, glossary
from tools.glossary import markdown, missing

COURSE = contents.installed()
every_chapter = pytest.mark.parametrize("chapter", COURSE.chapters, ids=lambda chapter: f"c{chapter.number:02}")
every_file = pytest.mark.parametrize("lesson", glossary.vocabularies(), ids=lambda lesson: f"c{lesson[:2]}")


@every_chapter
def test_every_symbol_of_a_displayed_equation_is_listed(chapter):
    assert missing(chapter) == [], f"run: python -m tools.glossary missing {chapter.number}"


@every_chapter
def test_a_thai_lesson_has_its_twins_formulas(chapter):
    english, thai = (markdown(COURSE.page(chapter, lang)) for lang in ("en", "th"))
    assert formulas.displayed(thai) == formulas.displayed(english)

    def within_sentences(text):
        """A sentence may take them in another order, and may name a lone symbol where its twin uses a word."""
        found = {tex.replace(" ", ""): tex for tex in formulas.inline(text)}
        return {bare for bare, tex in found.items() if formulas.symbols(tex) != [bare]}

    assert within_sentences(thai) == within_sentences(english)


@every_file
def test_no_term_is_defined_twice(lesson):
    def names(term):
        return {term.anchor} | {form.casefold() for lang in ("en", "th") for form in term.forms(lang)}

    twice = [
        (shared, other.lesson)
        for term in glossary.vocabularies()[lesson].terms
        for other in glossary.terms()
        if other is not term and other.lesson <= lesson and (shared := names(term) & names(other))
    ]
    assert twice == []


@every_file
def test_a_file_belongs_to_a_lesson_and_says_everything_in_both_languages(lesson):
    vocabulary = glossary.vocabularies()[lesson]
    assert lesson == glossary.GENERAL or glossary.chapter_of(COURSE, lesson)
    assert all(term.name.keys() == {"en", "th"} and all(term.name.values()) for term in vocabulary.terms)
    assert [tex for tex in vocabulary.symbols if not formulas.symbols(tex)] == []
    for meaning in (*(term.meaning for term in vocabulary.terms), *vocabulary.symbols.values()):
        assert meaning["en"] and not glossary.THAI.search(meaning["en"]) and glossary.THAI.search(meaning["th"])
        assert set(formulas.inline(meaning["en"])) >= set(formulas.inline(meaning["th"]))


@pytest.mark.parametrize(
    ("tex", "expected"),
    [
        (r"a = \frac{A_s f_y}{0.85f'_c\,b}", "a A_s f_y f'_c b"),
        (r"A_{s}' + A'_s + A^\prime_s + E_cI_g", "A'_s A'_s A'_s E_c I_g"),
        (r"\text{EIT (ksc):}\quad \rho_{\text{min}} \le \rho_\mathrm{max}", r"\rho_{min} \rho_{max}"),
        (r"\frac{\pi^2 EI}{\tan\theta} x^{nk}", r"E I \theta x n k"),
        (r"\begin{array}{ll} \bar{y}_t \\[4pt] \varepsilon_{sh,u} \end{array}", r"\bar{y}_t \varepsilon_{sh,u}"),
    ],
)
def test_the_symbols_of_a_formula(tex, expected):
    assert formulas.symbols(tex) == expected.split()


def test_an_entry_covers_only_what_it_names():
    listed = ["EI", r"\psi_A, \psi_B", "f_{c}'"]
    assert formulas.unlisted([r"EI \psi_B f'_c f_c", r"\psi I"], listed) == ["f_c", r"\psi", "I"]
