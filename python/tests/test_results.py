"""Theorems, conjectures and pictures."""

import doctest
import re
from importlib import metadata
from pathlib import Path
from xml.etree import ElementTree

import pytest
import sympy

import fpaths
from fpaths import Class

x, A, t, n = sympy.symbols("x A t n")


def vanishes_below(order, expression):
    return all(sympy.expand(expression).coeff(x, k) == 0 for k in range(order))


def test_a_polynomial_vanishes_at_the_series_of_the_members():
    c = Class("inv:021")
    series = sum(t**value * count * x**k for k in range(7) for value, count in c.distribution(k, "asc").items())
    assert vanishes_below(7, c.prove(by="asc").sympy().subs(A, series))
    assert vanishes_below(7, sympy.sympify(c.prove()).subs(A, series.subs(t, 1)))
    assert not vanishes_below(7, c.prove().sympy().subs(A, series))


def test_a_specification_reads_back():
    found = Class("dyck:uuu").spec()
    assert Class(found.name).counts(range(8)) == Class("dyck:uuu").counts(range(8))
    assert found.sympy() == [sympy.Eq(A, 1 + x * A + x**2 * A**2)]
    first, second = Class("inv:021").spec().sympy()
    assert (first, second.lhs) == (sympy.Eq(sympy.Symbol("F"), 1 / (1 - A)), A)


def test_variables_are_not_sympys_own_names():
    e, s, i = sympy.symbols("E S in")
    assert fpaths._algebra.in_sympy("E*SEQ(S^2*in)") == e / (1 - s**2 * i)


def test_a_bijection_is_one_and_keeps_its_statistics():
    f = fpaths.biject("av:1234,1243", "inv:021")
    members = list(f.source.members(5))
    images = [f(p) for p in members]
    assert sorted(images) == list(f.target.members(5))
    assert [f.inverse(e) for e in images] == members
    assert [f.source.statistics(p)["rlmax"] for p in members] == [e.count(0) for e in images]
    assert fpaths.check(f.certificate())
    with pytest.raises(fpaths.NotAMemberError, match="1234"):
        f((1, 2, 3, 4))


def test_options_of_two_classes():
    assert fpaths.prove("av:132", "dyck:all", keep={"des": "valleys"}).verdict == "equal"
    assert fpaths.prove("av:132", "dyck:all", keep=[("des", "peaks")]).verdict == "different"
    f = fpaths.biject("dyck:udu", "motzkin:all", shift=-1)
    assert (f.shift, len(f("uuuddd"))) == (-1, 2)
    assert "<svg" in f.draw("uuuddd").svg()


@pytest.mark.parametrize(
    "search",
    [
        lambda: Class("av:1324").prove(time=0),
        lambda: Class("av:1324").rule(time=0),
        lambda: Class("av:1324").spec(time=0),
        lambda: fpaths.prove("av:12", "av:123"),
        lambda: fpaths.biject("av:12", "av:123"),
        lambda: fpaths.biject("av:123", "av:132", time=0),
        lambda: fpaths.guess([1, 5, 2, 88, 3, 19, 4, 1001]),
        lambda: fpaths.match("av:12", "av:123", size=5),
    ],
)
def test_a_search_that_finds_nothing_is_false_and_says_why(search):
    result = search()
    assert not result
    assert len(result.why) > 20
    assert "<p>" in result._repr_html_()


def test_terms_that_fit_nothing_are_not_extended():
    extension = fpaths.extend([1, 5, 2, 88, 3, 19, 4, 1001], 12)
    assert extension == {}
    assert "no equation" in extension.why


def test_a_false_result_gives_no_answer():
    with pytest.raises(fpaths.InputError, match="no equation"):
        Class("av:1324").prove(time=0).sympy()
    with pytest.raises(fpaths.InputError, match="no map"):
        fpaths.biject("av:12", "av:123")((2, 1))


def test_a_changed_certificate_is_refused():
    result = fpaths.check(Class("av:132").prove().certificate().replace("av:132", "av:1324"))
    assert (bool(result), result.verdict) == (False, "refused")


def test_guesses():
    guess = fpaths.guess(Class("av:132").counts(range(14)))
    assert guess.sympy() == x * A**2 - A + 1
    assert guess["recurrence"].sympy() == [n + 1, 2 - 4 * n]
    assert guess._repr_html_().count("<math") >= 2
    assert fpaths.guess([(-1) ** (k + 1) for k in range(10)])["rational"].sympy() == -1 / (1 + x)


def test_wilf_classes_have_counts_and_proofs():
    first, _ = fpaths.wilf([Class("av:123"), "av:132", "av:1234"], size=5, prove=True)
    assert (first["counts"], first["proved"]) == ([1, 1, 2, 5, 14, 42], True)


@pytest.mark.parametrize(
    "search",
    [
        lambda c: c.prove(),
        lambda c: c.prove(by="des"),
        lambda c: c.rule(),
        lambda c: c.spec(),
        lambda c: fpaths.biject(c, "av:123"),
    ],
)
def test_one_search_gives_every_form(search, monkeypatch):
    result = search(Class("av:132"))
    monkeypatch.setattr(fpaths._commands.Run, "_run", None)
    assert re.search('<math|class="math"', result._repr_html_())
    assert "\\begingroup" in result.latex()
    assert "av:132" in str(result)


def test_pictures(tmp_path):
    c = Class("av:132")
    for shown in (c.unrank(4, 3), Class("tree").unrank(3, 1), c.draw(), c.plot(5, "des"), c.heat_map(9, count=9)):
        assert ElementTree.fromstring(shown._repr_svg_()).tag.endswith("svg")
    assert "<svg" in c._repr_html_()
    assert "<svg" in Class("dyck:udu")._repr_html_()
    assert Class("dyck:all").sample(5000)._repr_svg_() is None
    tree = c.rule().draw(levels=2)
    for ending, start in {"png": b"\x89PNG", "pdf": b"%PDF", "svg": b"<svg", "tex": b"tikzpicture"}.items():
        tree.save(tmp_path / f"tree.{ending}")
        assert start in (tmp_path / f"tree.{ending}").read_bytes()[:2000]
    assert fpaths.run("draw", c, "312", format="png").startswith(b"\x89PNG")


def test_a_report(tmp_path):
    report = Class("av:12").report(time=2)
    report.save(tmp_path / "report.tex")
    assert "\\begin{document}" in (tmp_path / "report.tex").read_text()
    assert "<h1>" in report._repr_html_()
    assert "<body" not in report._repr_html_()


def test_the_papers_statements():
    assert {row["status"] for row in fpaths.verify(size=2)} <= {"holds", "corrected"}


def test_the_manuals_examples_run():
    page = (Path(__file__).parents[2] / "docs/python.md").read_text(encoding="utf-8")
    session = "\n".join(re.findall(r"(?s)```pycon\n(.*?)```", page))
    runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS)
    failed, attempted = runner.run(doctest.DocTestParser().get_doctest(session, {}, "python.md", None, 0))
    assert (failed, attempted > 10) == (0, True)


def test_the_wheel_holds_the_jar_and_its_notices():
    names = {file.name for file in metadata.files("fpaths")}
    assert names >= {"fpaths.jar", "py.typed", "LICENSE", "THIRD-PARTY.txt", "rings-2.5.8.txt"}
    assert all("extra ==" in requirement for requirement in metadata.requires("fpaths"))
