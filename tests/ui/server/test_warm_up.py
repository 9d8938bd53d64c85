import os
import pickle
import subprocess
import sys

import pytest
from filelock import FileLock

from redistcore import OPTIMIZERS, SAMPLERS
from redistcore.publish.course import places
from redistcore.ui.recorder import record
from redistcore.ui.server import warm_up
from redistcore.ui.server.rehearsals import NEEDS, TINY_SCREENS, rehearsals


@pytest.fixture
def done(monkeypatch, tmp_path):
    """The order in which four stand-in rehearsals are run. “crash” fails."""
    order = []
    stand_ins = {name: lambda name=name: order.append(name) for name in ("town", "flip", "smc")}
    monkeypatch.setenv("REDISTCORE_CACHE", str(tmp_path))
    monkeypatch.setattr(warm_up, "rehearsals", lambda: {"crash": lambda: 1 / 0, **stand_ins})
    monkeypatch.setattr(warm_up, "_workers", {"one"})
    warm_up._note("town", "done").parent.mkdir()
    return order


def test_every_method_is_rehearsed_and_the_screens_that_are_named_exist():
    assert {*SAMPLERS, *OPTIMIZERS}.union(*NEEDS.values()) <= rehearsals().keys()
    assert {*NEEDS, *TINY_SCREENS} <= set(places())


def test_what_a_visitor_waits_for_goes_first_and_nothing_is_done_twice(done):
    assert warm_up.hurry("smc", "crowd", (print, (4, "smc"), "iowa")) == {"smc"}
    warm_up.work()
    warm_up.work()
    assert done == ["smc", "town", "flip"]
    assert warm_up.unfinished() == ["crash"]
    assert warm_up.hurry("smc", "crowd", ("smc",)) == set()


def test_a_rehearsal_that_another_worker_has_is_left_to_it(done):
    with FileLock(warm_up._note("town", "taken")):
        warm_up.work()
    assert done == ["flip", "smc"]


def shown(node):
    """A download has a new id every time."""
    return node.kind != "download_button" and (node.props, [*map(shown, node.children)])


def test_tiny_screens_compile_nothing_and_are_the_same_for_it(tmp_path, monkeypatch):
    monkeypatch.setenv("REDISTCORE_WARM_UP", "0")
    screens = sorted(TINY_SCREENS)
    code = (
        "import pickle, sys; from redistcore.ui.recorder import record\n"
        f"trees = [record(slug, dict(part=part)).tree for slug, part in {screens}]\n"
        "sys.stdout.buffer.write(pickle.dumps(trees))"
    )
    empty = {**os.environ, "REDISTCORE_CACHE": str(tmp_path)}
    plain = pickle.loads(subprocess.check_output([sys.executable, "-c", code], env=empty))
    assert not list(tmp_path.glob("*.kernel"))
    monkeypatch.setattr("redistcore.ui.server.rehearsals.TINY_SCREENS", set())
    monkeypatch.setattr("redistcore.ui.jobs.QUEUE.cache.get", lambda key: None)
    for tree, (slug, part) in zip(plain, screens, strict=True):
        assert shown(tree) == shown(record(slug, {"part": part}).tree)


@pytest.mark.parametrize(("cores", "counts"), [(1, [1]), (2, [1, 1]), (3, [2, 1]), (8, [3])])
def test_the_worker_on_the_servers_core_starts_late(done, monkeypatch, cores, counts):
    started, timers = [], []
    monkeypatch.setenv("REDISTCORE_WARM_UP", "1")
    monkeypatch.setattr(warm_up, "CORES", cores)
    monkeypatch.setattr(warm_up, "_warm_up", started.append)
    monkeypatch.setattr("threading.Timer.start", lambda timer: timers.append(timer))
    warm_up.warm_up_once.__wrapped__()
    assert started == counts[:1]
    for timer in timers:
        timer.function(*timer.args)
    assert started == counts
