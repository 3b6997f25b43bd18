"""Counts, members and statistics, against definitions that are written out here."""

import copy
import itertools
import math
import pickle
import random
from collections import Counter

import pytest

import fpaths
from fpaths import Class


def avoids_132(p):
    return not any(a < c < b for a, b, c in itertools.combinations(p, 3))


def descents(p):
    return {i for i in range(1, len(p)) if p[i - 1] > p[i]}


AVOIDERS = [p for p in itertools.permutations(range(1, 7)) if avoids_132(p)]


def test_members_ranks_and_membership_agree_with_the_definition():
    c = Class("av:132")
    assert list(c.members(6)) == AVOIDERS
    assert [p for p in itertools.permutations(range(1, 7)) if p in c] == AVOIDERS
    assert [c.rank(p) for p in AVOIDERS] == list(range(132))
    assert [c.unrank(6, i) for i in range(132)] == AVOIDERS
    assert list(c.members(6, where={"des": 2})) == [p for p in AVOIDERS if len(descents(p)) == 2]


def test_counts_keep_the_order_of_their_sizes():
    assert Class("av:132").counts([5, 0, 3, 4, 5, 9]) == [42, 1, 5, 14, 42, 4862]
    assert Class("av:132").counts([]) == []
    assert Class("inv:all").counts(range(3), where="max=0") == [0, 1, 1]


def test_numbers_past_the_limit_on_digits():
    c = Class("dyck:all")
    count = c.count(8000)
    assert count == math.comb(16000, 8000) // 8001
    assert Class("word2:all").count(15000) == 2**15000
    terms = [10**5000 * 2**n for n in range(10)]
    assert fpaths.extend(terms, 10)[10] == 10**5000 * 1024


def test_large_ranks_go_both_ways():
    c = Class("dyck:all")
    assert c.rank(c.unrank(200, 10**100)) == 10**100


@pytest.mark.parametrize("name", ["av:1324", "inv:021,100", "rgf:1212", "dyck:uuu", "tree", "spec(A = 1 + x*A^2)"])
def test_members_are_lazy_and_read_back(name):
    c = Class(name)
    first = next(iter(c.members(30)))
    assert first in c
    for member in itertools.chain(c.members(0), c.members(1), c.members(4)):
        assert c.member(member) == member == pickle.loads(pickle.dumps(member))


def test_a_copy_of_an_iterator_goes_on_by_itself():
    members = Class("av:132").members(6)
    assert list(itertools.islice(members, 3)) == AVOIDERS[:3]
    other = copy.copy(members)
    assert list(members) == list(other) == AVOIDERS[3:]


def test_a_lone_entry_of_two_digits():
    c = Class("word12:all")
    assert c.rank((10,)) == 9
    assert c.unrank(1, 9) == (10,)
    assert c.samples(1, 1, where="max=10") == [(10,)]


def test_samples_follow_the_seed_as_in_the_command():
    c = Class("av:132")
    printed = fpaths.run("sample", c, 20, seed=7)
    assert c.sample(20, seed=7) == c.samples(20, 2, seed=7)[0] == tuple(map(int, printed.split(",")))
    random.seed(1)
    first = c.sample(20)
    random.seed(1)
    assert first == c.sample(20) != c.sample(20)


def test_distributions_of_named_and_own_statistics():
    c = Class("av:132")
    by_number = Counter(len(descents(p)) for p in AVOIDERS)
    assert c.distribution(6, by="des") == c.distribution(6, by=lambda p: len(descents(p))) == by_number
    assert c.distribution(6, by=descents) == Counter(frozenset(descents(p)) for p in AVOIDERS)
    assert c.distribution(6, by=["des"]) == {(value,): count for value, count in by_number.items()}
    joint = Counter((sum(descents(p)), len(descents(p))) for p in AVOIDERS)
    assert c.distribution(6, by="maj,des") == c.distribution(6, by=(lambda p: sum(descents(p)), "des")) == joint
    assert Class("inv:all").distribution(0, by=["max", len]) == Class("inv:all").distribution(0, by="max") == {}


def test_comparisons_find_the_first_difference():
    assert fpaths.compare("av:132", "dyck:all", lambda p: len(descents(p)) + 1, "peaks", size=6)
    assert fpaths.compare("dyck:udu", "motzkin:all", lambda _: 0, shift=-1)
    different = fpaths.compare("av:123", "av:1234", lambda _: 0)
    assert (bool(different), different.size, different.counts) == (False, 3, (5, 6))


def test_the_error_of_a_statistic_is_its_own():
    with pytest.raises(ZeroDivisionError):
        Class("av:132").distribution(3, by=lambda p: 1 / (p[0] - 3))


@pytest.mark.parametrize(
    ("action", "message"),
    [
        (lambda c: Class("av:1x2"), "1x2"),
        (lambda c: Class(132), "must be a string"),
        (lambda c: c.count(True), "must be an integer"),
        (lambda c: c.count(3.0), "must be an integer"),
        (lambda c: c.count(-1), "0 or more"),
        (lambda c: c.count(3, time="3"), "number of seconds"),
        (lambda c: c.count(3, time=float("nan")), "number of seconds"),
        (lambda c: c.count(3, thread=1), "unknown option"),
        (lambda c: c.counts({1, 2}), "in a list"),
        (lambda c: (0, 1, 2) in c, "if you mean 1,2,3"),
        (lambda c: {1, 2} in c, "must be a tuple"),
        (lambda c: (1.0, 2) in c, "must be an integer"),
        (lambda c: (2**70,) in c, "less than"),
        (lambda c: (1, 0) in Class("dyck:all"), "are strings"),
        (lambda c: c.rank((1, 3, 2)), "contains 132"),
        (lambda c: c.unrank(3, 5), "rank"),
        (lambda c: c.members(3, where="dez=1"), "dez"),
        (lambda c: c.distribution(3, by="dez"), "dez"),
        (lambda c: c.distribution(3, by=lambda p: {}), "hashable"),
        (lambda c: c.distribution(3, by=iter), "iterator"),
        (lambda c: c.distribution(3, by=["asc,des", len]), "item of its own"),
        (lambda c: c.prove(by=len), "by name"),
        (lambda c: c.prove(levels=2), "unknown option"),
        (lambda c: c.prove(output="file"), "fpaths.run"),
        (lambda c: c.sample(3, where="des=7"), "no object"),
        (lambda c: c.samples(3, 2, where="des=7"), "no object"),
        (lambda c: fpaths.guess([1, 2.5]), "must be an integer"),
        (lambda c: fpaths.convert((1,), "av:132", to="tree"), "famil"),
        (lambda c: fpaths.run("serve"), "fpaths serve"),
    ],
)
def test_bad_input_is_a_value_error(action, message):
    with pytest.raises(ValueError, match=message):
        action(Class("av:132"))


def test_a_string_is_never_an_option(tmp_path):
    option = f"--output={tmp_path / 'file'}"
    for action in (
        lambda: fpaths.wilf(["av:12", option], size=3),
        lambda: fpaths.guess(option),
        lambda: fpaths.run("count", "av:12", 3, option),
        lambda: fpaths.run("count", "av:12", "--help"),
        lambda: Class("av:12").prove(by=option),
        lambda: Class("av:12").draw(option),
    ):
        with pytest.raises(fpaths.InputError):
            action()
    assert not list(tmp_path.iterdir())


def test_limits():
    c = Class("av:1324")
    with pytest.raises(fpaths.OutOfTimeError):
        c.count(28, time=0.05)
    with pytest.raises(fpaths.OutOfTimeError):
        c.distribution(20, by=len, time=0.05)
    with pytest.raises(fpaths.OutOfTimeError):
        sum(1 for _ in c.members(20, time=0.05))
    with pytest.raises(fpaths.LimitError):
        c.count(10**12)


def test_terms_go_on_until_a_limit():
    terms = Class("av:1324").terms(time=0.5)
    assert list(terms.values())[:7] == [1, 1, 2, 6, 23, 103, 513][: len(terms)]


def test_notes_are_warnings_at_the_callers_line():
    with pytest.warns(fpaths.Note, match="confirmed") as notes:
        assert Class("av:132").count(5, confirm=True) == 42
    assert notes[0].filename == __file__
    with pytest.warns(fpaths.Note, match="the paper's bijection"):
        fpaths.biject("perm", "tree")


def test_files_are_relative_to_pythons_folder(tmp_path, monkeypatch):
    c = Class("av:1324")
    monkeypatch.chdir(tmp_path)
    assert c.count(9, checkpoint="saved", method="states", threads=1) == 94776
    Class("av:132").prove(certificate="proof é.json")
    assert (tmp_path / "saved").is_dir()
    assert fpaths.check("proof é.json")


@pytest.mark.parametrize("name", ["dyck:all", "paths(u=1,d=-2):all", "fpath", "bicolored"])
def test_a_path_without_steps_has_no_letters(name):
    paths = fpaths.Class(name)
    assert paths.distribution(0, by=len) == {0: 1}
    assert paths.rank(paths.unrank(0, 0)) == paths.rank("empty") == 0
