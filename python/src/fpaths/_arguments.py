"""Python's values as the words that Java reads. What could mean two things is refused."""

from __future__ import annotations

import numbers
import operator
import os
import re
from collections.abc import Iterable, Mapping
from datetime import timedelta
from decimal import Decimal
from typing import Any, SupportsFloat, SupportsIndex, Union

from ._errors import InputError

Time = Union[SupportsFloat, timedelta, None]
Names = Union[str, Iterable[str], None]
Where = Union[str, Iterable[str], Mapping[str, SupportsIndex], None]
Keep = Union[str, Mapping[str, str], Iterable[Union[str, tuple[str, str]]], None]

_LONGEST_SECONDS = 999_999_999
_FILES = {"certificate", "check", "checkpoint", "input", "oeis", "output"}


def is_truth_value(value: object) -> bool:
    """Python's, or NumPy's."""
    return type(value).__name__ in ("bool", "bool_")


def integer(what: str, value: Any) -> int:
    """An int, or an integer of Sage, SymPy or NumPy. A residue would pass for its least representative."""
    if not is_truth_value(value) and not hasattr(value, "modulus"):
        try:
            return operator.index(value)
        except TypeError:
            pass
    raise InputError(f"{what} must be an integer, but is {value!r}")


def digits(what: str, value: Any) -> str:
    """An integer in decimal. Unlike `str`, this has no limit."""
    return format(Decimal(integer(what, value)), "f")


def read_digits(text: str) -> int:
    """The inverse of `digits`."""
    return int(Decimal(text))


def text(what: str, value: object) -> str:
    """A string, and nothing that merely prints as one."""
    if not isinstance(value, str):
        raise InputError(f"{what} must be a string, but is {value!r}")
    return value


def items(what: str, values: Any) -> list[Any]:
    """Those of a list, a tuple or an iterator. A set has no order."""
    if isinstance(values, (str, bytes, set, frozenset, Mapping)) or not isinstance(values, Iterable):
        raise InputError(f"{what} must be given in a list, but this is {values!r}")
    return list(values)


def seconds(time: Any) -> float:
    """A time as a number."""
    number = time.total_seconds() if isinstance(time, timedelta) else time
    if is_truth_value(number) or not isinstance(number, numbers.Real) or not float(number) >= 0:
        raise InputError(f"time must be a number of seconds, 0 or more, but is {time!r}")
    return min(float(number), _LONGEST_SECONDS)


def duration(time: Time) -> str | None:
    """A time as the command writes it."""
    return None if time is None else f"{seconds(time):.3f}s"


def names(by: Names) -> list[str]:
    """The names of some statistics."""
    if callable(by):
        raise InputError("this needs statistics by name; a function goes in `distribution` or in `compare`")
    if by is None:
        return []
    return [by] if isinstance(by, str) else [text("a statistic", name) for name in items("statistics", by)]


def conditions(where: Where) -> list[str]:
    """From "asc<=2", from a list of such, or from {"asc": 2}."""
    if isinstance(where, Mapping):
        return [f"{text('a statistic', name)}={digits(name, value)}" for name, value in where.items()]
    return names(where)


def pairs(keep: Keep) -> str | None:
    """From "des=asc", from {"des": "asc"}, or from a list of such strings or of pairs."""
    if keep is None or isinstance(keep, str):
        return keep
    given = keep.items() if isinstance(keep, Mapping) else items("the statistics to keep", keep)
    return ",".join("=".join(names(pair)) for pair in given) or None


def path(what: str, value: Any) -> str:
    """A file, wherever the child's working folder may be."""
    return os.path.abspath(text(what, os.fspath(value) if isinstance(value, os.PathLike) else value))


def options(given: Mapping[str, Any]) -> list[str]:
    """Keywords as options. A value is joined to its option, so that it cannot be read as another."""
    words = []
    for key, value in given.items():
        if not re.fullmatch("[a-z][a-z_]*", key):
            raise InputError(f"unknown option {key!r}")
        option = "--" + key.replace("_", "-")
        if value is None:
            continue
        if key == "time":
            words.append(f"{option}={duration(value)}")
        elif key == "where":
            words += [f"{option}={condition}" for condition in conditions(value)]
        elif key == "keep":
            words += [f"{option}={kept}" for kept in [pairs(value)] if kept is not None]
        elif key in ("by", "only"):
            words += [f"{option}={name}" for name in names(value)]
        elif key in _FILES:
            words.append(f"{option}={value if value == '-' else path(key, value)}")
        elif isinstance(value, bool):
            words += [option] if value else []
        else:
            words += [f"{option}={word(key, one)}" for one in (value if isinstance(value, (list, tuple)) else [value])]
    return words


def word(what: str, value: Any) -> str:
    """A string or a number."""
    if isinstance(value, str):
        return value
    if isinstance(value, numbers.Real) and not isinstance(value, numbers.Integral):
        return format(Decimal(repr(float(value))), "f")
    return digits(what, value)
