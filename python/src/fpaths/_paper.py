"""The paper's seven families, and its maps."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from typing import Any, overload

from . import _arguments
from ._child import call
from ._classes import Class
from ._commands import ran
from ._display import Picture
from ._members import Member, Origin
from ._tables import Table, tabulated

_FAMILIES = ("fpath", "schroder", "bicolored", "perm", "inv102", "inv021", "tree")


@lru_cache(maxsize=64)
def _named(name: str) -> Origin:
    described = call("class", family=True, name=name)
    return Origin(described["name"], described["sort"])


def _family(family: str | Class) -> Origin:
    return _named(family.name if isinstance(family, Class) else _arguments.text("a family", family))


def families() -> Table:
    """The seven families: the name, definition, notation and statistics of each.

    >>> [row["name"] for row in families()]
    ['fpath', 'schroder', 'bicolored', 'perm', 'inv102', 'inv021', 'tree']
    """
    return tabulated(ran("families", [], {}))


@overload
def convert(member: object, family: str | Class, to: str | Class) -> Member: ...
@overload
def convert(member: object, family: str | Class, to: None = None) -> dict[str, Member]: ...
def convert(member: object, family: str | Class, to: str | Class | None = None) -> Member | dict[str, Member]:
    """The image of a member in another family, or without `to` in each.

    >>> convert((3, 1, 2), "perm", to="tree")
    '(1(*,*))'
    >>> convert("uudd", "schroder")["inv021"]
    (0, 1, 0)
    """
    if to is None:
        return {name: convert(member, family, name) for name in _FAMILIES}
    source, target = _family(family), _family(to)
    return target.member(source.ask("convert", object=source.encode(member), to=target.name))


def _row(command: str, members: Iterable[object], origin: Origin) -> dict[str, Any]:
    (row,) = ran(command, [origin.name, *map(origin.text, members)], {}).rows()
    return row


def direct_sum(members: Iterable[object], family: str | Class) -> Member:
    """The direct sum of some members, in order.

    >>> direct_sum([(1,), (2, 1)], "perm")
    (1, 3, 2)
    """
    origin = _family(family)
    return origin.printed(_row("sum", _arguments.items("the summands", members), origin)["object"])


def decompose(member: object, family: str | Class) -> list[Member]:
    """The indecomposable summands of a member.

    >>> decompose((2, 1, 3), "perm")
    [(2, 1), (1,)]
    """
    origin = _family(family)
    return [origin.printed(summand) for summand in _row("decompose", [member], origin)["summands"]]


def involution(member: object, family: str | Class) -> Member:
    """The paper's involution on F-paths, carried over to a family.

    >>> involution((3, 1, 2), "perm")
    (2, 3, 1)
    """
    origin = _family(family)
    return origin.printed(_row("involution", [member], origin)["object"])


def trace(member: object, family: str | Class, **options: Any) -> Table:
    """A row for each prefix of a member's F-path, with its image in each family and the case that applies.

    >>> [row["perm"] for row in trace((3, 1, 2), "perm")]
    [(1,), (1, 2), (3, 1, 2)]
    """
    origin = _family(family)
    rows = tabulated(ran("trace", [origin.name, origin.text(member)], options))
    for row in rows:
        row.update({name: _family(name).printed(row[name]) for name in _FAMILIES})
    return rows


def draw_trace(member: object, family: str | Class, **options: Any) -> Picture:
    """The same as a picture."""
    origin = _family(family)
    return Picture("trace", [origin.name, origin.text(member)], options)


def verify(**options: Any) -> Table:
    """Checks each statement of the paper, on all objects up to `size` and on large random ones."""
    return tabulated(ran("verify", [], options))
