"""What the searches for theorems return."""

from __future__ import annotations

import os
from html import escape
from pathlib import Path
from typing import Any

from . import _algebra, _arguments
from ._commands import Run, ran
from ._display import Picture, framed
from ._errors import InputError, warn


class Result:
    """The outcome of a search. It is false if nothing was proved, and `why` then says why.

    `data` is the command's JSON, `str` gives its text, and a notebook typesets it.
    """

    def __init__(self, run: Run, data: dict[str, Any]) -> None:
        self._run = run
        self.data = data
        checked = "report" in data and f"{'proved' if self else 'not proved'}: {data['report']}"
        self._text = (run.form("text") or checked or self._explanation()).rstrip()

    def __bool__(self) -> bool:
        return bool(self.data.get("found") or self.data.get("verdict") in ("proved", "equal"))

    def _explanation(self) -> str:
        return " ".join(self.data[key] for key in ("explanation", "advice") if key in self.data) or self._run.error

    @property
    def why(self) -> str | None:
        """Why the result is false; None if it is true. `data["attempts"]` has all that was tried."""
        return None if self else self._explanation() or self._text

    def latex(self) -> str:
        """The result with its proof in full, for a document that loads amsmath."""
        return self._form("latex", "LaTeX")

    def certificate(self) -> str:
        """The proof as JSON, for `fpaths.check` or `fpaths prove --check`."""
        return self._form("certificate", "certificate")

    def _form(self, name: str, noun: str) -> str:
        written = self._run.form(name)
        if written is None:
            raise self._lacks(noun)
        return written

    def _get(self, key: str, noun: str) -> Any:
        if key not in self.data:
            raise self._lacks(noun)
        return self.data[key]

    def _lacks(self, noun: str) -> InputError:
        return InputError(f"this result has no {noun}" + ("" if self else f": {self.why}"))

    def _repr_html_(self) -> str:
        return framed(self._run.form("html") or f"<p>{escape(self._text)}</p>")

    def __str__(self) -> str:
        return self._text

    def __repr__(self) -> str:
        return self._text


class Theorem(Result):
    """An equation for a generating function, or a comparison of two classes.

    >>> import fpaths
    >>> theorem = fpaths.Class("av:132").prove()
    >>> theorem.verdict, theorem.equation
    ('proved', 'x*A^2 - A + 1 = 0')
    """

    @property
    def verdict(self) -> str:
        """One of "proved", "equal", "different" and "unknown"; or "refused", for a certificate."""
        return str(self.data["verdict"])

    @property
    def equation(self) -> str | None:
        """The equation for the generating function A, in x and the marks t, u and v, if one was proved."""
        return self.data.get("equation")

    @property
    def size(self) -> int | None:
        """The size at which two classes first differ, if they do."""
        return self.data.get("size")

    @property
    def counts(self) -> tuple[int, ...] | None:
        """Their two counts there; with `keep`, of the members whose statistics are `data["values"]`."""
        return tuple(map(_arguments.read_digits, self.data["counts"])) if "counts" in self.data else None

    def sympy(self) -> Any:
        """The polynomial that vanishes at A, as an expression of SymPy's.

        >>> import fpaths
        >>> fpaths.Class("inv:021").prove().sympy()
        A**2 + A*x - 3*A + 2
        """
        return _algebra.in_sympy(self._get("expression", "equation")).expand()

    def sage(self) -> Any:
        """The same in Sage, as a polynomial over the rationals in x, A and the marks."""
        variables = ["x", "A", *self.data.get("variables", [])]
        return _algebra.sage_polynomial(self._get("expression", "equation"), variables)

    def _symbolic_(self, ring: Any) -> Any:
        return ring(self.sage())

    def _sympy_(self) -> Any:
        return self.sympy()

    def _sage_(self) -> Any:
        return self.sage()


class Specification(Result):
    """A context-free specification of a class.

    >>> import fpaths
    >>> found = fpaths.Class("av:132").spec()
    >>> found.name, found.bijective
    ('spec(A = 1 + x*A^2)', True)
    >>> found.sympy()
    [Eq(A, A**2*x + 1)]
    """

    @property
    def name(self) -> str:
        """The name of the class of its derivations, which `Class` takes."""
        return str(self._get("spec", "specification"))

    @property
    def bijective(self) -> bool:
        """Whether members and derivations are proved to correspond, and not only to be as many."""
        return bool(self.data.get("bijective"))

    def _sides(self) -> list[list[str]]:
        unused = "F"
        while unused in self.name:
            unused += "F"
        equations = self.name[len("spec(") : -1].split(";")
        return [equation.split("=") if "=" in equation else [unused, equation] for equation in equations]

    def sympy(self) -> list[Any]:
        """The equations for the generating functions, in SymPy. The first is the class's; F, if it has no name."""
        return [_algebra.sympy().Eq(*map(_algebra.in_sympy, sides)) for sides in self._sides()]

    def sage(self) -> list[Any]:
        """The same in Sage's symbolic ring."""
        return [_algebra.in_sage(left) == _algebra.in_sage(right) for left, right in self._sides()]

    def _sage_(self) -> Any:
        return self.sage()


class Rule(Result):
    """A succession rule or grammar. `data["shapes"]` has its formulas.

    >>> import fpaths
    >>> fpaths.Class("av:123").rule().checked
    True
    """

    @property
    def checked(self) -> bool:
        """Whether the checker has passed it for every size."""
        return bool(self.data["rests_on"].get("rule") == "checker")

    def draw(self, **options: Any) -> Picture:
        """The first `levels` of its tree."""
        return Picture("rule", [self.data["class"]], options)


class Report:
    """All that can be said of a class, which a notebook shows."""

    def __init__(self, name: str, options: dict[str, Any]) -> None:
        # What a report holds depends on the time, so it could not be made again.
        run = ran("report", [name], options, "html").finished()
        self._title, self._page, self._latex = str(run.form("text")), run.out, str(run.form("latex"))

    def html(self) -> str:
        """The report as a page."""
        return self._page

    def latex(self) -> str:
        """The report as a LaTeX document."""
        return self._latex

    def save(self, file: str | os.PathLike[str]) -> None:
        """Writes a file whose name ends in .html or .tex."""
        place = Path(_arguments.path("a file", file))
        if place.suffix.lower() not in (".html", ".tex"):
            raise InputError(f"a report's file must end in .html or .tex, but is {place.name!r}")
        place.write_text(self._latex if place.suffix.lower() == ".tex" else self._page, encoding="utf-8")

    def _repr_html_(self) -> str:
        return framed(self._page[self._page.index("<h1>") : self._page.rindex("</body>")])

    def __repr__(self) -> str:
        return f"<fpaths.Report: {self._title}>"


def searched(command: str, names: list[str], options: dict[str, Any]) -> tuple[Run, dict[str, Any]]:
    """A search, and its one line of JSON."""
    run = ran(command, names, options)
    (data,) = run.rows()
    if options.get("verbose") and run.remarks:
        warn("\n".join(run.remarks))
    return run, data
