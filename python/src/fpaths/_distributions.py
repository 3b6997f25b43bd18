"""Distributions of statistics, named or one's own."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable
from contextlib import suppress
from time import monotonic
from typing import Any, Union

from . import _arguments
from ._errors import InputError, OutOfTimeError
from ._members import Members, Origin
from ._progress import Meter

Statistic = Union[str, Callable[[Any], Any]]
By = Union[Statistic, Iterable[Statistic]]


def statistics(by: By) -> Statistic | list[Statistic]:
    """One statistic, or a list that can be read again."""
    if isinstance(by, str) or callable(by):
        return by
    listed = _arguments.items("statistics", by)
    if not listed:
        raise InputError("a distribution needs a statistic")
    return [one if callable(one) else _arguments.text("a statistic that is no function", one) for one in listed]


def distribution(origin: Origin, size: str, by: By, where: list[str], limits: dict[str, Any]) -> dict[Any, int]:
    """As `Class.distribution`. The limits are fields of a count, but that `time` is as the user gave it."""
    given = statistics(by)
    listed = given if isinstance(given, list) else [given]
    named = [one for one in listed if isinstance(one, str)]
    if len(named) == len(listed):
        fields = {**limits, "time": _arguments.duration(limits["time"])}
        (cells,) = origin.ask("count", sizes=[size], by=named, where=where, **fields)
        counts = {tuple(values): int(count, 16) for values, count in cells}
    else:
        for key, value in limits.items():
            if value and key != "time":
                raise InputError(f"a function is applied to each member in turn, so it takes no `{key}`")
        counts = _by_listing(origin, {"size": size, "where": where, "by": named}, listed, limits["time"])
    return {key[0] if len(key) == 1 and listed is not given else key: count for key, count in counts.items()}


def _by_listing(
    origin: Origin, fields: dict[str, Any], listed: list[Statistic], time: _arguments.Time
) -> dict[tuple[Any, ...], int]:
    deadline = None if time is None else monotonic() + _arguments.seconds(time)
    counts: Counter[tuple[Any, ...]] = Counter()
    meter = Meter()
    try:
        for done, item in enumerate(Members(origin, fields, time)):
            member, values = item if fields["by"] else (item, [])
            if len(values) != len(fields["by"]):
                raise InputError("beside a function, give each named statistic as an item of its own")
            if None not in values:
                rest = iter(values)
                counts[tuple(next(rest) if isinstance(one, str) else _frozen(one(member)) for one in listed)] += 1
            if deadline is not None and monotonic() > deadline:
                raise OutOfTimeError("the time ran out")
            if done % 16 == 0:
                meter.show(f"size {fields['size']}, {done:,} objects")
    finally:
        meter.erase()
    with suppress(TypeError):
        return dict(sorted(counts.items()))
    return dict(counts)


def _frozen(value: Any) -> Any:
    """A set or a list, at any depth, as a value that can be a key."""
    if isinstance(value, set):
        return frozenset(value)
    if type(value) in (list, tuple):
        return tuple(map(_frozen, value))
    if isinstance(value, Iterable) and iter(value) is value:
        raise InputError("a statistic gave an iterator; have it give a tuple or a set")
    try:
        hash(value)
    except TypeError:
        raise InputError(f"a statistic's value must be hashable, a set or a list, but one is {value!r}") from None
    return value
