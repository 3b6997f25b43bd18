"""The exceptions and the warning."""

from __future__ import annotations

import os
import sys
import warnings

_FOLDER = os.path.dirname(__file__) + os.sep


class Error(Exception):
    """Anything that fpaths raises."""


class InputError(Error, ValueError):
    """Input that cannot be read, or could mean two things."""


class NotAMemberError(InputError):
    """An object that is not in the class. The message says why."""


class LimitError(Error):
    """Work that is past a limit of size, memory or time."""


class OutOfTimeError(LimitError):
    """Work that did not end within its `time`."""


class JavaError(Error):
    """Java is missing or too old, or its process has ended. The next call starts another."""


class Note(UserWarning):
    """A remark on a result, such as that a sample is approximate."""


def warn(note: str) -> None:
    """Issues a note at the line outside this package that caused it."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_code.co_filename.startswith(_FOLDER):
        frame, level = frame.f_back, level + 1
    warnings.warn(note, Note, stacklevel=level)
