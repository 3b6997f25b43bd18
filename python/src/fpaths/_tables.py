"""What the searches for conjectures, and other commands with rows, return."""

from __future__ import annotations

from dataclasses import dataclass, field
from html import escape
from typing import Any

from . import _algebra, _arguments
from ._child import call
from ._commands import Run
from ._display import framed, table
from ._errors import InputError

_LONGEST_CELL = 300


class Table(list[dict[str, Any]]):
    """A list of rows, each with the keys of the command's JSON. A notebook shows it as a table.

    `remarks` is what the command says beside the rows.
    """

    remarks: tuple[str, ...] = ()

    @property
    def why(self) -> str | None:
        """Why there is no row; None if there is one."""
        return None if self else " ".join(self.remarks) or "nothing was found"

    def _repr_html_(self) -> str:
        if not self:
            return framed(f"<p>{escape(self.why or '')}</p>")
        keys = dict.fromkeys(key for row in self for key, value in row.items() if value not in (None, []))
        head = [key for key in keys if key not in ("attempts", "rests_on")]
        return framed(table(head, ([escape(_cell(row.get(key))) for key in head] for row in self)))


def _cell(value: Any) -> str:
    if isinstance(value, dict):
        value = list(value.values())
    if isinstance(value, list):
        nested = any(isinstance(item, (list, dict)) for item in value)
        text = ("; " if nested else ", ").join(map(_cell, value))
    else:
        text = "" if value is None else _arguments.digits("", value) if type(value) is int else str(value)
    return text if len(text) <= _LONGEST_CELL else text[:_LONGEST_CELL] + "…"


def tabulated(run: Run) -> Table:
    """The rows of a command, with counts as ints."""
    rows = Table(run.rows())
    for row in rows:
        if "counts" in row:
            row["counts"] = [_arguments.read_digits(count) for count in row["counts"]]
    rows.remarks = tuple(run.remarks)
    return rows


@dataclass(frozen=True)
class Conjecture:
    """An equation that fits some terms, and is not proved.

    `kind` is "polynomial", "rational", "algebraic", "recurrence" or "differential". `confirmed` is the number of
    terms that it predicted, beyond those that fixed it. `data` is the command's JSON.
    """

    kind: str
    equation: str
    confirmed: int
    data: dict[str, Any] = field(repr=False, compare=False)

    def sympy(self) -> Any:
        """By kind: a(n), A(x), the polynomial that vanishes, or the list of the factors of a(n), a(n-1), …"""
        return _algebra.in_sympy(self.data["expression"])

    def sage(self) -> Any:
        """The same in Sage's symbolic ring."""
        return _algebra.in_sage(self.data["expression"])

    def _sage_(self) -> Any:
        return self.sage()


class Guess(dict[str, Conjecture]):
    """The conjectures that fit some terms, by kind, the simplest first. If there is none, `why` says why.

    `data` has the rows of the command's JSON, with the estimates of growth.
    """

    def __init__(self, run: Run) -> None:
        self.data = run.rows()
        super().__init__(
            (row["kind"], Conjecture(row["kind"], row["equation"], row["confirmed"], row))
            for row in self.data
            if row["status"] == "conjecture" and row["equation"]
        )
        ruled_out = "; ".join(f"{row['kind']}: {row['note']}" for row in self.data if row["status"] == "none")
        self.why = None if self else f"no equation fits the terms ({ruled_out})"

    def _first(self) -> Conjecture:
        if not self:
            raise InputError(self.why)
        return next(iter(self.values()))

    def sympy(self) -> Any:
        """The first conjecture in SymPy."""
        return self._first().sympy()

    def sage(self) -> Any:
        """The first conjecture in Sage."""
        return self._first().sage()

    def _sage_(self) -> Any:
        return self.sage()

    def _repr_html_(self) -> str:
        if not self:
            return framed(f"<p>{escape(str(self.why))}</p>")
        typeset = call("typeset", formulas=[one.data.get("factored") or one.equation for one in self.values()])
        rows = (
            [one.kind, f'<div class="display">{formula}</div>', _cell(one.data["from"]), _cell(one.confirmed)]
            for one, formula in zip(self.values(), typeset)
        )
        return framed(table(["conjecture", "equation", "from n", "terms that confirm it"], rows))

    def __repr__(self) -> str:
        lines = [f"{one.kind} (conjecture, {one.confirmed} terms confirm it): {one.equation}" for one in self.values()]
        return "\n".join(lines) or str(self.why)
