"""A line that says how far long work has come, in a notebook or on a terminal."""

from __future__ import annotations

import sys
import threading
from importlib import import_module
from time import monotonic
from typing import Any

_QUIET_SECONDS = 1.0
_PERIOD_SECONDS = 0.2
_wanted = True


def show_progress(wanted: bool) -> None:
    """Sets whether work that takes over a second shows its progress, as it does at first.

    >>> show_progress(True)
    """
    global _wanted
    _wanted = wanted


class Meter:
    """The line for one piece of work. Only the main thread's is shown."""

    def __init__(self) -> None:
        self._start = monotonic()
        self._due = self._start + _QUIET_SECONDS
        self._display: Any = None
        self._on_terminal = False

    def show(self, text: str) -> None:
        """May be called at any rate."""
        now = monotonic()
        if now < self._due or not _wanted or threading.current_thread() is not threading.main_thread():
            return
        self._due = now + _PERIOD_SECONDS
        line = f"{text}, {now - self._start:.0f} s"
        if self._display is not None:
            self._display.update({"text/plain": line}, raw=True)
        elif _in_notebook():
            self._display = import_module("IPython.display").display({"text/plain": line}, raw=True, display_id=True)
        elif sys.stderr is not None and sys.stderr.isatty():
            self._on_terminal = True
            print(f"\r{line}\033[K", end="", file=sys.stderr, flush=True)

    def erase(self) -> None:
        """Takes the line away."""
        if self._display is not None:
            self._display.update({"text/plain": ""}, raw=True)
        if self._on_terminal:
            print("\r\033[K", end="", file=sys.stderr, flush=True)


def _in_notebook() -> bool:
    return "IPython" in sys.modules and hasattr(sys.modules["IPython"].get_ipython(), "kernel")
