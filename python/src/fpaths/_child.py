"""The one Java process, and calls to it. Session.java describes the protocol.

Ctrl-C raises an exception at any point of the main thread. So another thread does all the reading,
and each request begins with a line break, which ends any that was cut short.
"""

from __future__ import annotations

import atexit
import itertools
import json
import os
import subprocess
import sys
import tempfile
import threading
import weakref
from collections import deque
from contextlib import suppress
from functools import lru_cache
from queue import Empty, SimpleQueue
from time import monotonic
from typing import IO, Any, cast

from . import _java
from ._errors import Error, InputError, JavaError, LimitError, NotAMemberError, OutOfTimeError, warn
from ._progress import Meter

_PATIENCE_SECONDS = 2.0
_TICK_SECONDS = 0.2


class LostError(JavaError):
    """The child holds nothing under a handle, which is from an earlier child or another process."""


_ERRORS = {
    "input": InputError,
    "member": NotAMemberError,
    "limit": LimitError,
    "time": OutOfTimeError,
    "lost": LostError,
    "ended": JavaError,
}
_numbers = itertools.count(1)
_watches: dict[int, _Watch] = {}
_released: deque[_Watch] = deque()
_encode = json.JSONEncoder(separators=(",", ":")).encode


class _Watch(weakref.ref["Handle"]):
    """Notices the end of a handle without running Python code. A finalizer would swallow a Ctrl-C that came then."""

    # No request has 0, which stands if an interrupt comes before the real one is set.
    number = 0


class Handle:
    """A number under which the child may keep something, for as long as this object lives."""

    def __init__(self) -> None:
        self.number = next(_numbers)
        self._token = os.urandom(16)
        watch = _Watch(self, _released.append)
        watch.number = self.number
        _watches[self.number] = watch

    def release(self) -> None:
        """The next request does the telling."""
        _released.append(_watches[self.number])

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpickled, (self._token,)


def _take_released() -> list[int]:
    watches = [_released.popleft() for _ in range(len(_released))]
    for watch in watches:
        if watch() is None:
            _watches.pop(watch.number, None)
    return [watch.number for watch in watches]


@lru_cache(maxsize=16)
def _unpickled(token: bytes) -> Handle:
    """A pool sends its function anew with each task. The copies share a handle, so a worker searches once."""
    return Handle()


class Child:
    """A running Java. It ends when its standard input closes, and so however Python ends."""

    def __init__(self) -> None:
        words = _java.command()
        self._log = tempfile.TemporaryFile(buffering=0)  # noqa: SIM115
        try:
            # In a group of its own, it does not get the terminal's Ctrl-C.
            self.process = subprocess.Popen(
                words,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._log,
                bufsize=0,
                env=_java.environment(),
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
            )
        except OSError as cause:
            self._log.close()
            raise JavaError(f"{words[0]} cannot be run: {cause.strerror}; {_java.ADVICE}") from cause
        self._requests = cast(IO[bytes], self.process.stdin)
        self._replies = cast(IO[bytes], self.process.stdout)
        self._writing = threading.Lock()
        self._has_answered = False
        self._last_words: dict[str, Any] | None = None
        self.inboxes: dict[int, SimpleQueue[dict[str, Any]]] = {}
        self.usable = True
        self._reader = threading.Thread(target=self._read, name="fpaths", daemon=True)
        self._reader.start()

    def call(self, request: dict[str, Any], quiet: bool) -> Any:
        """Sends a request, and waits for its value. An exception meanwhile stops the work."""
        number = request["id"] = next(_numbers)
        inbox: SimpleQueue[dict[str, Any]] = SimpleQueue()
        try:
            self.inboxes[number] = inbox
            if self._last_words:
                inbox.put(self._last_words)
            self._send(request)
            reply = _wait(inbox, quiet)
            # An interrupt could skip a `finally`, and an inbox left behind would pass for another thread's call.
            self.inboxes.pop(number)
        except BaseException:
            self._cancel(number, inbox)
            raise
        if "error" in reply:
            raise _ERRORS.get(reply["error"], Error)(reply["message"])
        return reply["value"]

    def _send(self, request: dict[str, Any]) -> None:
        with self._writing:
            if _released:
                request["release"] = _take_released()
            rest = f"\n{_encode(request)}\n".encode()
            # If the child has ended, the reader tells every caller.
            with suppress(OSError, ValueError):
                while rest:
                    rest = rest[self._requests.write(rest) :]

    def _cancel(self, number: int, inbox: SimpleQueue[dict[str, Any]]) -> None:
        """Work that does not heed the request ends with the process, unless another thread needs that."""
        stopped = False
        try:
            self.inboxes[number] = inbox
            self._send({"id": number, "op": "cancel"})
            deadline = monotonic() + _PATIENCE_SECONDS
            with suppress(Empty):
                while not stopped:
                    stopped = _is_last(inbox.get(timeout=max(0, deadline - monotonic())))
        finally:
            self.inboxes.pop(number, None)
            if not stopped and not self.inboxes:
                self.usable = False
                self.process.kill()

    def _read(self) -> None:
        begun: list[bytes] = []
        try:
            while chunk := self._replies.read(1 << 16):
                *lines, rest = chunk.split(b"\n")
                if lines and begun:
                    lines[0] = b"".join([*begun, lines[0]])
                    begun.clear()
                if rest:
                    begun.append(rest)
                for line in lines:
                    # The user's options may have Java write a log here too.
                    if line.startswith(b'{"id":'):
                        self._deliver(json.loads(line))
        finally:
            self._bury()

    def _deliver(self, message: dict[str, Any]) -> None:
        self._has_answered = True
        inbox = self.inboxes.get(message["id"])
        if inbox is not None:
            inbox.put(message)

    def _bury(self) -> None:
        self.usable = False
        try:
            code = self.process.wait(_PATIENCE_SECONDS)
        except subprocess.TimeoutExpired:
            self.process.kill()
            code = self.process.wait()
        self._log.seek(0)
        said = self._log.read()[-2000:].decode(errors="replace").strip()
        how = f"was ended by signal {-code}" if code < 0 else f"ended with exit code {code}"
        then = (
            "The next call starts another"
            if self._has_answered or code < 0
            else f"It did not start: check any options in JAVA_OPTS. {_java.ADVICE}"
        )
        self._last_words = {"error": "ended", "message": f"the Java process {how}. {then}\n{said}".strip()}
        for inbox in list(self.inboxes.values()):
            inbox.put(self._last_words)
        with self._writing:
            self._close()

    def _close(self) -> None:
        for file in (self._requests, self._replies, self._log):
            file.close()

    def stop(self) -> None:
        """Ends the process, and waits for that."""
        self.usable = False
        self.process.kill()
        self._reader.join(_PATIENCE_SECONDS)

    def disown(self) -> None:
        """After a fork: the process is the parent's, and an open pipe here would keep it alive."""
        self._close()
        self.process.returncode = 0


def _is_last(message: dict[str, Any]) -> bool:
    return "value" in message or "error" in message


def _wait(inbox: SimpleQueue[dict[str, Any]], quiet: bool) -> dict[str, Any]:
    meter, text = Meter(), "working"
    try:
        while True:
            try:
                message = inbox.get(timeout=_TICK_SECONDS)
            except Empty:
                message = {}
            if _is_last(message):
                return message
            if "note" in message and not quiet:
                warn(message["note"])
            text = message.get("progress", text)
            meter.show(text)
    finally:
        meter.erase()


_child: Child | None = None
_starting = threading.RLock()


def current() -> Child:
    """The running child, which this starts if need be."""
    global _child
    with _starting:
        if _child is None or not _child.usable:
            _child = Child()
        return _child


def call(op: str, *, quiet: bool = False, **fields: Any) -> Any:
    """The value of one request. Its notes become warnings, unless it is quiet."""
    fields["op"] = op
    return current().call(fields, quiet)


def shutdown() -> None:
    """Ends the Java process, which frees its memory. The next call starts another, with JAVA_OPTS as it is then.

    >>> shutdown()
    """
    if _child is not None:
        _child.stop()


def _after_fork() -> None:
    global _child, _starting
    if _child is not None:
        _child.disown()
    _child, _starting = None, threading.RLock()


atexit.register(shutdown)
if sys.platform != "win32":
    # With the lock, no fork gets the pipes of a child that is half started.
    os.register_at_fork(
        before=lambda: _starting.acquire(), after_in_parent=lambda: _starting.release(), after_in_child=_after_fork
    )
