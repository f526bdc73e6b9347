"""A notebook's code cells, run outside a kernel."""

from __future__ import annotations

import ast
import contextlib
import io
import linecache
import zlib
from typing import Any


def run(code: str, names: dict[str, Any]) -> tuple[Any, str]:
    """What a cell ends in, and what it prints. Its source is kept, since a formula is displayed from that."""
    name, tree = f"<cell {zlib.crc32(code.encode())}>", ast.parse(code)
    linecache.cache[name] = (len(code), None, (code + "\n").splitlines(keepends=True), name)
    last = tree.body.pop() if tree.body and isinstance(tree.body[-1], ast.Expr) else None
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        exec(compile(tree, name, "exec"), names)
        value = eval(compile(ast.Expression(last.value), name, "eval"), names) if isinstance(last, ast.Expr) else None
    return value, printed.getvalue()
