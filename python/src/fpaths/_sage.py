"""Sage's combinatorial objects, to and from ours. Sage is imported only to make one."""

from __future__ import annotations

import re
from fractions import Fraction
from importlib import import_module
from typing import Any

from ._errors import InputError

# Sage's types, by the sort of our members that each stands for.
_SORTS = {
    "Permutation": "permutation",
    "DyckWord": "path",
    "SetPartition": "partition",
    "OrderedTree": "tree",
    "FiniteWord_class": "sequence",
}
_SETS = {"Set_object_enumerated", "AbstractSetPartition"}
_LISTS = {"CombinatorialObject", "ClonableArray"}


def sage() -> Any:
    """The module `sage.all`."""
    return import_module("sage.all")


def type_of(value: object) -> str | None:
    """The name of the type of Sage's that a value has, if it is one that we take."""
    for base in type(value).__mro__:
        if base.__name__ in _SORTS and base.__module__.startswith("sage.combinat."):
            return base.__name__
    return None


def plain(value: Any) -> Any:
    """With Sage's lists, sets and fractions as Python's. As keys of a dictionary, they would differ from those."""
    bases = {base.__name__ for base in type(value).__mro__ if base.__module__.startswith("sage.")}
    if isinstance(value, frozenset) or bases & _SETS:
        return frozenset(map(plain, value))
    # A labelled tree is an array too, but holds more than its items.
    if isinstance(value, tuple) or (bases & _LISTS and value == list(value)):
        return tuple(map(plain, value))
    return Fraction(int(value.numerator()), int(value.denominator())) if "Rational" in bases else value


def read(value: Any, name: str, sort: str) -> list[int] | str:
    """One of Sage's objects as entries or text, for the class of this name and sort."""
    given = str(type_of(value))
    if _SORTS[given] != sort:
        raise InputError(f"the members of {name} are not of Sage's type {given}")
    if sort in ("permutation", "sequence"):
        return list(value)
    if sort == "path":
        return "".join("u" if step else "d" for step in value) or "empty"
    return _growth_function(value) if sort == "partition" else _tree_text(value)


def _growth_function(partition: Any) -> list[int]:
    elements = {element for block in partition for element in block}
    if elements != set(range(1, len(elements) + 1)):
        raise InputError(f"a set partition must be of 1..{len(elements)}, but this is {partition}")
    numbers = {int(element): number for number, block in enumerate(sorted(partition, key=min), 1) for element in block}
    return [numbers[element] for element in sorted(numbers)]


def _tree_text(root: Any) -> str:
    """A label is a weight. Without one, a vertex with one child has the only weight that it can."""
    pieces, stack = [], [root]
    while stack:
        top = stack.pop()
        if isinstance(top, str):
            pieces.append(top)
            continue
        label = top.label() if hasattr(top, "label") else None
        if label is None and len(top) == 1 and pieces:
            label = 1
        if label is not None and (not re.fullmatch(r"\d+", str(label)) or len(top) == 0):
            raise InputError(f"a label must be a weight, which no leaf has, but one is {label!r}")
        if len(top) == 0:
            pieces.append("*" if pieces else "empty")
            continue
        pieces.append("(" if label is None else f"{label}(")
        stack.append(")")
        for child in reversed(list(top)):
            stack += [child, ","]
        stack.pop()
    return "".join(pieces)


def write(member: Any, name: str, sort: str) -> Any:
    """A member as one of Sage's objects."""
    if sort == "permutation":
        return sage().Permutation(list(member))
    if sort == "partition":
        blocks: dict[int, list[int]] = {}
        for element, number in enumerate(member, 1):
            blocks.setdefault(number, []).append(element)
        return sage().SetPartition(blocks.values())
    if sort == "sequence":
        return sage().Word(list(member))
    if sort == "path" and "h" not in member:
        return sage().DyckWord([int(step == "u") for step in member])
    if sort == "tree":
        return _tree(member)
    raise InputError(f"Sage has no type for the member {member} of {name}")


def _tree(text: str) -> Any:
    """With the weights as labels, if there are any."""
    labelled = re.search(r"\d", text)

    def vertex(children: list[Any], weight: str) -> Any:
        if labelled:
            return sage().LabelledOrderedTree(children, label=sage().Integer(weight) if weight else None)
        return sage().OrderedTree(children)

    unfinished: list[tuple[list[Any], str]] = [([], "")]
    for token in re.findall(r"\d*\(|\)|\*|empty", text):
        if token.endswith("("):
            unfinished.append(([], token[:-1]))
        else:
            finished = vertex(*unfinished.pop()) if token == ")" else vertex([], "")
            unfinished[-1][0].append(finished)
    return unfinished[0][0][0]
