"""Guesses from terms, and comparisons of classes up to a size."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from time import monotonic
from typing import Any, SupportsIndex

from . import _arguments, _sage
from ._arguments import Names, Time, digits, integer
from ._classes import Class, as_class
from ._commands import Run, ran
from ._distributions import By, statistics
from ._errors import InputError
from ._tables import Guess, Table, tabulated


def _on_terms(command: str, terms: Iterable[SupportsIndex] | str | Class, options: dict[str, Any], form: str) -> Run:
    if isinstance(terms, (str, Class)):
        return ran(command, [terms.name if isinstance(terms, Class) else terms], options, form)
    words = [digits("a term", term) for term in _arguments.items("terms", terms)]
    if not words:
        raise InputError("there are no terms")
    return ran(command, ["[" + ", ".join(words) + "]"], options, form)


def guess(terms: Iterable[SupportsIndex] | str | Class, *, time: Time = None, **options: Any) -> Guess:
    """Equations that fit some terms, from index `offset`; or a class's counts, or an entry of your OEIS.

    >>> guess([1, 1, 2, 5, 14, 42, 132, 429, 1430, 4862])["algebraic"].equation
    'x*A^2 - A + 1 = 0'
    """
    return Guess(_on_terms("guess", terms, {"time": time, **options}, "json"))


class Extension(dict[int, int]):
    """Terms by index. If no conjecture predicts more, there are none, and `why` says why."""

    why: str | None = None


def extend(
    terms: Iterable[SupportsIndex] | str | Class, last: SupportsIndex, *, time: Time = None, **options: Any
) -> Extension:
    """The terms by index, and up to `last` those that a conjecture predicts. A note says how well it is confirmed.

    >>> extend([2**n for n in range(10)], 12)[12]
    4096
    """
    if "by" in options:
        raise InputError('this gives plain terms; fpaths.run("guess", …, by=…, extend=…) gives a triangle')
    run = _on_terms("guess", terms, {"extend": digits("an index", last), "time": time, **options}, "text").finished()
    extension = Extension()
    if run.exit:
        extension.why = " ".join(run.remarks)
    else:
        lines = (line.split() for line in run.out.splitlines() if not line.startswith("#"))
        extension.update((int(index), _arguments.read_digits(term)) for index, term in lines)
    return extension


def lookup(terms: Iterable[SupportsIndex] | str | Class, *, time: Time = None, **options: Any) -> Table:
    """The entries of your copy of the OEIS, in the folder `oeis`, or else the small classes, that have these terms.

    >>> lookup([1, 2, 6, 22, 90, 394, 1806], oeis=None)[0]["id"]
    'schroder:all'
    """
    return tabulated(_on_terms("lookup", terms, {"time": time, **options}, "json"))


def _names(classes: Iterable[str | Class]) -> list[str]:
    listed = _arguments.items("classes", classes)
    return [one.name if isinstance(one, Class) else _arguments.text("a class", one) for one in listed]


def wilf(
    classes: Iterable[str | Class] | str,
    *,
    size: SupportsIndex,
    by: Names = None,
    prove: bool = False,
    time: Time = None,
    **options: Any,
) -> Table:
    """Groups classes by their counts up to a size, or by the distribution of statistics. Only `prove` proves.

    In place of a list, give a kind such as "av", with `length` and `patterns`, or with `relations`.

    >>> [group["classes"] for group in wilf(["av:123", "av:132", "av:1234"], size=6)]
    [['av:123', 'av:132'], ['av:1234']]
    >>> len(wilf("av", length=4, size=8))
    3
    """
    names = [classes] if isinstance(classes, str) else _names(classes)
    return tabulated(
        ran("wilf", names, {"size": digits("a size", size), "by": by, "prove": prove, "time": time, **options})
    )


def match(
    *classes: str | Class, size: SupportsIndex = 8, prove: bool = False, time: Time = None, **options: Any
) -> Table:
    """The largest tuples of named statistics that are distributed alike on each two classes, up to a size.

    A row's "keep" is for `prove` and `biject`.

    >>> match("av:123", "av:132", size=6)[0]["left"]
    ['asc - lrmax + 1', 'peaks', 'rlmax']
    """
    return tabulated(
        ran("match", _names(classes), {"size": digits("a size", size), "prove": prove, "time": time, **options})
    )


@dataclass(frozen=True)
class Comparison:
    """Whether two distributions agree up to `size`, which is evidence and no proof. It is true if they do.

    If not, `size` is where they first differ, in the `counts` of the members with some `value`.
    """

    agree: bool
    size: int
    value: Any = None
    counts: tuple[int, int] | None = None

    def __bool__(self) -> bool:
        return self.agree

    @property
    def why(self) -> str | None:
        """Where they differ; None if they agree."""
        if self.counts is None:
            return None
        return f"at size {self.size}, {self.counts[0]} and {self.counts[1]} members have the value {self.value!r}"

    def __repr__(self) -> str:
        return f"different: {self.why}" if self.why else f"alike up to size {self.size} (evidence, not proof)"


def compare(
    first: str | Class,
    second: str | Class,
    by: By,
    against: By | None = None,
    *,
    size: SupportsIndex = 8,
    shift: SupportsIndex = 0,
    time: Time = None,
) -> Comparison:
    """Compares statistics, named or your own, on two classes, at each size n from 1 to `size` of the first.

    `by` is as in `Class.distribution`. `against` is for the second class, at size n + `shift`; by default the same.
    Sage's partitions, tableaux, sets and fractions equal Python's lists, sets and fractions with the same contents.

    >>> def descents(p):
    ...     return {i for i in range(1, len(p)) if p[i - 1] > p[i]}
    >>> compare("av:132", "av:231", descents, size=6)
    alike up to size 6 (evidence, not proof)
    >>> compare("av:132", "av:123", descents)
    different: at size 3, 1 and 0 members have the value frozenset()
    """
    one, other = as_class(first), as_class(second)
    left = statistics(by)
    right = left if against is None else statistics(against)
    last, offset = integer("a size", size), integer("a shift", shift)
    least = max(1, 1 - offset)
    if last < least:
        raise InputError(f"the size must be {least} or more, but is {last}")
    deadline = None if time is None else monotonic() + _arguments.seconds(time)

    def left_over() -> float | None:
        return None if deadline is None else max(0, deadline - monotonic())

    for n in range(least, last + 1):
        ours = _by_plain_values(one.distribution(n, left, time=left_over()))
        theirs = _by_plain_values(other.distribution(n + offset, right, time=left_over()))
        for value in {**ours, **theirs}:
            if ours[value] != theirs[value]:
                return Comparison(False, n, value, (ours[value], theirs[value]))
    return Comparison(True, last)


def _by_plain_values(counts: dict[Any, int]) -> Counter[Any]:
    merged: Counter[Any] = Counter()
    for value, count in counts.items():
        merged[_sage.plain(value)] += count
    return merged
