"""Answers the claims on standard input, in SymPy or in Sage. See Claim.java and Program.java."""

import json
import sys

DIGITS = 600


def in_sympy(claim):
    from sympy import Symbol, sympify

    # No name is declared, so one that SymPy has a use for keeps that meaning.
    read = sympify(claim["expression"])
    point = {Symbol(name): sympify(value) for name, value in claim["point"].items()}
    parts = read if isinstance(read, list) else [read]
    got = sum(
        part.xreplace(point).evalf(DIGITS) * sympify(weight)
        for part, weight in zip(parts, claim["weights"], strict=True)
    )
    return got.evalf(15), abs(got - sympify(claim["value"])).evalf(DIGITS) < sympify(claim["error"])


def in_sage(claim):
    import sage.all
    from sage.all import SR, preparse, sage_eval

    if claim["code"]:
        session = dict(vars(sage.all))
        exec(preparse(claim["code"]), session)
        lost = [name for name, old in vars(sage.all).items() if name != "x" and session[name] is not old]
        if lost:
            raise NameError(f"overwrites {lost}")
        read = session[claim["expression"]]
    else:
        read = sage_eval(claim["expression"], {name: SR.var(name) for name in claim["point"]})
    point = {name: sage_eval(value) for name, value in claim["point"].items()}
    parts = read if isinstance(read, list) else [read]
    got = sum(
        SR(part).subs(**point).n(digits=DIGITS) * sage_eval(weight)
        for part, weight in zip(parts, claim["weights"], strict=True)
    )
    return got.n(), abs(got - sage_eval(claim["value"])) < sage_eval(claim["error"])


sys.set_int_max_str_digits(0)
evaluate = {"SYMPY": in_sympy, "SAGE": in_sage}[sys.argv[1]]
for claim in json.load(sys.stdin):
    try:
        got, holds = evaluate(claim)
        print("ok" if holds else f"gives {got}")
    except Exception as fault:
        print(repr(fault)[:200])
