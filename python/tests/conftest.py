import os
import signal
import subprocess
import sys
import textwrap
import threading
import time

import pytest

from fpaths import _child


def wait_until(condition):
    """The limit only keeps a failure from hanging."""
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


@pytest.fixture
def until():
    return wait_until


@pytest.fixture
def once_working(monkeypatch):
    """Runs an action on another thread, once Java has said that some work is under way."""

    def arrange(action):
        deliver, once = _child.Child._deliver, threading.Lock()

        def watched(child, message):
            deliver(child, message)
            if "progress" in message and once.acquire(blocking=False):
                threading.Thread(target=action).start()

        monkeypatch.setattr(_child.Child, "_deliver", watched)

    return arrange


@pytest.fixture
def ctrl_c():
    # A job in the background starts with the signal ignored.
    if signal.getsignal(signal.SIGINT) is signal.SIG_IGN:
        signal.signal(signal.SIGINT, signal.default_int_handler)
    return lambda: signal.pthread_kill(threading.main_thread().ident, signal.SIGINT)


@pytest.fixture
def python():
    """Starts a script in another Python, in a group of its own."""
    started = []

    def start(script, **variables):
        process = subprocess.Popen(
            [sys.executable, "-u", "-c", textwrap.dedent(script)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
            env={**os.environ, **variables},
            start_new_session=True,
        )
        started.append(process)
        return process

    yield start
    for process in started:
        with process:
            process.kill()
