"""Theorems on two classes, and certificates."""

from __future__ import annotations

import os
from typing import Any, SupportsIndex

from . import _arguments
from ._arguments import Keep, Time, digits, duration
from ._classes import Class, as_class
from ._commands import Run, ran
from ._display import Picture
from ._errors import InputError
from ._members import Member
from ._results import Result, Theorem, searched


class Bijection(Result):
    """A proved bijection, which is called on a member of `source`. It is false if none was found."""

    def __init__(self, run: Run, data: dict[str, Any], source: Class, target: Class, terms: dict[str, Any]) -> None:
        super().__init__(run, data)
        self.source = source
        self.target = target
        self._terms = terms

    def __call__(self, member: object, *, time: Time = None) -> Member:
        """The image of a member."""
        return self._map(member, self.source, self.target, False, time)

    def inverse(self, member: object, *, time: Time = None) -> Member:
        """The preimage of a member of `target`."""
        return self._map(member, self.target, self.source, True, time)

    def _map(self, member: object, source: Class, target: Class, inverse: bool, time: Time) -> Member:
        if not self:
            raise self._lacks("map")
        image = self._run.ask("map", object=source._origin.encode(member), inverse=inverse, time=duration(time))
        return target._origin.member(image)

    @property
    def keeps(self) -> list[tuple[str, str]]:
        """Pairs of statistics: the first on a member is proved equal to the second on its image."""
        return [(first, second) for first, second in self._get("keeps", "map")]

    @property
    def shift(self) -> int:
        """The size of an image, less that of its member."""
        return int(self._get("shift", "map"))

    def draw(self, member: object, **options: Any) -> Picture:
        """A member beside its image."""
        words = [self.source.name, self.target.name, self.source._origin.text(member)]
        return Picture("biject", words, {**self._terms, **options})

    def __repr__(self) -> str:
        return f"<fpaths.Bijection from {self.source.name} to {self.target.name}>" if self else str(self)


def _shift(shift: SupportsIndex | None) -> str | None:
    return None if shift is None else digits("a shift", shift)


def biject(
    source: str | Class,
    target: str | Class,
    *,
    keep: Keep = None,
    shift: SupportsIndex | None = None,
    search: bool = False,
    time: Time = None,
    **options: Any,
) -> Bijection:
    """Finds and proves a bijection from size n of one class to size n + `shift` of another.

    `keep` demands statistics, as in "des=asc" or {"des": "asc"}. Between two of the seven families the map is the
    paper's, unless `search` is set.

    >>> f = biject("av:1234,1243", "inv:021")
    >>> f((3, 1, 4, 2)), f.inverse((0, 0, 2, 2)), f.keeps
    ((0, 0, 2, 2), (3, 1, 4, 2), [('rlmax', 'zeros')])
    """
    first, second = as_class(source), as_class(target)
    terms = {"keep": _arguments.pairs(keep), "shift": _shift(shift), "search": search}
    run, data = searched("biject", [first.name, second.name], {**terms, "show": True, "time": time, **options})
    return Bijection(run, data, first, second, terms)


def prove(
    first: str | Class,
    second: str | Class | None = None,
    *,
    keep: Keep = None,
    shift: SupportsIndex | None = None,
    time: Time = None,
    **options: Any,
) -> Theorem:
    """Whether two classes are equinumerous, or the statistics in `keep` are distributed alike, at every size.

    The result is true only if that is proved. With one class, this is `Class.prove`.

    >>> prove("inv:101", "inv:110").verdict
    'equal'
    >>> different = prove("av:123", "av:1234")
    >>> different.verdict, different.size, different.counts
    ('different', 3, (5, 6))
    """
    names = [as_class(one).name for one in ([first] if second is None else [first, second])]
    return Theorem(*searched("prove", names, {"keep": keep, "shift": _shift(shift), "time": time, **options}))


def check(certificate: str | os.PathLike[str], *, time: Time = None, **options: Any) -> Theorem:
    """Checks a certificate, as JSON or in a file, from the definitions on and with no search.

    Of one with several proofs, the result is the first that fails, or else the last, and `data["all"]` has each.

    >>> check(prove("av:132").certificate()).verdict
    'proved'
    """
    text = certificate if isinstance(certificate, str) and certificate.lstrip().startswith(("{", "[")) else ""
    source = "-" if text else _arguments.path("a certificate", certificate)
    run = ran("prove", [], {"check": source, "time": time, **options}, stdin=text)
    rows = run.rows()
    if not rows:
        raise InputError("the certificate holds no proof")
    failed = [row for row in rows if row["verdict"] not in ("proved", "equal")]
    return Theorem(run, {**(failed[0] if failed else rows[-1]), "all": rows})
