from rcteach.core import text
from rcteach.core.text import Reader, _, pgettext, sym
from rcteach.core.units import FORCE, LENGTH, TONNE, Q


def test_a_sentence_ends_in_one_full_stop_or_in_thai_in_none():
    assert Reader().text(sym("{who}.", who="Orangun et al.")) == "Orangun et al."
    assert Reader().text(sym("P = {P}.", P=Q(TONNE, FORCE))) == "P = 1 t."
    assert Reader("th").text(sym("P = {P}.", P=Q(TONNE, FORCE))) == "P = 1 ตัน"
    assert Reader("th").text(sym("d = {d}.", d=Q(440, LENGTH))) == "d = 44 ซม."


def test_a_context_chooses_the_thai_and_is_never_shown(monkeypatch):
    thai = {"a span of {L}": "ช่วงคาน {L}", "of a slab\x04a span of {L}": "ช่วงพื้น {L}"}
    monkeypatch.setattr(text, "catalog", lambda lang: thai if lang == "th" else {})
    beam, slab = _("a span of {L}", L=5), pgettext("of a slab", "a span of {L}", L=5)
    arch = pgettext("of an arch", "a span of {L}", L=5)
    assert Reader("th").text([beam, slab, arch]) == "ช่วงคาน 5, ช่วงพื้น 5, a span of 5"
    assert Reader("en").html(slab) == "a span of 5"
