"""Runs the commands within the child."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable, Mapping
from typing import Any

from . import _arguments
from ._child import Handle, LostError, call
from ._errors import InputError, LimitError, OutOfTimeError, warn

_BAD_INPUT, _LIMIT = 2, 3
_BINARY = ("png", "pdf")


class Run:
    """A command that has run. The child keeps what it found, and finds that again if it was lost."""

    def __init__(self, command: str, arguments: Iterable[str], options: Mapping[str, Any], stdin: str = "") -> None:
        if command in ("guess", "lookup") and options.get("oeis") is None:
            options = {**options, "oeis": os.environ.get("FPATHS_OEIS") or None}
        self._options = [command, *_arguments.options(options)]
        self._arguments = ["--", *arguments]
        self._stdin = stdin
        self._handle = Handle()
        self._forms: dict[str, str | None] = {}
        reply = self._run(self._options, quiet=False)
        self.out: str = reply["out"]
        self.exit: int = reply["exit"]
        self.found: bool = reply["found"]
        self.remarks: list[str] = reply["remarks"]
        self.error: str = "\n".join(reply["errors"])
        if self.exit == _BAD_INPUT:
            raise InputError(self.error)

    def _run(self, options: list[str], quiet: bool) -> Any:
        return call(
            "command",
            quiet=quiet,
            words=options + self._arguments,
            input=self._stdin,
            binary=any(f"--format={name}" in options for name in _BINARY),
            handle=self._handle.number,
        )

    def finished(self) -> Run:
        """This run, if no limit has ended it."""
        if self.exit == _LIMIT:
            raise (OutOfTimeError if "time ran out" in self.error else LimitError)(self.error)
        return self

    def rows(self) -> list[dict[str, Any]]:
        """The lines of JSON. If they say that their search was interrupted, that is no error."""
        rows = [json.loads(line) for line in self.out.split("\n") if line]
        if self.exit == _LIMIT and any(row.get("interrupted") for row in rows):
            warn(self.error)
        else:
            self.finished()
        return rows

    def ask(self, op: str, **fields: Any) -> Any:
        """A request on what was found."""
        try:
            return call(op, handle=self._handle.number, **fields)
        except LostError:
            pass
        again = self._run([word for word in self._options if not word.startswith("--certificate=")], quiet=True)
        if again["out"] != self.out:
            self._handle.release()
            raise LimitError("the Java process that held this result has ended, and a new search did not repeat it")
        return call(op, handle=self._handle.number, **fields)

    def form(self, name: str) -> str | None:
        """What was found, in one of the forms of Finding.java; None if there is no such."""
        if self.found and name not in self._forms:
            self._forms[name] = next(iter(self.ask("form", form=name)), None)
        return self._forms.get(name)


def ran(command: str, arguments: Iterable[str], options: Mapping[str, Any], form: str = "json", stdin: str = "") -> Run:
    """A run whose output is for this package to read."""
    for key in ("format", "output", "help", "plot"):
        if key in options:
            raise InputError(f"this returns an object, and takes no `{key}`; `fpaths.run` does")
    return Run(command, arguments, {**options, "format": form}, stdin)


def run(command: str, *arguments: Any, stdin: str = "", **options: Any) -> str | bytes:
    """Runs a command other than `serve`, and returns what it prints; bytes for PNG and PDF.

    The arguments are strings, integers or classes, and each option is a keyword.

    >>> print(run("count", "av:132", "3..4", by="des", polynomial=True), end="")
    3 1 + 3*t + t^2
    4 1 + 6*t + 6*t^2 + t^3
    """
    if _arguments.text("a command", command).lower() == "serve":
        raise InputError("the explorer runs until it is stopped, so start it with the command: fpaths serve")
    words = [_arguments.word("an argument", getattr(one, "_fpaths_name", one)) for one in arguments]
    done = Run(command, words, options, stdin).finished()
    for remark in done.remarks:
        warn(remark)
    return done.out.encode("latin-1") if options.get("format") in _BINARY else done.out
