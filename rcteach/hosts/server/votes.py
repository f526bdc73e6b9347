"""The class vote. A phone needs no account and no kernel; only the lecturer's browser can open, close or count one."""

from __future__ import annotations

import hmac
import json
import re
import secrets
from collections import Counter
from dataclasses import dataclass, field
from typing import Any

import nbformat
import segno
from tornado.web import HTTPError

from rcteach.contents import Page
from rcteach.contents.predictions import predictions
from rcteach.core.text import InputError, Reader, _
from rcteach.hosts.prose import markdown
from rcteach.hosts.server.pages import SiteHandler

MOST_ROOMS = 20
MOST_VOTERS = 2000
VOTER_COOKIE = "rcteach-voter"
WORDS = {
    "vote": _("Class vote"),
    "wait": _("Keep this page open. The next question will appear here."),
    "choose": _("Tap your answer. You may change it until the vote closes."),
    "counted": _("Your answer, ‹letter›, is counted."),
    "lost": _("Your answer has not reached the lecturer. Check the connection, and tap it again."),
    "cookies": _("This browser refuses cookies, so its vote cannot be counted."),
    "over": _("This vote is over. Scan the code on the screen again."),
    "no_script": _("Voting needs JavaScript, which is switched off in this browser."),
}


@dataclass
class Room:
    """One lecture's phones. Each question asked is a round, and `asked` is None between rounds."""

    round: int = 0
    asked: dict[str, Any] | None = None
    votes: dict[str, str] = field(default_factory=dict)

    def ask(self, question: dict[str, Any]) -> None:
        self.round, self.asked, self.votes = self.round + 1, question, {}

    def cast(self, voter: str, round: Any, letter: Any) -> None:
        letters = [option[0] for option in self.asked["options"]] if self.asked and round == self.round else []
        if letter in letters and (voter in self.votes or len(self.votes) < MOST_VOTERS):
            self.votes[voter] = letter


def question(page: Page, key: Any) -> dict[str, Any] | None:
    """A prediction as a phone shows it. It comes from the lesson, never from the request, and lacks its answer."""
    for cell in nbformat.reads(page.path.read_text(encoding="utf-8"), as_version=4).cells:
        try:
            found = predictions(cell.source) if cell.cell_type == "markdown" else []
        except InputError:
            continue
        for each in found:
            if each.key == key:
                options = [[option.letter, markdown(option.text, page)] for option in each.options]
                return {"lang": page.lang, "question": markdown(each.question, page), "options": options}
    return None


class _VoteHandler(SiteHandler):
    @property
    def rooms(self) -> dict[str, Room]:
        rooms: dict[str, Room] = self.settings["rooms"]
        return rooms

    @property
    def lecturer_cookie(self) -> str:
        return f"rcteach-lecturer-{self.settings['port']}"

    def is_lecturers(self, key: str | None) -> bool:
        own = self.site.options.lecturer_key
        return bool(own) and hmac.compare_digest((key or "").encode(errors="replace"), own.encode())

    def room(self, id: str) -> Room:
        if id not in self.rooms:
            raise HTTPError(404)
        return self.rooms[id]

    def body(self) -> dict[str, Any]:
        """As JSON alone, which another site's form cannot send."""
        try:
            body = json.loads(self.request.body)
        except (ValueError, RecursionError):
            body = None
        if not isinstance(body, dict) or self.request.headers.get("Content-Type") != "application/json":
            raise HTTPError(400)
        return body


class LecturerLink(_VoteHandler):
    def get(self, key: str) -> None:
        if not self.is_lecturers(key):
            raise HTTPError(404)
        self.set_cookie(self.lecturer_cookie, key, **self.cookie_options())
        self.redirect(self.site.options.prefix + self.course.page(lang=self.lang).route)


class Lectern(_VoteHandler):
    def post(self) -> None:
        """Its `room`, if it has one yet, and `ask` with a page's route and a prediction's key, or else `close`."""
        if not self.is_lecturers(self.get_cookie(self.lecturer_cookie)):
            self.finish({"room": None})
            return
        body = self.body()
        if (id := str(body.get("room"))) not in self.rooms:
            id = secrets.token_hex(5)
            if len(self.rooms) >= MOST_ROOMS:
                del self.rooms[next(iter(self.rooms))]
        room = self.rooms[id] = self.rooms.pop(id, Room())  # the one least lately used is the first to go
        reply: dict[str, Any] = {"room": id}
        match body:
            case {"ask": [str(route), key]}:
                page = self.course.by_route.get(route)
                if not (page and page.exists and (asked := question(page, key))):
                    raise HTTPError(404)
                room.ask(asked)
                base = self.site.room or f"{self.request.protocol}://{self.request.host}{self.site.options.prefix}"
                reply["url"] = base + page.extra(f"vote/{id}")
                reply["qr"] = segno.make(reply["url"], error="l", micro=False).png_data_uri(border=3)
            case {"close": True}:
                room.asked = None
        self.finish({**reply, "counts": Counter(room.votes.values())})


class VotePage(_VoteHandler):
    def get(self, id: str) -> None:
        if not re.fullmatch(r"[0-9a-f]{32}", self.get_cookie(VOTER_COOKIE) or ""):
            self.set_cookie(VOTER_COOKIE, secrets.token_hex(16), expires_days=1, **self.cookie_options())
        page, text = self.course.page(lang=self.lang), Reader(self.lang).text
        config = {"api": f"{self.site.options.prefix}api/votes/{id}", "words": {n: text(w) for n, w in WORDS.items()}}
        self.finish(self.site.shell.render("vote.html", page, words=WORDS, config=config))


class Ballot(_VoteHandler):
    """A phone learns the question and its own answer, and never the count."""

    def get(self, id: str) -> None:
        room, voter = self.room(id), self.get_cookie(VOTER_COOKIE)
        self.finish(
            {"round": room.round, "asked": room.asked, "mine": room.votes.get(voter or ""), "known": bool(voter)}
        )

    def post(self, id: str) -> None:
        body, voter = self.body(), self.get_cookie(VOTER_COOKIE) or ""
        if re.fullmatch(r"[0-9a-f]{32}", voter):
            self.room(id).cast(voter, body.get("round"), body.get("letter"))
        self.get(id)


ROUTES: list[tuple[str, Any]] = [
    (r"(?:th/)?course/lecturer/([\w-]+)", LecturerLink),
    (r"(?:th/)?course/vote/([0-9a-f]{10})", VotePage),
    (r"api/votes", Lectern),
    (r"api/votes/([0-9a-f]{10})", Ballot),
]
