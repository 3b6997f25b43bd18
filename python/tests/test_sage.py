"""These run only in a Python that has Sage."""

from fractions import Fraction

import pytest

import fpaths
from fpaths import Class

sage = pytest.importorskip("sage.all")


def evaluated(code):
    """After the preparser, which makes numbers Sage's."""
    return sage.sage_eval(code, locals={"fpaths": fpaths})


def test_sages_numbers():
    assert evaluated('fpaths.Class("av:132").counts([0..5], time=30.5)') == [1, 1, 2, 5, 14, 42]
    assert evaluated('fpaths.Class("av:132").unrank(3, 2^2, time=61/2)') == (3, 2, 1)
    assert evaluated('(0, 1, 0, 2) in fpaths.Class("inv:021")')
    assert evaluated('fpaths.Class("av:132").count(4, where={"des": 1}, threads=1)') == 6
    assert evaluated('len(fpaths.wilf("av", length=3, size=5))') == 1
    assert evaluated('len(fpaths.Class("av:1324").sample(9, seed=1, approximate=True, effort=0.5))') == 9
    assert evaluated("fpaths.guess([catalan_number(k) for k in range(12)])")["algebraic"]
    for size in ("3.0", "7/2", "Mod(7, 5)", "GF(5)(2)"):
        with pytest.raises(fpaths.InputError):
            evaluated(f'fpaths.Class("av:132").count({size})')


@pytest.mark.parametrize("size", [0, 1, 5])
@pytest.mark.parametrize(
    ("name", "theirs"),
    [
        ("av:132", lambda n: [sage.Permutation(list(p)) for p in sage.Permutations(n) if p.avoids([1, 3, 2])]),
        ("dyck:all", sage.DyckWords),
        ("rgf:all", sage.SetPartitions),
    ],
)
def test_objects_go_both_ways(name, theirs, size):
    c = Class(name)
    assert {member._sage_() for member in c.members(size)} == set(theirs(size))
    assert all(c.member(one).sage() == one for one in theirs(size))


def test_conversions_keep_their_meaning():
    assert Class("av:all").member((3, 1, 2)).sage() == sage.Permutation([3, 1, 2])
    assert Class("rgf:all").member(sage.SetPartition([[2], [3, 1]])) == (1, 2, 1)
    assert Class("dyck:all").member(sage.DyckWord([1, 0])) == "ud"
    assert Class("av:all").distribution(4, lambda p: p.sage().major_index()) == Class("av:all").distribution(4, "maj")


def test_words_go_both_ways():
    c = Class("inv:021")
    assert [c.rank(member.sage()) for member in c.members(4)] == list(range(22))
    for letters in (["0"], [0, 0.5], [2**70]):
        with pytest.raises(fpaths.InputError, match="an entry"):
            c.rank(sage.Word(letters))


def test_trees_go_both_ways():
    c = Class("tree")
    for size in range(5):
        assert all(c.member(tree.sage()) == tree for tree in c.members(size))
        shapes = {sage.OrderedTree(tree.sage()) for tree in c.members(size)}
        assert shapes == set(sage.OrderedTrees(size + 1))
    assert c.member(sage.OrderedTree([[[]], []])) == "(1(*),*)"
    with pytest.raises(fpaths.InputError, match="weight"):
        c.rank(sage.OrderedTree([[[], []]]))


def test_an_object_of_another_type_is_refused():
    with pytest.raises(fpaths.InputError, match="Permutation"):
        Class("rgf:all").rank(sage.Permutation([1, 2]))
    with pytest.raises(fpaths.InputError, match=r"1\.\.2"):
        Class("rgf:all").rank(sage.SetPartition([[0], [1]]))


@pytest.mark.parametrize(
    ("theirs", "ours"),
    [
        (lambda p: p.sage().cycle_type(), lambda p: [int(k) for k in p.sage().cycle_type()]),
        (lambda p: p.sage(), tuple),
        (lambda p: p.sage().left_tableau(), lambda p: [list(row) for row in p.sage().left_tableau()]),
        (lambda p: sage.Set(p[:2]), lambda p: set(p[:2])),
        (lambda p: sage.SetPartition([p[:1], p[1:] or [9]]), lambda p: {frozenset(p[:1]), frozenset(p[1:] or [9])}),
        (lambda p: [sage.QQ(p[0]) / 7], lambda p: [Fraction(p[0], 7)]),
    ],
)
def test_a_comparison_takes_sages_values_for_pythons(theirs, ours):
    assert fpaths.compare("av:132", "av:132", theirs, ours, size=4)
    assert not fpaths.compare("av:123", "av:321", theirs, ours, size=4)


def test_a_comparison_keeps_the_labels_of_trees():
    def labelled(label):
        return lambda _: sage.LabelledOrderedTree([], label=label)

    assert not fpaths.compare("av:12", "av:12", labelled(1), labelled(2))


def test_equations():
    x, a, t, n = sage.SR.var("x A t n")
    c = Class("av:132")
    polynomial = c.prove(by="des")._sage_()
    assert polynomial.parent().variable_names() == ("x", "A", "t")
    assert (sage.SR(polynomial) - (t * x * a**2 - (1 - (1 - t) * x) * a + 1)).expand() == 0
    assert (sage.SR(c.prove()) - (x * a**2 - a + 1)).expand() == 0
    assert (Class("inv:021").spec().sage()[0].rhs() * (1 - a)).simplify_rational() == 1
    assert (c.spec()._sage_()[0].rhs() - 1 - x * a**2).expand() == 0
    assert fpaths.guess(c.counts(range(14)))["recurrence"]._sage_() == [n + 1, 2 - 4 * n]


@pytest.mark.filterwarnings("ignore:cypari2 leaked")
def test_ctrl_c_with_sages_handler(once_working, ctrl_c):
    from cysignals.signals import init_cysignals

    init_cysignals()
    once_working(ctrl_c)
    with pytest.raises(KeyboardInterrupt):
        Class("av:1324").count(15, method="list")
    assert Class("av:132").count(5) == 42
    # Sage's own loops can still be interrupted.
    sage.alarm(0.2)
    with pytest.raises(KeyboardInterrupt):
        sage.factor(2**1277 - 1)


def test_parallel():
    c = Class("av:132")
    assert sorted(value for _, value in sage.parallel(2)(lambda n: c.count(n))([3, 4, 5])) == [5, 14, 42]
