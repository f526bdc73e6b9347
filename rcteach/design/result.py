"""What every procedure begins with, and what it returns."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from rcteach import codes
from rcteach.codes import Code
from rcteach.core.member import Member
from rcteach.core.record import Check, Record, report
from rcteach.core.text import InputError, Msg, Reader, _, quoted, reader_for
from rcteach.core.units import Q

FOR_TEACHING = _("For teaching, not for the design of real structures.")


def begin(code: Code | str, member: Member) -> tuple[Code, Record]:
    """The code, and an empty record that will be shown in the units in which the member was given."""
    code = codes.find(code)
    return code, code.record(member.given_in)


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class Result:
    """Its attributes are in N and mm. `result["Mn"]` and its hand calculation are in the reader's units."""

    record: Record = field(repr=False)

    @property
    def ok(self) -> bool:
        """Whether every check holds."""
        return self.record.passed

    @property
    def checks(self) -> tuple[Check, ...]:
        return tuple(self.record.checks)

    @property
    def utilisation(self) -> float | None:
        """The greatest of its checks'."""
        return self.record.utilisation

    def _unknown(self, name: object) -> Msg:
        options = list(self.record.results)
        return _("{name} must be one of {options}, not {text}.", name="name", options=options, text=quoted(name))

    def __contains__(self, name: object) -> bool:
        return isinstance(name, str) and name in self.record.results

    def __getitem__(self, name: str) -> Any:
        if name not in self:
            raise KeyError(Reader().text(self._unknown(name)))
        found = self.record.results[name]
        return found.value / found.dim.unit(self.record.units).size if isinstance(found, Q) else found

    def report(self, *names: str, units: str | None = None, lang: str = "en") -> str:
        """The steps that give these results, or else the whole hand calculation."""
        reader = reader_for(lang, units or self.record.units)
        for name in names:
            if name not in self:
                raise InputError(self._unknown(name))
        if names:
            return report.extract(self.record, names, reader)
        caveats = [self.record.caveat, FOR_TEACHING]
        whole = report.whole(self.record, caveats, reader)
        whole.html = report.typeset(self.record, caveats, reader)
        return whole

    def __repr__(self) -> str:
        return str(self.report())

    def _repr_html_(self) -> str:
        return report.typeset(self.record, [self.record.caveat, FOR_TEACHING], Reader(units=self.record.units))
