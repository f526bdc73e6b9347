"""What a lab's page asks of its desk besides views: its other labs, a link, a case, an upload and its papers."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

from rcteach.core.text import InputError, Reader, _
from rcteach.core.units import SYSTEMS
from rcteach.desks import papers
from rcteach.desks.request import unreadable
from rcteach.drawing.panel import Json
from rcteach.labs.kit import link
from rcteach.labs.kit.lab import guarded

if TYPE_CHECKING:
    from rcteach.desks.lab import Desk

KINDS = ("labs", "link", "case", "upload", "remove", "template", *papers.KINDS)
MAX_ADDRESS = 500


def upload_terms(lang: str) -> Json:
    from rcteach.core.tables import grid

    text = Reader(lang).text
    private = _("Your file is for this page alone. It stays in this tab, and the server does not store it.")
    return {
        "maxBytes": grid.MAX_BYTES,
        "tooBig": text(grid.too_big().message),
        "limits": f"{text(grid.LIMITS)} {text(private)}",
    }


def _link(desk: Desk, state: Any, address: str) -> Json:
    import segno

    query = link.write(desk.lab, desk.read(state))
    if len(address) > MAX_ADDRESS or len(query) > link.MAX_LENGTH - 1:
        raise InputError(_("This case is too long for a link."))
    url = f"{address}?{query}"
    return {"url": url, "qr": segno.make(url, error="l", micro=False).png_data_uri(border=3)}


def _run(desk: Desk, request: Mapping[str, Any], files: Sequence[Any], reader: Reader) -> tuple[Json, list[bytes]]:
    dataset = desk.lab.dataset
    match request:
        case {"type": "labs"}:
            return {"labs": list(desk.placing.labs)}, []
        case {"type": "link", "state": {"code": _code, "units": _units, "values": dict()}, "address": str(address)}:
            return _link(desk, request["state"], address), []
        case {"type": "case", "link": str(query)}:
            before, after = link.read_pair(desk.lab, query)
            return {"state": asdict(after), "pin": asdict(before) if before else None}, []
        case {"type": "upload", "name": str(name)} if dataset and len(files) == 1:
            from rcteach.desks.own_tests import upload

            return upload(desk, bytes(files[0]), name[:200], reader, skip_bad_rows=request.get("skip") is True), []
        case {"type": kind} if kind in papers.KINDS:
            return papers.run(desk, request, files)
        case {"type": "remove"}:
            desk.give(None)
            return {}, []
        case {"type": "template"} if dataset:
            from rcteach.research.datasets import DATASETS

            return {"name": DATASETS[dataset].template_name}, [DATASETS[dataset].template(reader)]
    raise unreadable()


def run(desk: Desk, request: Mapping[str, Any], files: Sequence[Any]) -> tuple[Json, list[bytes]]:
    """The reply and its files. What cannot be done gets a `notice`, and changes nothing."""
    reader = Reader(desk.lang, request["units"] if request.get("units") in SYSTEMS else desk.state.units)
    try:
        with guarded():
            return _run(desk, request, files, reader)
    except InputError as error:
        return {"notice": reader.text(error.message)}, []
