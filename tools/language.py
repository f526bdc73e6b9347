"""Find English that has been left in Thai text. Names, symbols, units and functions are the same in both."""

from __future__ import annotations

import html
import re

SHARED = {"ksc", "kgf", "psi", "psf", "kip", "min", "max", "exp", "log", "sin", "cos", "tan", "cot", "atan", "abs",
          "rad", "fib", "xlsx", "csv", "ksf", "pcf"}  # fmt: skip
_NOT_PROSE = re.compile(r"<sub>.*?</sub>|<var>.*?</var>|<.*?>|(?<=[a-z] )(?:and|et al\.)(?= [A-Z(]|\W|$)", re.S)


def english_in(text: str) -> set[str]:
    """Its words in lower case. A capital marks a name, and "and" or "et al." may follow one."""
    return set(re.findall(r"(?<![\w′'’-])[a-z]{3,}(?![\w-])", html.unescape(_NOT_PROSE.sub(" ", text)))) - SHARED
