"""Our expressions in SymPy and in Sage."""

from __future__ import annotations

import re
from collections.abc import Callable
from importlib import import_module
from typing import Any

from ._sage import sage

_VARIABLE = re.compile(r"\b[A-Za-z]\w*\b(?!\()")


def _renamed(expression: str, symbol: Callable[[str], Any]) -> tuple[str, dict[str, Any]]:
    """With new names for the variables, as E, I, S or a mark `in` would mean something else."""
    scope: dict[str, Any] = {f"v_{name}": symbol(name) for name in _VARIABLE.findall(expression)}
    scope["SEQ"] = lambda series: 1 / (1 - series)
    return _VARIABLE.sub(r"v_\g<0>", expression.strip()), scope


def sympy() -> Any:
    """The module."""
    return import_module("sympy")


def in_sympy(expression: str) -> Any:
    """An expression, or a list of them."""
    text, scope = _renamed(expression, sympy().Symbol)
    return sympy().sympify(text, locals=scope)


def in_sage(expression: str) -> Any:
    """The same in Sage's symbolic ring."""
    text, scope = _renamed(expression, sage().SR.symbol)
    value = sage().sage_eval(text, locals=scope)
    return [sage().SR(one) for one in value] if isinstance(value, list) else sage().SR(value)


def sage_polynomial(expression: str, variables: list[str]) -> Any:
    """A polynomial over the rationals."""
    ring = sage().PolynomialRing(sage().QQ, variables)
    return ring(sage().sage_eval(expression, locals=ring.gens_dict()))
