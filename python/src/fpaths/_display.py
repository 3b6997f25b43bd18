"""Pictures, and the HTML that a notebook shows."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from functools import cache
from html import escape
from pathlib import Path
from typing import Any

from . import _arguments
from ._child import call
from ._commands import ran
from ._errors import InputError

# A notebook's own rules would centre formulas' rows, stripe tables and set cells to the right.
_ADJUSTMENTS = """
.fpaths { max-height: 40em; overflow: auto; }
.fpaths.report p { margin: 0.4em 0; }
.fpaths.report tbody tr { background: none; }
.fpaths.report table { font-size: inherit; table-layout: auto; }
.fpaths.report td, .fpaths.report th { max-width: none; }
.fpaths.report .rows { margin-left: 0; }
.fpaths.report .rule td { text-align: left; }
.fpaths.report .rows td, .fpaths.report .rows th { padding: 0.3em 0.6em; text-align: left; }
.fpaths.report .rows .formula { justify-content: start; }
"""


@cache
def _style() -> str:
    return str(call("style")) + _ADJUSTMENTS


def framed(html: str) -> str:
    """With the reports' style sheet. Its mathematics is MathML, and a dollar sign in it is not for MathJax."""
    return f'<style>{_style()}</style><div class="fpaths report tex2jax_ignore mathjax_ignore">{html}</div>'


def table(head: Iterable[str], rows: Iterable[Iterable[str]]) -> str:
    """The cells are HTML already."""
    lines = ["".join(f"<th>{escape(name)}</th>" for name in head)]
    lines += ["".join(f"<td>{cell}</td>" for cell in row) for row in rows]
    return '<table class="rows">' + "".join(f"<tr>{line}</tr>" for line in lines) + "</table>"


class Picture:
    """A drawing, which a notebook shows. `str` gives it as text for a terminal.

    >>> import fpaths
    >>> fpaths.Class("av:132").draw((3, 1, 2), width="3cm").tikz().count("begin{tikzpicture}")
    1
    """

    def __init__(self, command: str, arguments: Iterable[str], options: Mapping[str, Any]) -> None:
        self._run = ran(command, arguments, options, "svg").finished()
        if not self._run.out:
            raise InputError(" ".join(self._run.remarks))

    def svg(self) -> str:
        """The picture as SVG."""
        return self._run.out

    def tikz(self, *, standalone: bool = False) -> str:
        """The picture as TikZ, or as a whole LaTeX document."""
        return str(self._run.form("document" if standalone else "tikz"))

    def save(self, file: str | os.PathLike[str]) -> None:
        """Writes a file whose name ends in .svg, .tex, .png or .pdf."""
        place = Path(_arguments.path("a file", file))
        ending = place.suffix.lower()
        if ending in (".png", ".pdf"):
            place.write_bytes(str(self._run.form(ending[1:])).encode("latin-1"))
        elif ending in (".svg", ".tex"):
            place.write_text(self.svg() if ending == ".svg" else self.tikz(), encoding="utf-8")
        else:
            raise InputError(f"a picture's file must end in .svg, .tex, .png or .pdf, but is {place.name!r}")

    def _repr_svg_(self) -> str:
        return self.svg()[self.svg().index("<svg") :]

    def __str__(self) -> str:
        return str(self._run.form("text"))

    def __repr__(self) -> str:
        return "<fpaths.Picture>"
