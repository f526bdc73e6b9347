from rcteach.core.text import Reader, sym
from rcteach.core.units import FORCE, LENGTH, TONNE, Q


def test_a_sentence_ends_in_one_full_stop_or_in_thai_in_none():
    assert Reader().text(sym("{who}.", who="Orangun et al.")) == "Orangun et al."
    assert Reader().text(sym("P = {P}.", P=Q(TONNE, FORCE))) == "P = 1 t."
    assert Reader("th").text(sym("P = {P}.", P=Q(TONNE, FORCE))) == "P = 1 ตัน"
    assert Reader("th").text(sym("d = {d}.", d=Q(440, LENGTH))) == "d = 44 ซม."
