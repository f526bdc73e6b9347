"""Keep the Thai catalogs true to the source, by Babel's extract, update and compile.

There is a catalog for each top folder of rcteach/ and for each chapter, at the same path below rcteach/locale/th/.
"""

from __future__ import annotations

import argparse
import io
import re
import sys
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path
from string import Formatter

from babel.messages.catalog import Catalog, Message
from babel.messages.extract import DEFAULT_KEYWORDS, extract_from_file
from babel.messages.pofile import read_po, write_po

from rcteach.core import catalogs
from rcteach.core.text import LOCALE

PACKAGE = LOCALE.parent
THAI = Path("locale", "th")
TOP = "rcteach"  # the catalog of the modules that are in no folder
CHAPTER = re.compile(r"(?:labs|practice/chapters)/c\d+_\w+")
KEYWORDS = {name: DEFAULT_KEYWORDS[name] for name in ("_", "pgettext")}
HEADER = r"""# Thai for rcteach. The terms of the licence are the project's.
msgid ""
msgstr ""
"Project-Id-Version: rcteach\n"
"Language: th\n"
"Language-Team: Thai\n"
"Plural-Forms: nplurals=1; plural=0;\n"
"MIME-Version: 1.0\n"
"Content-Type: text/plain; charset=utf-8\n"
"Content-Transfer-Encoding: 8bit\n"

"""  # Babel's own has dates and its version, which would change at every update

Books = dict[str, Catalog]  # by name: a path with no suffix, such as labs/c05_shear


def key(message: Message) -> str:
    return catalogs.key(str(message.id), message.context)


def entries(*books: Catalog) -> list[Message]:
    """Without the headers and what is obsolete."""
    return [message for book in books for message in book if message.id]


def slots(template: str) -> set[str]:
    return {name for _, name, _, _ in Formatter().parse(template) if name}


def catalog_of(module: Path) -> str:
    """The name of the catalog for a module, given by its path within the package."""
    if chapter := CHAPTER.match(module.as_posix()):
        return chapter[0]
    return module.parts[0] if len(module.parts) > 1 else TOP


def extract(package: Path = PACKAGE) -> Books:
    """A template for each folder that has messages, in order of file and then of message."""
    templates: Books = defaultdict(Catalog)
    for module in sorted(path.relative_to(package) for path in package.rglob("*.py")):
        if any(part.startswith(".") for part in module.parts):  # such as Jupyter's checkpoints
            continue
        found = extract_from_file("python", package / module, KEYWORDS, comment_tags=["Translators:"])
        location = f"{package.name}/{module.as_posix()}"
        for line, text, comments, context in sorted(found, key=lambda item: (item[1], item[3] or "")):
            templates[catalog_of(module)].add(
                text, locations=[(location, line)], auto_comments=comments, context=context
            )
    return dict(templates)


def read(package: Path = PACKAGE) -> Books:
    folder, books = package / THAI, {}
    for path in catalogs.sources(folder):
        with path.open("rb") as file:
            books[path.relative_to(folder).with_suffix("").as_posix()] = read_po(file, abort_invalid=True)
    return books


def write(path: Path, book: Catalog) -> None:
    for message in entries(book):
        message.flags.discard("python-format")  # Babel takes a percentage for a slot
    body = io.BytesIO()
    write_po(body, book, width=0, omit_header=True, include_lineno=False)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(HEADER.encode() + body.getvalue().rstrip() + b"\n")


def _translated(messages: Iterable[Message]) -> dict[str, Message]:
    """Of two translations of a message, the later, unless it alone is fuzzy."""
    surest_last = sorted(messages, key=lambda message: not message.fuzzy)
    return {key(message): message for message in surest_last if message.string}


def update(package: Path = PACKAGE, *, prune: bool = False) -> None:
    """Merge the templates into the catalogs, all of which serve as a compendium.

    A catalog that matches no folder is folded in and removed; its Thai wins, so it can correct a message everywhere.
    Thai that no source uses stays as an obsolete entry, unless `prune`.
    """
    templates, old = extract(package), read(package)
    strays = _translated(entries(*(book for name, book in old.items() if name not in templates)))
    corrections = {name: message for name, message in strays.items() if not message.fuzzy}
    obsolete = [message for book in old.values() for message in book.obsolete.values()]
    compendium = _translated(obsolete) | _translated(entries(*old.values()))

    new: Books = defaultdict(Catalog)
    for name, template in templates.items():
        own = _translated(entries(old[name])) if name in old else {}
        known = compendium | own | corrections
        for message in entries(template):
            if key(message) in known:
                new[name][message.id] = known[key(message)].clone()
        new[name].update(template, no_fuzzy_matching=True)

    if not prune:
        placed = {key(message) for message in entries(*templates.values())}
        for name, book in old.items():
            for message in [*entries(book), *book.obsolete.values()]:
                if message.string and key(message) not in placed and not message.fuzzy:  # Babel would drop the flag
                    placed.add(key(message))
                    new[name if name in templates else TOP].obsolete[key(message)] = compendium[key(message)]

    folder = package / THAI
    for name, book in new.items():
        book.obsolete = dict(sorted(book.obsolete.items()))
        write(folder / f"{name}.po", book)
    for name in old.keys() - new.keys():
        (folder / f"{name}.po").unlink()


def faults(books: Books) -> list[str]:
    """What a translator has still to do, a line each."""
    found, first = [], {}
    for name, book in books.items():
        for message in entries(book):
            where = f"{name}.po:{message.lineno}: {message.id!r}"
            if not message.string or message.fuzzy:
                found.append(f"{where} is fuzzy" if message.string else f"{where} has no Thai")
                continue
            if not _same_slots(str(message.id), str(message.string)):
                found.append(f"{where} has other slots in Thai")
            other, thai = first.setdefault(key(message), (name, message.string))
            if thai != message.string:
                found.append(f"{where} has other Thai in {other}.po")
    return found


def _same_slots(english: str, thai: str) -> bool:
    try:
        return slots(english) == slots(thai)
    except ValueError:  # a brace without its pair
        return False


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m tools.translate", description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    extracting = commands.add_parser("extract", help="write the templates, as .pot files")
    extracting.add_argument("folder", type=Path)
    updating = commands.add_parser("update", help="extract, merge into the .po files, and list what is left to do")
    updating.add_argument("--prune", action="store_true", help="drop the Thai that no source uses")
    commands.add_parser("compile", help="compile the .po files, and list what is left to do")
    args = parser.parse_args()

    if args.command == "extract":
        for name, template in extract().items():
            write(args.folder / f"{name}.pot", template)
        return
    if args.command == "update":
        update(prune=args.prune)
    catalogs.translations(PACKAGE / THAI)
    if left := faults(read()):
        sys.exit("\n".join(f"{PACKAGE.name}/{THAI.as_posix()}/{line}" for line in left))


if __name__ == "__main__":
    main()
