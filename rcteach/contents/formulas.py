"""The formulas of a lesson's Markdown, and the symbols in them."""

from __future__ import annotations

import re
from collections.abc import Iterable

_LETTER = re.compile(
    r"[A-Za-z]|\\(var)?(alpha|beta|gamma|delta|epsilon|zeta|eta|theta|kappa|lambda|mu|nu|xi|rho|sigma|tau|upsilon|phi"
    r"|chi|psi|omega|ell)",
    re.I,
)
ACCENTS = (r"\bar", r"\overline", r"\hat", r"\tilde", r"\dot")
UPRIGHT = (r"\text", r"\textrm", r"\textit", r"\textbf", r"\mathrm", r"\operatorname")
SETTINGS = (r"\begin", r"\end", r"\class", r"\color", r"\textcolor", r"\tag", r"\label", r"\hspace")
_CODE = re.compile(r"```.*?```|`[^`\n]*`|<!--.*?-->|!\[[^\]]*\]\([^)]*\)", re.S)
_FORMULA = re.compile(r"\$\$(.+?)\$\$|(?<!\\)\$(.+?)\$", re.S)
_TOKEN = re.compile(r"\\\\\[[^\]]*\]|\\[a-zA-Z]+|\\.|\S")


def displayed(markdown: str) -> list[str]:
    return [" ".join(tex.split()) for tex, _inline in _FORMULA.findall(_CODE.sub("", markdown)) if tex]


def inline(markdown: str) -> list[str]:
    return [" ".join(tex.split()) for _displayed, tex in _FORMULA.findall(_CODE.sub("", markdown)) if tex]


def _argument(tokens: list[str]) -> list[str]:
    """Takes one token, or a group in braces, from the front."""
    taken, depth = [], 0
    while tokens:
        taken.append(tokens.pop(0))
        depth += (taken[-1] == "{") - (taken[-1] == "}")
        if depth <= 0 and taken[-1] not in UPRIGHT:
            break
    return taken


def _bare(tokens: list[str]) -> str:
    return "".join(token for token in tokens if token not in ("{", "}", r"\,", r"\rm", *UPRIGHT))


def symbols(tex: str) -> list[str]:
    """In order, each a letter with its accent, primes and subscript, spelt one way. Words, functions and π are none."""
    tokens, found = _TOKEN.findall(tex.replace(r"^\prime", "'").replace(r"^{\prime}", "'")), []
    while tokens:
        letter = tokens.pop(0)
        if letter in (*UPRIGHT, *SETTINGS):
            if _bare(_argument(tokens)) == "array" and letter == r"\begin":
                _argument(tokens)
            continue
        if letter in ACCENTS:
            letter += f"{{{_bare(_argument(tokens))}}}"
        elif not _LETTER.fullmatch(letter):
            continue
        primes = subscript = ""
        while tokens and tokens[0] in ("'", "_"):
            if tokens.pop(0) == "'":
                primes += "'"
            else:
                subscript = _bare(_argument(tokens))
        if subscript:
            subscript = f"_{subscript}" if len(subscript) == 1 else f"_{{{subscript}}}"
        found.append(letter + primes + subscript)
    return found


def unlisted(formulas: Iterable[str], listed: Iterable[str]) -> list[str]:
    """The symbols that no entry covers. An entry may hold several, apart ("x, y") or as one ("EI")."""
    known = {" ".join(symbols(part)) for entry in listed for part in entry.split(", ")}
    missing = []
    for formula in formulas:
        rest = f" {' '.join(symbols(formula))} "
        for run in sorted(known, key=len, reverse=True):
            rest = re.sub(rf"(?<= ){re.escape(run)}(?= )", "", rest)
        missing += rest.split()
    return list(dict.fromkeys(missing))
