"""A problem as a student reads it, for checking against a hand derivation."""

from rcteach.core.text import Reader
from rcteach.practice import Value


def given(problem, units="kgf"):
    return "; ".join(Reader("en", units).text(value) for _label, value in problem.data())


def answers(problem, units="kgf"):
    return [Reader("en", units).scale(*part.answer[:2]) for part in problem.parts if isinstance(part, Value)]


def told(part, text, units="kgf"):
    return Reader("en", units).text(part.mark(text, units).says)
