"""Count, sample and prove things about pattern classes, lattice paths and trees.

All the mathematics is done by one Java process, which the first call starts.

>>> import fpaths
>>> c = fpaths.Class("inv:021")
>>> c.counts(range(7))
[1, 1, 2, 6, 22, 90, 394]
>>> c.prove().equation
'A^2 + (x - 3)*A + 2 = 0'
"""

from ._child import shutdown
from ._classes import Class, Witness
from ._commands import run
from ._conjectures import Comparison, Extension, compare, extend, guess, lookup, match, wilf
from ._display import Picture
from ._errors import Error, InputError, JavaError, LimitError, NotAMemberError, Note, OutOfTimeError
from ._members import Member, StringMember, TupleMember
from ._paper import convert, decompose, direct_sum, draw_trace, families, involution, trace, verify
from ._progress import show_progress
from ._proofs import Bijection, biject, check, prove
from ._results import Report, Result, Rule, Specification, Theorem
from ._tables import Conjecture, Guess, Table

__all__ = [
    "Bijection",
    "Class",
    "Comparison",
    "Conjecture",
    "Error",
    "Extension",
    "Guess",
    "InputError",
    "JavaError",
    "LimitError",
    "Member",
    "NotAMemberError",
    "Note",
    "OutOfTimeError",
    "Picture",
    "Report",
    "Result",
    "Rule",
    "Specification",
    "StringMember",
    "Table",
    "Theorem",
    "TupleMember",
    "Witness",
    "biject",
    "check",
    "compare",
    "convert",
    "decompose",
    "direct_sum",
    "draw_trace",
    "extend",
    "families",
    "guess",
    "involution",
    "lookup",
    "match",
    "prove",
    "run",
    "show_progress",
    "shutdown",
    "trace",
    "verify",
    "wilf",
]

# Tracebacks and pickles then name these as users do.
for _error in (Error, InputError, JavaError, LimitError, NotAMemberError, Note, OutOfTimeError):
    _error.__module__ = __name__
