"""A formula's source as HTML and as plain text, with a slot for each argument."""

from __future__ import annotations

import ast
import inspect
import re
import textwrap
from dataclasses import dataclass
from functools import cache
from types import CodeType

from rcteach.core.formula import Formula
from rcteach.core.units import number

_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "Delta": "Δ", "eps": "ε", "eta": "η", "theta": "θ",
    "kappa": "κ", "lam": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ",
    "psi": "ψ", "omega": "ω", "sum": "Σ",
}  # fmt: skip
_SPECIAL = {"fc": "f′_c", "fcc": "f′_cc", "fco": "f′_co", "EI": "EI"}
_NAME = re.compile(f"({'|'.join(_GREEK)}|.)_?(.*)")
_FUNCTIONS = {"least": "min", "greatest": "max", "min": "min", "max": "max", "exp": "exp", "ln": "ln", "log10": "log",
              "sin": "sin", "cos": "cos", "tan": "tan", "cot": "cot", "atan": "atan"}  # fmt: skip
_SUM, _PRODUCT, _POWER, _ATOM = range(4)
TIMES = "\0"  # stands for the sign of a product, which differs between symbols and numbers


@cache
def symbol(name: str) -> str:
    """The symbol that a name stands for: eps_t is ε_t, As_min is A_s,min, As_top is A′_s, phiMn is φM_n."""
    if name in _SPECIAL:
        return _SPECIAL[name]
    if "_over_" in name:
        return "/".join(symbol(part) for part in name.split("_over_"))
    match = _NAME.fullmatch(name.removesuffix("_top"))
    assert match
    head, rest = _GREEK.get(match[1], match[1]), match[2]
    if head in "φΣ" and rest[:1].isupper():
        return head + symbol(rest)
    if name.endswith("_top"):
        head += "′"
    return head + ("_" + rest.replace("_", ",") if rest else "")


@dataclass(frozen=True)
class Branch:
    """One expression of a formula, and the test under which it holds."""

    test: CodeType | None
    html: str
    text: str


@cache
def branches(formula: Formula) -> tuple[Branch, ...]:
    function = ast.parse(textwrap.dedent(inspect.getsource(formula.fn))).body[0]
    assert isinstance(function, ast.FunctionDef)
    body = function.body[1:] if ast.get_docstring(function) else function.body
    if len(body) != 1 or not isinstance(body[0], ast.Return) or body[0].value is None:
        raise TypeError(f"{function.name}: a formula's body is one return statement")
    found, node, names = [], body[0].value, set(formula.dims)
    while True:
        test = compile(ast.Expression(node.test), function.name, "eval") if isinstance(node, ast.IfExp) else None
        shown = node.body if isinstance(node, ast.IfExp) else node
        found.append(Branch(test, _Writer(names, True).write(shown), _Writer(names, False).write(shown)))
        if not isinstance(node, ast.IfExp):
            return tuple(found)
        node = node.orelse


def branch(formula: Formula, values: dict[str, float]) -> Branch:
    """The expression that holds for these arguments, given in the units in which the formula is shown."""
    return next(b for b in branches(formula) if b.test is None or eval(b.test, formula.fn.__globals__, values))


@dataclass(frozen=True)
class _Writer:
    names: set[str]
    html: bool

    def write(self, node: ast.expr, at_least: int = _SUM) -> str:
        text, rank = self._ranked(node)
        return text if rank >= at_least else f"({text})"

    def _ranked(self, node: ast.expr) -> tuple[str, int]:
        match node:
            case ast.Constant(value=int() | float() as value):
                text = number(value, 8)
                return text, _PRODUCT if "×" in text else _ATOM
            case ast.Name(id="pi"):
                return "π", _ATOM
            case ast.Name(id=name) if name in self.names:
                return "{" + name + "}", _ATOM
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return "−" + self.write(operand, _PRODUCT), _SUM
            case ast.BinOp(left=left, op=ast.Add() | ast.Sub() as op, right=right):
                return (
                    f"{self.write(left)} {'+' if isinstance(op, ast.Add) else '−'} {self.write(right, _PRODUCT)}",
                    _SUM,
                )
            case ast.BinOp(left=left, op=ast.Mult(), right=right):
                return self.write(left, _PRODUCT) + TIMES + self.write(right, _PRODUCT), _PRODUCT
            case ast.BinOp(left=left, op=ast.Div(), right=right) if self.html:
                return (
                    f'<span class="rc-frac"><span>{self.write(left)}</span><span>{self.write(right)}</span></span>',
                    _PRODUCT,
                )
            case ast.BinOp(left=left, op=ast.Div(), right=right):
                return f"{self.write(left, _PRODUCT)}/{self.write(right, _POWER)}", _PRODUCT
            case ast.BinOp(left=left, op=ast.Pow(), right=right):
                flat = _Writer(self.names, False)
                power = f"<sup>{flat.write(right)}</sup>" if self.html else "^" + flat.write(right, _ATOM)
                return self.write(left, _ATOM) + power, _POWER
            case ast.Call(func=ast.Name(id="sqrt"), args=[inner]):
                if self.html:
                    return f'<span class="rc-root"><span>{self.write(inner)}</span></span>', _ATOM
                return f"√({self.write(inner)})", _ATOM
            case ast.Call(func=ast.Name(id="abs"), args=[inner]):
                return (f"|{self.write(inner)}|" if self.html else f"abs({self.write(inner)})"), _ATOM
            case ast.Call(func=ast.Name(id=name), args=args) if name in _FUNCTIONS:
                return f"{_FUNCTIONS[name]}({'; '.join(self.write(arg) for arg in args)})", _ATOM
        raise TypeError(f"a formula cannot show {ast.unparse(node)}")
