"""The building's report, its bar schedule as a workbook, and its project file. Each is loaded when it is asked for."""

from __future__ import annotations

from typing import TYPE_CHECKING

from rcteach.core.text import Reader, _
from rcteach.labs.building_papers import project
from rcteach.labs.kit import Outcome
from rcteach.labs.kit.papers import Cover, Export, Papers, ProjectFile

if TYPE_CHECKING:
    from rcteach.labs.kit.paper import Paper


def _report(outcome: Outcome, paper: Paper) -> None:
    from rcteach.labs.building_papers import report

    report.write(outcome, paper)


def _workbook(outcome: Outcome, cover: Cover, reader: Reader) -> bytes:
    from rcteach.labs.building_papers import schedule

    return schedule.workbook(outcome.model, cover, reader)


SCHEDULE = Export(title=_("Save the bar schedule (xlsx)"), suffix="-bars.xlsx", write=_workbook)
PAPERS = Papers(
    report=_report,
    exports=[SCHEDULE],
    project=ProjectFile(suffix=project.SUFFIX, most_bytes=project.MOST_BYTES, write=project.write, read=project.read),
)
