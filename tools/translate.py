"""Keep the Thai gettext catalogs true to the source.

python tools/translate.py missing FILE…            list the messages of these files that have no Thai, each with a key
python tools/translate.py add CATALOG FILE… < IN   add lines of "key translation" to locale/th/CATALOG.po
python tools/translate.py prune [CATALOG…]         drop the entries that no source uses, and repeated ones
"""

from __future__ import annotations

import io
import sys
import zlib
from collections.abc import Iterable
from pathlib import Path
from string import Formatter

from babel.messages.catalog import Catalog
from babel.messages.extract import extract
from babel.messages.pofile import read_po, write_po

from rcteach.core.text import LOCALE, catalog

THAI = LOCALE / "th"


def messages(paths: Iterable[Path]) -> list[str]:
    files = [file for path in paths for file in (sorted(path.rglob("*.py")) if path.is_dir() else [path])]
    found = (m for file in files for _, m, _, _ in extract("python", io.BytesIO(file.read_bytes()), {"_": None}))
    return list(dict.fromkeys(map(str, found)))


def slots(template: str) -> set[str]:
    return {name for _, name, _, _ in Formatter().parse(template) if name}


def key(message: str) -> str:
    return f"{zlib.crc32(message.encode()):08x}"[:5]


def load(path: Path) -> dict[str, str]:
    return {str(m.id): str(m.string) for m in read_po(io.BytesIO(path.read_bytes())) if m.id} if path.exists() else {}


def save(path: Path, entries: dict[str, str]) -> None:
    book, body = Catalog(locale="th"), io.BytesIO()
    for english, thai in entries.items():
        book.add(english, thai).flags.clear()
    write_po(body, book, width=0, omit_header=True)
    header = 'msgid ""\nmsgstr ""\n"Language: th\\n"\n"Content-Type: text/plain; charset=utf-8\\n"\n\n'
    path.write_bytes(header.encode() + body.getvalue().rstrip() + b"\n")


def main(command: str = "", *args: str) -> None:
    if command == "missing":
        for message in messages(map(Path, args)):
            if message not in catalog("th"):
                print(key(message), message.replace("\n", "\\n"))
    elif command == "add":
        path, known = THAI / f"{args[0]}.po", {key(m): m for m in messages(map(Path, args[1:]))}
        entries = load(path)
        for line in filter(str.strip, sys.stdin):
            name, thai = line.strip().replace("\\n", "\n").split(maxsplit=1)
            if name not in known or slots(thai) != slots(known[name]):
                print(f"{name}: left out, as its key is unknown or its slots differ from the English", file=sys.stderr)
            else:
                entries[known[name]] = thai
        save(path, entries)
    elif command == "prune":
        wanted = set(messages([LOCALE.parent]))
        for path in sorted(THAI.glob("*.po")):
            kept = {english: thai for english, thai in load(path).items() if english in wanted}
            wanted -= kept.keys()
            if not args or path.stem in args:
                save(path, kept)
    else:
        sys.exit(__doc__)


if __name__ == "__main__":
    main(*sys.argv[1:])
