import os
import subprocess
import sys
from contextlib import nullcontext

import networkx as nx
import numba
import numpy as np
import pytest

from redistcore import Problem, grid
from redistcore.model.compiled import announcing, kernel
from redistcore.model.contiguity import count_pieces
from redistcore.model.draft import can_leave, make_draft, move
from redistcore.model.graph import links
from redistcore.model.randomness import random_below, stream
from redistcore.sampling.tree_split import starting_assignment
from tests.support import fit, graph_of, random_region


@pytest.mark.filterwarnings("ignore:overflow")  # hashes wrap round, which plain Python reports
@pytest.mark.parametrize("seed", range(10))
def test_a_draft_keeps_its_scores_through_any_moves(seed):
    problem, rng = Problem(random_region(seed, units=12), 3, None), np.random.default_rng(seed)
    draft = make_draft(problem, rng.integers(3, size=12))
    for unit in rng.integers(12, size=40):
        move(draft, unit, (draft.assignment[unit] + rng.integers(1, 3)) % 3)
    cut = [
        e for e, (a, b) in enumerate(problem.region.edges) if len({*draft.assignment[[a, b]]}) > 1
    ]
    assert sorted(draft.cut.items[: draft.cut.count[0]]) == cut
    assert {*draft.boundary.items[: draft.boundary.count[0]]} == {
        *problem.region.edges[cut].ravel()
    }
    assert np.array_equal(
        draft.populations, np.bincount(draft.assignment, problem.region.populations, minlength=3)
    )
    pieces = problem.region.pieces(draft.assignment).max() + 1
    assert count_pieces(draft.graph, draft.probe, draft.assignment) == pieces


@pytest.mark.parametrize("seed", range(20))
def test_a_unit_can_leave_unless_networkx_finds_it_holds_its_district_together(seed):
    problem = Problem(random_region(seed, units=20), 2, None)
    draft, graph = (
        make_draft(problem, starting_assignment(problem, stream(seed))),
        graph_of(problem.region),
    )
    for unit, district in enumerate(draft.assignment):
        rest = graph.subgraph({*np.flatnonzero(draft.assignment == district)} - {unit})
        assert can_leave(draft, unit) == (len(rest) > 0 and nx.is_connected(rest))


def test_pairs_of_random_numbers_are_uniform():
    @kernel
    def draw(rng, numbers):
        for place in range(len(numbers)):
            numbers[place] = 7 * random_below(rng, 7) + random_below(rng, 7)

    numbers = np.zeros(50_000, np.int64)
    draw(stream(1), numbers)
    assert fit(numbers.tolist(), dict.fromkeys(range(49), 1)) > 0.01


def test_the_cache_is_used_and_notices_a_change_in_another_file(tmp_path):
    header = "from redistcore.model.compiled import inlined, kernel\n"
    (tmp_path / "outer.py").write_text(
        f"{header}from inner import value\n@kernel\ndef outer():\n    return value()\n"
        "print(outer(), len(outer.stats.cache_hits))\n"
    )

    def run(value):
        (tmp_path / "inner.py").write_text(f"{header}@inlined\ndef value():\n    return {value}\n")
        environment = {**os.environ, "REDISTCORE_CACHE": str(tmp_path / "cache")}
        command = [sys.executable, "-B", tmp_path / "outer.py"]
        return subprocess.check_output(command, env=environment, text=True).split()

    assert [run(1), run(1), run(2)] == [["1", "0"], ["1", "1"], ["2", "0"]]


def test_two_processes_never_compile_one_kernel_at_once(tmp_path):
    """The first to reach the compiler stays there until the other has asked for the kernel too."""
    (tmp_path / "race.py").write_text(
        """
import os, pathlib, time
from numba.core import event
from redistcore.model.compiled import announcing, kernel

here = pathlib.Path(__file__).parent

class Linger(event.Listener):
    def on_start(self, _):
        while len(list(here.glob("*.asked"))) < 2:
            time.sleep(0.05)
        time.sleep(0.3)
    def on_end(self, _):
        pass

@kernel
def seven():
    return 7

event.register("numba:compile", Linger())
(here / f"{os.getpid()}.asked").touch()
print(seven(), len(seven.stats.cache_misses))
"""
    )
    environment = {**os.environ, "REDISTCORE_CACHE": str(tmp_path / "cache")}
    command = [sys.executable, tmp_path / "race.py"]
    both = [subprocess.Popen(command, env=environment, stdout=subprocess.PIPE) for _ in range(2)]
    said = sorted(each.communicate(timeout=120)[0].split() for each in both)
    assert said == [[b"7", b"0"], [b"7", b"1"]]


def test_a_helper_can_be_called_from_ordinary_numba_code():
    @numba.njit
    def degree(graph):
        return len(links(graph, 0)) + np.zeros(3).size

    assert degree(grid(3, 3).graph) == 2 + 3


def test_only_the_wait_for_machine_code_is_announced(tmp_path, monkeypatch):
    monkeypatch.setenv("REDISTCORE_CACHE", str(tmp_path))
    double, notices = kernel(lambda number: 2 * number), []
    with announcing(lambda: nullcontext(notices.append("compiling"))):
        assert [double(1), double(2)] == [2, 4]
    assert double(1.5) == 3 and notices == ["compiling"]
