"""The design codes. Outside this package, a code is asked for its rules and never for its name."""

from __future__ import annotations

from collections.abc import Sequence

from rcteach.codes.aci318_19 import Aci318_19
from rcteach.codes.code import Code
from rcteach.codes.ec2 import Ec2
from rcteach.codes.eit import Eit
from rcteach.codes.eit_2021 import Eit2021
from rcteach.core.text import InputError, _, quoted

__all__ = ["CODES", "DEFAULT", "Code", "choose_code", "covering", "find"]

CODES: dict[str, Code] = {code.id: code for code in (Eit(), Aci318_19(), Eit2021(), Ec2())}
DEFAULT = Eit.id


def covering(topics: Sequence[str]) -> dict[str, Code]:
    return {id: code for id, code in CODES.items() if code.covers(*topics)}


def _with_choices(id: str, *words: str) -> Code | None:
    code, chosen = CODES.get(id), {}
    for word in words if code else ():
        assert code
        fits = (each for each in code.options if (word[:1].isdigit() if each.limits else word in each.choices))
        if not (option := next(fits, None)) or option.name in chosen:
            known = [choice for each in code.options for choice in each.choices]
            raise InputError(
                _("{code} has no option {name}; it has {names}.", code=code.name, name=quoted(word), names=known)
            )
        chosen[option.name] = word
    return code.using(**chosen) if code and chosen else code


def find(code: Code | str, topics: Sequence[str] = ()) -> Code:
    """A code which must cover these topics, by its id. Any options follow, as in "ec2,metric,0.85"."""
    found = _with_choices(*code[:200].split(",")) if isinstance(code, str) else code
    if not isinstance(found, Code):
        options = list(covering(topics))
        raise InputError(
            _("{name} must be one of {options}, not {text}.", name="code", options=options, text=quoted(code))
        )
    if not found.covers(*topics):
        options = list(covering(topics))
        raise InputError(
            _(
                "The course does not offer this under {code}; the codes that it can use are {options}.",
                code=found.name,
                options=options,
            )
        )
    return found


def choose_code(code: Code | str = DEFAULT, /, **choices: object) -> Code:
    """A code with the reader's choices among its options: `choose_code("ec2", bars="metric", alpha_cc=0.85)`."""
    return find(code).using(**choices)
