"""A design code: its name, and the rules of each topic that it covers."""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, ClassVar

from rcteach.codes.catalogues import THAI, Catalogue
from rcteach.codes.options import BARS, Option, Value
from rcteach.core.record import Record
from rcteach.core.text import InputError, Msg, _, quoted

if TYPE_CHECKING:
    from rcteach.codes.topics.bond import Bond
    from rcteach.codes.topics.columns import Columns
    from rcteach.codes.topics.continuity import MomentCoefficients, Redistribution
    from rcteach.codes.topics.cutoff import Cutoff
    from rcteach.codes.topics.detailing import Detailing
    from rcteach.codes.topics.flexure import Flexure
    from rcteach.codes.topics.footings import Footings
    from rcteach.codes.topics.loads import Loads
    from rcteach.codes.topics.materials import Materials
    from rcteach.codes.topics.partial_factors import PartialFactors
    from rcteach.codes.topics.punching import Punching
    from rcteach.codes.topics.safety import Safety
    from rcteach.codes.topics.serviceability import Serviceability
    from rcteach.codes.topics.shear import Shear
    from rcteach.codes.topics.slabs import DirectDesign, Slabs
    from rcteach.codes.topics.slenderness import Slenderness
    from rcteach.codes.topics.strut_and_tie import StrutAndTie
    from rcteach.codes.topics.textbook import Textbook
    from rcteach.codes.topics.torsion import Torsion


class _Uncovered:
    def __get__(self, code: Code | None, owner: type) -> _Uncovered:
        if code is None:
            return self
        raise InputError(_("The rules of {code} for this topic are not in the course.", code=code.name))


UNCOVERED: Any = _Uncovered()


class Code:
    """An edition is a subclass, which sets the topics that it covers and inherits the rest.

    `ref` is how it is cited. `notation` maps the course's symbols to its own. The reader's choices among its
    `options` ride on it: `using` gives the same code with others, and `chosen` holds those that are not the defaults.
    """

    id: ClassVar[str]
    name: ClassVar[Msg]
    ref: ClassVar[str]
    caveat: ClassVar[Msg]
    notation: ClassVar[Mapping[str, str]] = {}
    options: ClassVar[tuple[Option, ...]] = (BARS,)
    usual: ClassVar[Mapping[str, str]] = {}  # what a page chooses with this code, for a reader who has not

    chosen: Mapping[str, Value] = MappingProxyType({})
    bars: Catalogue = THAI
    _plain: Code | None = None  # the code that `using` made this one from

    safety: Safety = UNCOVERED
    partial_factors: PartialFactors = UNCOVERED
    materials: Materials = UNCOVERED
    loads: Loads = UNCOVERED
    detailing: Detailing = UNCOVERED
    flexure: Flexure = UNCOVERED
    shear: Shear = UNCOVERED
    torsion: Torsion = UNCOVERED
    slabs: Slabs = UNCOVERED
    direct_design: DirectDesign = UNCOVERED
    punching: Punching = UNCOVERED
    strut_and_tie: StrutAndTie = UNCOVERED
    bond: Bond = UNCOVERED
    cutoff: Cutoff = UNCOVERED
    redistribution: Redistribution = UNCOVERED
    moment_coefficients: MomentCoefficients = UNCOVERED
    columns: Columns = UNCOVERED
    footings: Footings = UNCOVERED
    slenderness: Slenderness = UNCOVERED
    serviceability: Serviceability = UNCOVERED
    textbook: Textbook = UNCOVERED

    @property
    def printings(self) -> tuple[Code, ...]:
        """The same rules with other constants, whose answers an exercise also accepts."""
        return ()

    def using(self, /, **choices: object) -> Code:
        """The same code with these choices, and its others as they are. None is an option's default."""
        options, chosen = {option.name: option for option in self.options}, dict(self.chosen)
        for name, value in choices.items():
            if name not in options:
                raise InputError(
                    _(
                        "{code} has no option {name}; it has {names}.",
                        code=self.name,
                        name=quoted(name),
                        names=list(options),
                    )
                )
            chosen[name] = options[name].default if value is None else options[name].read(value)
        values = ((option, chosen.get(option.name, option.default)) for option in self.options)
        changed = tuple((option, value) for option, value in values if value != option.default)
        plain = self._plain or self
        return _variant(plain, changed) if changed else plain

    def like(self, other: Code) -> Code:
        """The same code, with another's choices among the options that both have."""
        return self.using(**{option.name: other.chosen.get(option.name) for option in self.options})

    @property
    def spec(self) -> str:
        """Its id and its choices as one word, which `find` reads: "ec2,metric,0.85"."""
        return ",".join(
            [self.id, *(value if isinstance(value, str) else f"{value:g}" for value in self.chosen.values())]
        )

    @property
    def for_exercises(self) -> Code:
        """The same code, without the choices under which no exercise is set."""
        return self.using(**{option.name: None for option in self.options if not option.in_exercises})

    def record(self, units: str) -> Record:
        """An empty record, for a calculation under this code."""
        return Record(source=self.ref, caveat=self.caveat, units=units)

    def covers(self, *topics: str) -> bool:
        return all(getattr(type(self), topic) is not UNCOVERED for topic in topics)

    def symbol(self, usual: str) -> str:
        """Its own symbol for one of the course's: M_Ed for M_u, say."""
        return self.notation.get(usual, usual)

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"a code cannot be changed: code.using({name}=…) gives another")

    def __repr__(self) -> str:
        return f"<code {self.id}{''.join(f' {name}={value}' for name, value in self.chosen.items())}>"


@lru_cache(maxsize=256)
def _variant(plain: Code, changed: tuple[tuple[Option, Value], ...]) -> Code:
    code = type(plain)()
    vars(code).update(_plain=plain, chosen=MappingProxyType({option.name: value for option, value in changed}))
    for option, value in changed:
        vars(code).update(option.changes(code, value))
    return code


TOPICS = tuple(name for name, value in vars(Code).items() if value is UNCOVERED)
