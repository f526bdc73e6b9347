"""Which of a notebook's statements need a kernel, and which the browser must run to open its labs."""

from __future__ import annotations

import ast
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

NEED_A_KERNEL = {"IPython", "anywidget", "ipywidgets", "matplotlib", "plotly", "traitlets"}


@dataclass(frozen=True, kw_only=True)
class Statement:
    """`block` counts the page's blocks from 1. `unrun` is true of one that needs a kernel."""

    block: int
    source: str
    reads: frozenset[str] = frozenset()
    binds: frozenset[str] = frozenset()
    imports: bool = False
    unrun: bool = False


def _names(tree: ast.stmt) -> tuple[set[str], set[str], set[str]]:
    """What it reads, what it binds at the top level, and the packages that it imports."""
    reads: set[str] = set()
    binds: set[str] = set()
    packages: set[str] = set()
    for node in ast.walk(tree):
        match node:
            case ast.Name(id=name, ctx=ast.Load()):
                reads.add(name)
            case ast.Name(id=name) | ast.Subscript(value=ast.Name(id=name), ctx=ast.Store()):
                binds.add(name)
            case ast.Import(names=aliases):
                packages.update(alias.name.partition(".")[0] for alias in aliases)
            case ast.ImportFrom(module=str(module)):
                packages.add(module.partition(".")[0])
            case ast.alias(name=name, asname=other):
                binds.add(other or name.partition(".")[0])
    if isinstance(tree, ast.FunctionDef | ast.ClassDef):
        own = binds | {node.arg for node in ast.walk(tree) if isinstance(node, ast.arg)}
        return reads - own, {tree.name}, packages
    return reads, binds, packages


def _apart(body: Iterable[ast.stmt]) -> Iterable[ast.stmt]:
    for tree in body:
        if isinstance(tree, ast.Import):
            yield from (ast.Import([alias]) for alias in tree.names)
        else:
            yield tree


def statements(code: Iterable[tuple[int, str]]) -> list[Statement]:
    """From the code cells, by block. A cell that is not plain Python, as one with a %magic, needs a kernel."""
    found, of_kernel = [], {"display", "get_ipython"}
    for block, cell in code:
        try:
            body = ast.parse(cell).body
        except SyntaxError:
            found.append(Statement(block=block, source=cell, unrun=True))
            continue
        for tree in _apart(body):
            reads, binds, packages = _names(tree)
            unrun = bool(packages & NEED_A_KERNEL or reads & of_kernel)
            of_kernel = of_kernel | binds if unrun else of_kernel - binds
            found.append(
                Statement(
                    block=block,
                    source=ast.unparse(tree),
                    reads=frozenset(reads),
                    binds=frozenset(binds),
                    imports=isinstance(tree, ast.Import | ast.ImportFrom),
                    unrun=unrun,
                )
            )
    return found


def for_the_browser(ran: Sequence[Statement], widgets: Sequence[Statement], worked: set[int]) -> list[Statement]:
    """All up to the last widget, but of the `worked` examples' blocks only what the rest depends on."""
    kept: list[Statement] = []
    needed: set[str] = set()
    for each in reversed(ran):
        if each in widgets or each.binds & needed or (kept and each.block not in worked):
            kept.append(each)
            needed |= each.reads
    return kept[::-1]
