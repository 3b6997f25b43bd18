"""The members of a class as Python's tuples and strings."""

from __future__ import annotations

import re
from collections.abc import Iterator
from copy import copy
from threading import Lock
from time import monotonic
from typing import Any, NamedTuple, Union

from . import _arguments, _sage
from ._child import Handle, call
from ._display import Picture
from ._errors import InputError, LimitError

_LARGEST_SHOWN = 2000
_LARGEST_ENTRY = 2**31
_LARGEST_BATCH = 4096


class _Drawn:
    """What a member adds to a tuple or a string."""

    _origin: Origin

    def draw(self, **options: Any) -> Picture:
        """Its picture, with the options of the command `draw`."""
        return Picture("draw", [self._origin.name, self._origin.text(self)], options)

    def sage(self) -> Any:
        """Sage's Permutation, SetPartition, Word, DyckWord or OrderedTree. A tree's weights become its labels."""
        return _sage.write(self, self._origin.name, self._origin.sort)

    def _sage_(self) -> Any:
        return self.sage()

    def _repr_svg_(self) -> str | None:
        try:
            return self.draw()._repr_svg_() if len(repr(self)) <= _LARGEST_SHOWN else None
        except LimitError:
            return None


class TupleMember(_Drawn, tuple[int, ...]):
    """A permutation or another sequence: a tuple that a notebook draws, and that converts to Sage."""


class StringMember(_Drawn, str):
    """A path or a tree: a string that a notebook draws, and that converts to Sage."""


Member = Union[TupleMember, StringMember]


class Origin(NamedTuple):
    """A class's name, and the sort of its members as in ClassOperations.java."""

    name: str
    sort: str

    @property
    def has_sequences(self) -> bool:
        """Whether the members are tuples."""
        return self.sort in ("permutation", "partition", "sequence")

    def ask(self, op: str, **fields: Any) -> Any:
        """A request on the class."""
        return call(op, name=self.name, **fields)

    def member(self, sent: list[int] | str) -> Member:
        """From a reply. A path is the string of its steps, so a function that counts letters is right at size 0."""
        if sent == "empty" and self.sort in ("path", "steps"):
            sent = ""
        member = StringMember(sent) if isinstance(sent, str) else TupleMember(sent)
        member._origin = self
        return member

    def printed(self, text: str) -> Member:
        """From what a command prints."""
        return self.member([int(entry) for entry in re.findall(r"\d+", text)] if self.has_sequences else text)

    def encode(self, given: Any) -> list[int] | str:
        """For a request."""
        if isinstance(given, str):
            return given or "empty"
        if not isinstance(given, (tuple, list, range)):
            if _sage.type_of(given):
                return self.encode(_sage.read(given, self.name, self.sort))
            if type(given).__module__ != "numpy" or given.ndim != 1:
                raise InputError(f"an object must be a tuple, a list or a string, but is {given!r}")
        if not self.has_sequences:
            raise InputError(f"the members of {self.name} are strings, but this is {given!r}")
        entries = [entry if type(entry) is int else _arguments.integer("an entry", entry) for entry in given]
        if entries and max(max(entries), -min(entries)) >= _LARGEST_ENTRY:
            raise InputError("an entry must be less than 2^31 in size")
        return entries

    def text(self, given: Any) -> str:
        """For a command."""
        sent = self.encode(given)
        return sent if isinstance(sent, str) else str(self.ask("text", object=sent))


class Members(Iterator[Any]):
    """The members of a size, in batches that grow. With statistics, each comes in a pair with their values.

    A request says where its batch begins, so this goes on after Ctrl-C, with a new child, or from a pickle.
    """

    def __init__(self, origin: Origin, fields: dict[str, Any], time: _arguments.Time) -> None:
        self._origin = origin
        self._fields = fields
        self._seconds = None if time is None else _arguments.seconds(time)
        self._handle = Handle()
        self._lock = Lock()
        # One value, so that no interrupt parts them: the batch, the number fetched, and whether more may come.
        self._state: tuple[Iterator[Any], int, bool] = (iter(()), 0, True)
        # Bad input is refused at once.
        self._fetch(0)

    def __next__(self) -> Any:
        while True:
            state = self._state
            for item in state[0]:
                return item
            if not state[2]:
                raise StopIteration
            with self._lock:
                if self._state is state:
                    self._fetch(min(8 * state[1] + 1, _LARGEST_BATCH))

    def _fetch(self, most: int) -> None:
        start, fetched = monotonic(), self._state[1]
        fields = {"from": fetched, "most": most, "time": _arguments.duration(self._seconds), **self._fields}
        reply = self._origin.ask("members", handle=self._handle.number, **fields)
        batch: list[Any] = list(map(self._origin.member, reply["objects"]))
        if self._fields.get("by"):
            batch = list(zip(batch, reply["values"]))
        self._state = (iter(batch), fetched + len(batch), reply["more"])
        if self._seconds is not None:
            self._seconds = max(0, self._seconds - (monotonic() - start))

    def __getstate__(self) -> dict[str, Any]:
        # A shallow copy must not take its members out of our batch.
        batch, fetched, more = self._state
        shared = {key: value for key, value in vars(self).items() if key != "_lock"}
        return {**shared, "_state": (copy(batch), fetched, more)}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, _lock=Lock())
