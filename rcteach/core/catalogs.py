"""A language's gettext catalogs, compiled into one file that the standard library reads.

A wheel holds only that file. A checkout holds the `.po` files, and compiles them whenever they have changed. The build
runs this module by its path, so it imports nothing of rcteach.
"""

from __future__ import annotations

import gettext
import io
import os
import struct
import zlib
from contextlib import suppress
from pathlib import Path

COMPILED = Path("LC_MESSAGES", "rcteach.mo")


def key(message: str, context: str | None = None) -> str:
    """What gettext files a message under."""
    return f"{context}\x04{message}" if context else message


def sources(folder: Path) -> list[Path]:
    """The catalogs below a language's folder, without an editor's hidden files."""
    return sorted(folder.rglob("[!.]*.po"))


def compiled(folder: Path) -> bytes:
    """All the catalogs as one `.mo` file. What is fuzzy, obsolete or untranslated is left out."""
    from babel.messages.catalog import Catalog
    from babel.messages.mofile import write_mo
    from babel.messages.pofile import read_po

    texts = [path.read_bytes() for path in sources(folder)]
    whole = Catalog(project="rcteach", version=_fingerprint(texts), fuzzy=False)
    for text in texts:
        for message in read_po(io.BytesIO(text), ignore_obsolete=True):
            if message.id and message.string and not message.fuzzy:
                whole[message.id] = message
    file = io.BytesIO()
    write_mo(file, whole)
    return file.getvalue()


def translations(folder: Path) -> dict[str, str]:
    """Every translation in a language's folder, by `key`."""
    path, texts = folder / COMPILED, [source.read_bytes() for source in sources(folder)]
    if not texts:
        return _entries(_parse(path.read_bytes()))
    with suppress(OSError, ValueError, struct.error):  # not there yet, or damaged
        stored = _parse(path.read_bytes())
        if stored.info().get("project-id-version") == f"rcteach {_fingerprint(texts)}":
            return _entries(stored)
    data = compiled(folder)
    _store(path, data)
    return _entries(_parse(data))


def _fingerprint(texts: list[bytes]) -> str:
    """Of the contents, since dates miss a file that was deleted or put back."""
    return f"{zlib.crc32(b''.join(texts)):08x}"


def _parse(data: bytes) -> gettext.GNUTranslations:
    return gettext.GNUTranslations(io.BytesIO(data))


def _entries(parsed: gettext.GNUTranslations) -> dict[str, str]:
    return {name: text for name, text in vars(parsed)["_catalog"].items() if name}  # the header's name is empty


def _store(path: Path, data: bytes) -> None:
    """Whole or not at all, since many kernels may start at once. A read-only folder only costs time."""
    draft = path.with_name(f"{os.urandom(8).hex()}.mo")
    with suppress(OSError):
        path.parent.mkdir(exist_ok=True)
        try:
            draft.write_bytes(data)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
