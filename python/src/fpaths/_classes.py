"""A class of objects, and the questions on it."""

from __future__ import annotations

import random
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from html import escape
from typing import Any, SupportsIndex

from . import _arguments
from ._arguments import Names, Time, Where, conditions, digits, duration
from ._child import call
from ._commands import ran
from ._display import Picture, framed
from ._distributions import By, distribution
from ._errors import InputError, LimitError
from ._members import Member, Members, Origin
from ._results import Report, Rule, Specification, Theorem, searched
from ._tables import Guess, Table, tabulated

_SHOWN_SIZE = 8


@dataclass(frozen=True)
class Witness:
    """Why an object is not a member: the pattern, if it has one, and where. Positions count from 1."""

    description: str
    pattern: str | None
    positions: tuple[int, ...]
    values: tuple[int, ...]


class Class:
    """A class of objects, by any name that the command takes.

    Sequences are tuples, and paths and trees are strings. Any object may also be given as text, or as Sage's
    Permutation, Word, DyckWord, SetPartition or OrderedTree. `time` is in seconds, `where` is as in "asc<=2" or
    {"asc": 2}, and `**options` are those of the command of the same name.

    >>> c = Class("inv:021,100")
    >>> (0, 1, 0, 2) in c
    True
    >>> "asc" in c.statistic_names
    True
    """

    def __init__(self, name: str | Class) -> None:
        given = name.name if isinstance(name, Class) else _arguments.text("the name of a class", name)
        described = call("class", name=given)
        self._origin = Origin(described["name"], described["sort"])
        self._definition: str = described["definition"]
        self._statistics = tuple(described["statistics"])
        self._counted: dict[str, int] = {}

    @property
    def name(self) -> str:
        """The name, as fpaths writes it."""
        return self._origin.name

    _fpaths_name = name

    @property
    def definition(self) -> str:
        """What the members are, in a phrase."""
        return self._definition

    @property
    def statistic_names(self) -> tuple[str, ...]:
        """The statistics that have a name. Sums such as "asc-des", and "occ(132)", are statistics too."""
        return self._statistics

    def count(self, size: SupportsIndex, *, where: Where = None, time: Time = None, **options: Any) -> int:
        """The number of members of a size. The options are `method`, `confirm`, `threads` and `checkpoint`.

        >>> Class("av:1324").count(10)
        591950
        """
        word = _size(size)
        if where is not None or time is not None or options:
            return self._counts([word], where, time, options)[0]
        # Even a small count has to choose its method, and a recurrence asks for the same ones again and again.
        if word not in self._counted:
            self._counted[word] = self._counts([word], None, None, {})[0]
        return self._counted[word]

    def counts(
        self, sizes: Iterable[SupportsIndex], *, where: Where = None, time: Time = None, **options: Any
    ) -> list[int]:
        """The same for several sizes, at about the cost of the largest.

        >>> Class("dyck:all").counts(range(6), where={"peaks": 2})
        [0, 0, 1, 3, 6, 10]
        """
        wanted = [int(_size(size)) for size in _arguments.items("sizes", sizes)]
        distinct = set(wanted)
        firsts = sorted(size for size in distinct if size - 1 not in distinct)
        lasts = sorted(size for size in distinct if size + 1 not in distinct)
        ranges = [f"{first}..{last}" for first, last in zip(firsts, lasts)]
        counts = dict(zip(sorted(distinct), self._counts(ranges, where, time, options)))
        return [counts[size] for size in wanted]

    def _counts(self, ranges: list[str], where: Where, time: Time, options: dict[str, Any]) -> list[int]:
        fields = _count_options(options)
        counts = self._origin.ask("count", sizes=ranges, where=conditions(where), time=duration(time), **fields)
        return [int(count, 16) for count in counts]

    def terms(self, *, time: Time, **options: Any) -> dict[int, int]:
        """The count at each size, as far as the time allows."""
        rows = ran("count", [self.name, "0.."], {"time": time, **_unsplit(options)}).rows()
        return {row["size"]: _arguments.read_digits(row["count"]) for row in rows}

    def estimate(self, size: SupportsIndex, **options: Any) -> dict[str, Any]:
        """The seconds, memory and disk that a count would take.

        >>> Class("av:123").estimate(10)["fits"]
        True
        """
        return ran("count", [self.name, _size(size)], {"estimate": True, **options}).rows()[-1]

    def distribution(
        self, size: SupportsIndex, by: By, *, where: Where = None, time: Time = None, **options: Any
    ) -> dict[Any, int]:
        """How many members of a size have each value of a statistic; with a list, each tuple of values.

        A statistic is a name, or any function of a member. Sets and lists become frozensets and tuples.

        >>> c = Class("av:132")
        >>> c.distribution(4, by="des")
        {0: 1, 1: 6, 2: 6, 3: 1}
        >>> c.distribution(2, by=["inv", lambda p: {i for i in range(1, len(p)) if p[i - 1] > p[i]}])
        {(0, frozenset()): 1, (1, frozenset({1})): 1}
        """
        limits = {"time": time, **_count_options(options)}
        return distribution(self._origin, _size(size), by, conditions(where), limits)

    def moments(self, size: SupportsIndex, by: Names, **options: Any) -> dict[str, Fraction | None]:
        """The exact means, variances and covariances of some statistics.

        >>> Class("av:132").moments(4, by="des")
        {'mean(des)': Fraction(3, 2), 'variance(des)': Fraction(15, 28)}
        """
        rows = ran("count", [self.name, _size(size)], {"by": by, "moments": True, **options}).rows()
        return {
            key: None if value is None else Fraction(*map(_arguments.read_digits, value.split("/")))
            for row in rows
            for key, value in row.items()
            if key != "size"
        }

    def members(self, size: SupportsIndex, *, where: Where = None, time: Time = None) -> Iterator[Member]:
        """The members of a size, lazily and in rank order.

        >>> list(Class("dyck:all").members(2))
        ['udud', 'uudd']
        """
        return Members(self._origin, {"size": _size(size), "where": conditions(where)}, time)

    def rank(self, member: object, *, time: Time = None) -> int:
        """The number of members of the same size that come before this one.

        >>> Class("av:123").rank((3, 2, 1))
        4
        """
        return int(self._origin.ask("rank", object=self._origin.encode(member), time=duration(time)), 16)

    def unrank(self, size: SupportsIndex, rank: SupportsIndex, *, time: Time = None) -> Member:
        """The member of a size that has a rank.

        >>> Class("av:123").unrank(3, 4)
        (3, 2, 1)
        """
        place = format(_arguments.integer("a rank", rank), "x")
        return self._origin.member(self._origin.ask("unrank", size=_size(size), rank=place, time=duration(time)))

    def sample(
        self,
        size: SupportsIndex,
        *,
        seed: SupportsIndex | None = None,
        where: Where = None,
        time: Time = None,
        **options: Any,
    ) -> Member:
        """An exactly uniform member, or with `approximate=True` a nearly uniform one.

        A seed gives the same member as in the command. Without one, Python's `random` chooses it.

        >>> len(Class("av:123").sample(500, seed=1))
        500
        """
        if options:
            return self.samples(size, 1, seed=seed, where=where, time=time, **options)[0]
        fields = {"size": _size(size), "seed": _seed(seed), "where": conditions(where), "time": duration(time)}
        return self._origin.member(self._origin.ask("sample", **fields))

    def samples(
        self, size: SupportsIndex, count: SupportsIndex, *, seed: SupportsIndex | None = None, **options: Any
    ) -> list[Member]:
        """So many independent members, each as from `sample`.

        >>> Class("dyck:all").samples(5, 2, where="peaks=1")
        ['uuuuuddddd', 'uuuuuddddd']
        """
        run = ran("sample", [self.name, _size(size)], {"count": digits("count", count), "seed": _seed(seed), **options})
        rows = run.rows()
        if run.exit:
            raise InputError(" ".join(run.remarks))
        return [self._origin.printed(row["object"]) for row in rows]

    def __contains__(self, given: object) -> bool:
        return not self._origin.ask("witness", object=self._origin.encode(given))

    def witness(self, given: object, *, time: Time = None) -> Witness | None:
        """Why an object is not a member; None if it is one.

        >>> Class("av:132").witness((2, 1, 4, 3)).pattern
        '132'
        """
        found = self._origin.ask("witness", object=self._origin.encode(given), time=duration(time))
        if not found:
            return None
        return Witness(
            found["description"], found["pattern"] or None, tuple(found["positions"]), tuple(found["values"])
        )

    def member(self, given: object) -> Member:
        """A member in our form, from any other.

        >>> Class("rgf:all").member("13/2")
        (1, 2, 1)
        """
        return self._origin.member(self._origin.ask("member", object=self._origin.encode(given)))

    def statistics(self, member: object, only: Names = None, *, time: Time = None) -> dict[str, int]:
        """The values of some statistics on a member, or of all that are defined on it.

        >>> Class("av:all").statistics((3, 1, 2), ["des", "occ(21)"])
        {'des': 1, 'occ(21)': 2}
        """
        fields = {"object": self._origin.encode(member), "by": _arguments.names(only), "time": duration(time)}
        return dict(self._origin.ask("statistics", **fields))

    def draw(self, given: object = None, **options: Any) -> Picture:
        """An object, with its witness marked if it is no member; or without one, the patterns of the class."""
        if given is None:
            return Picture("draw", [self.name], {"patterns": True, **options})
        return Picture("draw", [self.name, self._origin.text(given)], options)

    def plot(self, sizes: SupportsIndex | range, by: Names, **options: Any) -> Picture:
        """The distribution of one or two statistics at a size, or of one over a range of sizes."""
        if isinstance(sizes, range) and (sizes.step != 1 or not sizes):
            raise InputError(f"a plot needs consecutive sizes, but these are {sizes!r}")
        word = f"{sizes[0]}..{sizes[-1]}" if isinstance(sizes, range) else _size(sizes)
        return Picture("count", [self.name, word], {"by": by, **options})

    def heat_map(self, size: SupportsIndex, *, seed: SupportsIndex | None = None, **options: Any) -> Picture:
        """Where the entries of `count` samples lie."""
        return Picture("sample", [self.name, _size(size)], {"seed": _seed(seed), **options})

    def guess(self, *, by: Names = None, where: Where = None, time: Time = None, **options: Any) -> Guess:
        """Equations that fit the counts, or with `by` the distributions of a statistic.

        >>> Class("av:123,132").guess()["rational"].sympy()
        (1 - x)/(1 - 2*x)
        """
        return Guess(ran("guess", [self.name], {"by": by, "where": where, "time": time, **options}))

    def lookup(self, **options: Any) -> Table:
        """The entries of your copy of the OEIS, or else the small classes, that have these counts."""
        return tabulated(ran("lookup", [self.name], options))

    def rule(self, *, time: Time = None, **options: Any) -> Rule:
        """A succession rule or grammar."""
        return Rule(*searched("rule", [self.name], {"time": time, **options}))

    def spec(self, *, by: Names = None, time: Time = None, **options: Any) -> Specification:
        """A short context-free specification, in which t, u and v mark the statistics in `by`."""
        return Specification(*searched("spec", [self.name], {"by": by, "time": time, **options}))

    def prove(self, *, by: Names = None, time: Time = None, **options: Any) -> Theorem:
        """An equation for the generating function, in which t, u and v mark the statistics in `by`.

        >>> Class("av:132").prove(by="des").equation
        't*x*A^2 - (1 - (1 - t)*x)*A + 1 = 0'
        """
        return Theorem(*searched("prove", [self.name], {"by": by, "time": time, **options}))

    def report(self, *, time: Time = None, **options: Any) -> Report:
        """All that can be said of the class within the time, which is at most a minute unless it is given."""
        return Report(self.name, {"time": time, **options})

    def _repr_html_(self) -> str:
        """With its patterns, or else with a member."""
        shown = ""
        with suppress(InputError, LimitError):
            try:
                shown = self.draw()._repr_svg_()
            except InputError:
                shown = self.sample(_SHOWN_SIZE, seed=1, time=2).draw(caption="a member")._repr_svg_()
        return framed(f"<p><code>{escape(self.name)}</code>: {escape(self.definition)}</p>{shown}")

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Class) and self.name == other.name

    def __hash__(self) -> int:
        return hash(self.name)

    def __repr__(self) -> str:
        return f"Class({self.name!r})"


def as_class(given: str | Class) -> Class:
    """The class itself, or that of a name."""
    return given if isinstance(given, Class) else Class(given)


def _size(size: object) -> str:
    word = digits("a size", size)
    if word.startswith("-"):
        raise InputError(f"a size must be 0 or more, but is {word}")
    return word


def _seed(seed: object) -> str:
    return str(random.getrandbits(63)) if seed is None else digits("a seed", seed)


def _unsplit(options: dict[str, Any]) -> dict[str, Any]:
    if "by" in options:
        raise InputError("this gives plain counts; `distribution` takes `by`")
    return options


def _count_options(options: dict[str, Any]) -> dict[str, Any]:
    readers: dict[str, Callable[[str, Any], object]] = {
        "method": _arguments.text,
        "threads": digits,
        "checkpoint": _arguments.path,
        "confirm": lambda _, wanted: bool(wanted),
    }
    for key in _unsplit(options):
        if key not in readers:
            raise InputError(f"unknown option {key!r}; a count takes where, time, {', '.join(readers)}")
    return {key: readers[key](key, value) for key, value in options.items() if value is not None}
