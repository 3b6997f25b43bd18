"""The life of the Java process. Only processes that a test has started get signals."""

import gc
import itertools
import math
import multiprocessing
import os
import pickle
import re
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import fpaths
from fpaths import Class, _child, _java

CATALAN = [math.comb(2 * n, n) // (n + 1) for n in range(40)]


def endless_count():
    return Class("av:1324").count(15, method="list")


def endless_command():
    return fpaths.run("count", "av:1324", 15, method="list")


def has_ended(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True, check=False).stdout
    return state.strip()[:1] in ("", "Z")


@pytest.mark.parametrize("work", [endless_count, endless_command])
def test_ctrl_c_stops_the_work_and_keeps_the_child(work, once_working, ctrl_c, monkeypatch):
    # However slow the machine, the call ends only when Java says that it has stopped.
    monkeypatch.setattr(_child, "_PATIENCE_SECONDS", 120)
    child = _child.current()
    once_working(ctrl_c)
    with pytest.raises(KeyboardInterrupt):
        work()
    assert Class("av:132").count(5) == 42
    assert _child.current() is child


def test_a_child_that_does_not_stop_is_replaced(once_working, ctrl_c, until):
    child = _child.current()

    def freeze():
        child.process.send_signal(signal.SIGSTOP)
        ctrl_c()

    once_working(freeze)
    with pytest.raises(KeyboardInterrupt):
        endless_count()
    assert Class("av:132").count(5) == 42
    until(lambda: child.process.poll() is not None)


def test_the_terminals_ctrl_c_does_not_reach_java(python):
    process = python("""
        import fpaths, signal, time
        signal.signal(signal.SIGINT, signal.default_int_handler)
        c, child = fpaths.Class("av:132"), fpaths._child.current()
        try:
            print("ready")
            while True:
                time.sleep(0.01)
        except KeyboardInterrupt:
            print(c.count(5), fpaths._child.current() is child)
    """)
    assert process.stdout.readline() == "ready\n"
    os.killpg(process.pid, signal.SIGINT)
    assert process.stdout.readline() == "42 True\n"


@pytest.mark.parametrize("cut", [1, 9, 30, 43, 45])
def test_a_request_that_was_cut_short_is_skipped(cut):
    child = _child.current()
    child.process.stdin.write(b'\n{"id":0,"op":"count","name":"av:1","sizes":["1"]}'[:cut])
    assert Class("av:132").count(5) == 42
    assert _child.current() is child


@pytest.mark.parametrize("removed", [False, True])
def test_ctrl_c_as_a_call_ends_leaves_nothing_behind(removed, monkeypatch):
    class Inboxes(dict):
        def pop(self, number, *_):
            del Inboxes.pop
            if removed:
                del self[number]
            raise KeyboardInterrupt

    child = _child.current()
    monkeypatch.setattr(_child, "_PATIENCE_SECONDS", 120)
    monkeypatch.setattr(child, "inboxes", Inboxes())
    with pytest.raises(KeyboardInterrupt):
        Class("av:132")
    assert (child.inboxes, child.usable) == ({}, True)


def test_the_childs_death_fails_one_call(once_working):
    once_working(_child.current().process.kill)
    with pytest.raises(fpaths.JavaError, match="signal 9"):
        endless_count()
    assert Class("av:132").count(5) == 42


def test_results_and_iterators_outlive_the_child_and_a_pickle():
    c = Class("av:132")
    f, theorem, members = fpaths.biject(c, "av:123"), c.prove(), c.members(8)
    expected, image = list(c.members(8)), f((3, 2, 1))
    assert list(itertools.islice(members, 100)) == expected[:100]
    copies = pickle.loads(pickle.dumps((f, theorem, members)))
    fpaths.shutdown()
    for one, proved, rest in [(f, theorem, members), copies]:
        assert one((3, 2, 1)) == image
        assert fpaths.check(proved.certificate())
        assert list(rest) == expected[100:]
    for result in (fpaths.guess(CATALAN), fpaths.wilf(["av:12"], size=3), c):
        assert pickle.loads(pickle.dumps(result)) == result


def test_copies_of_a_result_search_once(monkeypatch):
    stored = pickle.dumps(fpaths.biject("av:132", "av:123"))
    image = pickle.loads(stored)((3, 2, 1))
    monkeypatch.setattr(fpaths._commands.Run, "_run", None)
    assert pickle.loads(stored)((3, 2, 1)) == image


def test_a_search_that_ends_otherwise_is_not_taken_for_the_first():
    f = fpaths.biject("av:132", "av:123")
    f._run.out = "what an earlier search printed"
    fpaths.shutdown()
    for _ in range(2):
        with pytest.raises(fpaths.LimitError, match="did not repeat"):
            f((3, 2, 1))


def test_a_dropped_result_is_released():
    theorem = Class("av:132").prove()
    number = theorem._run._handle.number
    assert _child.call("form", handle=number, form="text")
    del theorem
    gc.collect()
    with pytest.raises(_child.LostError):
        _child.call("form", handle=number, form="text")


def test_dropping_a_handle_runs_no_code_that_could_swallow_ctrl_c():
    handle, events = _child.Handle(), []
    number = handle.number
    sys.setprofile(lambda frame, event, _: events.append((event, frame.f_code.co_filename)))
    del handle
    sys.setprofile(None)
    assert ("call", _child.__file__) not in events
    assert number in [watch.number for watch in _child._released]
    Class("av:132")
    assert number not in _child._watches


def test_threads_get_their_own_answers():
    c = Class("dyck:all")
    shared = c.members(9)
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(c.counts, [[n] for n in range(40)] * 20)) == [[count] for count in CATALAN] * 20
        parts = list(pool.map(list, [shared] * 8))
    assert sorted(itertools.chain(*parts)) == list(c.members(9))


def test_long_work_does_not_hold_up_another_thread(once_working, ctrl_c):
    answers = []
    once_working(lambda: (answers.append(Class("av:132").count(5)), ctrl_c()))
    with pytest.raises(KeyboardInterrupt):
        endless_count()
    assert answers == [42]


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_other_processes_get_right_answers(method):
    c = Class("av:132")
    f, child = fpaths.biject(c, "av:123"), _child.current()
    members = list(c.members(4))
    with multiprocessing.get_context(method).Pool(2) as pool:
        assert pool.map(c.count, range(12)) == CATALAN[:12]
        assert pool.map(f, members, chunksize=7) == [f(p) for p in members]
    assert _child.current() is child


@pytest.mark.parametrize("killed", [False, True])
def test_no_child_outlives_python(killed, python, until):
    # The forked Python lives on, until this test closes its input, and must not keep Java alive.
    process = python(
        """
        import fpaths, os, sys, threading, time, warnings
        warnings.simplefilter("ignore")
        c = fpaths.Class("av:1324")
        if os.fork() == 0:
            sys.stdin.read()
            os._exit(0)
        def work():
            try:
                c.count(15, method="list")
            except fpaths.JavaError:
                pass
        threading.Thread(target=work, daemon=True).start()
        while not fpaths._child.current().inboxes:
            time.sleep(0.01)
        print(fpaths._child.current().process.pid)
        if os.environ["WAIT"]:
            time.sleep(600)
    """,
        WAIT="yes" if killed else "",
    )
    java = int(process.stdout.readline())
    if killed:
        assert not has_ended(java)
        process.kill()
    process.wait()
    until(lambda: has_ended(java))


@pytest.fixture
def fresh():
    fpaths.shutdown()
    yield
    fpaths.shutdown()


@pytest.mark.usefixtures("fresh")
def test_a_missing_or_old_java_is_explained(tmp_path, monkeypatch):
    monkeypatch.delenv("JAVA_HOME", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(fpaths.JavaError, match=r"no java on the PATH.*conda install"):
        Class("av:132")
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    with pytest.raises(fpaths.JavaError, match="has no bin/java"):
        Class("av:132")
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin/java").write_text("#!/bin/sh\necho UnsupportedClassVersionError >&2\nexit 1\n")
    (tmp_path / "bin/java").chmod(0o755)
    with pytest.raises(fpaths.JavaError, match=r"(?s)Java 17 or later.*UnsupportedClassVersionError"):
        Class("av:132")
    (tmp_path / "release").write_text('JAVA_VERSION="1.8.0_392"\n')
    with pytest.raises(fpaths.JavaError, match=r"is Java 8.*conda install"):
        Class("av:132")


@pytest.mark.usefixtures("fresh")
def test_javas_options_are_honoured_and_its_log_is_skipped(monkeypatch):
    monkeypatch.setenv("JAVA_OPTS", "-XX:NoSuchOption")
    with pytest.raises(fpaths.JavaError, match="NoSuchOption"):
        Class("av:132")
    monkeypatch.setenv("JAVA_OPTS", "-XX:+UseParallelGC -Xlog:gc*:stdout")
    assert Class("av:132").count(5) == 42


def test_the_defaults_are_the_launchers():
    launcher = (Path(__file__).parents[2] / "dist/src/archive/lib/jvm.sh").read_text()
    options = set(re.findall(r"-XX:[+-]\w+|-XX:\w+=\d\w*", launcher))
    assert options == {*_java.DEFAULTS, "-XX:+DisplayVMOutputToStderr"}


def test_progress_shows_on_a_terminal_and_is_erased(once_working, ctrl_c, until, monkeypatch):
    written = []

    class Terminal:
        write = written.append

        def isatty(self):
            return True

        def flush(self):
            pass

    monkeypatch.setattr("sys.stderr", Terminal())
    once_working(lambda: (until(lambda: any("size 15, " in text for text in written)), ctrl_c()))
    with pytest.raises(KeyboardInterrupt):
        endless_count()
    assert "".join(written).endswith(" s\033[K\r\033[K")
