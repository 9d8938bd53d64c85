import json
import signal
import subprocess
import sys
import time

import pytest
from click.testing import CliRunner

from redistcore import OPTIMIZERS, SAMPLERS, Problem, grid, load_region, sample
from redistcore.cli import main
from tests.support import is_valid


def run(line):
    return CliRunner().invoke(main, line.split(), catch_exceptions=False)


def test_every_method_of_the_fixed_command_line_is_there():
    assert set(SAMPLERS) >= {
        *("uniform", "random-assignment", "flood-fill", "flood-fill-box", "flood-fill-county"),
        *("flood-fill-backtrack", "whole-plan", "whole-plan-boundary", "whole-plan-zones"),
        *("merging", "flip", "swap", "cluster-flip", "weighted-flip", "recom"),
        *("reversible-recom", "random-splitline", "power"),
    }
    assert set(OPTIMIZERS) >= {
        *("brute-force", "exact-search", "splitline", "lloyd", "power", "hill-climbing"),
        *("annealing", "tabu", "evolution", "short-bursts", "integer-program", "coarse-to-fine"),
    }


def test_sample_prints_and_writes_what_the_library_draws(tmp_path):
    out = tmp_path / "plans.jsonl"
    line = "sample iowa --method weighted-flip --beta 0.5 -k 4 --tolerance 5% -n 300 --seed 7"
    result = json.loads(run(f"{line} --workers 2 --out {out} --json").stdout)
    truth = sample(Problem(load_region("iowa"), 4, "5%"), "weighted-flip", 300, seed=7, beta=0.5)
    assert (result["plans"], result["attempts"], result["distinct"]) == (300, 300, truth.distinct)
    assert result["cut_edges"] == {str(cuts): plans for cuts, plans in truth.histogram.items()}
    assert result["mean_cut_edges"] == truth.mean_cut_edges
    assert [json.loads(line) for line in out.read_text().splitlines()] == [
        {"assignment": (plan + 1).tolist(), "sample": number}
        for number, plan in enumerate(truth.assignments, 1)
    ]
    assert f"mean {truth.mean_cut_edges:.2f}" in run(line).stdout


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("sample iowa --method recom -k 9 --tolerance 5% -n 1", "Polk County"),
        ("sample grid:6x6 --method recom -k 5 --tolerance 0 -n 1", "36 cells"),
        ("sample iowa --method recom -k 4 --tolerance lots -n 1", "tolerance"),
        ("sample iowa --method recom -k 4 --tolerance 5%", "-n"),
        ("sample iowa --method flip -k 4 --tolerance 5% -n 1 --beta 1", "no option beta"),
        ("sample iowa --method weighted-flip -k 4 --tolerance 5% -n 1 --beta hot", "'hot'"),
        (
            "sample iowa --method flip -k 4 --tolerance 5% -n 1 --out /no/such-folder/x",
            "such-folder",
        ),
        ("sample atlantis --method flip -k 4 --tolerance 5% -n 1", "atlantis"),
        ("optimize iowa --method magic -k 4 --tolerance 5%", "magic"),
        ("optimize iowa -k 4 --tolerance 5% --time-limit -1", "time limit"),
        ("optimize iowa --method lloyd -k 4 --tolerance 5% --no-contiguity", "integer-program"),
    ],
)
def test_bad_input_is_one_message_and_status_2(line, cause):
    result = run(line)
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr and len(result.stderr.splitlines()) == 1


def test_finding_no_plan_is_status_1_and_leaves_an_old_file_alone(tmp_path):
    out = tmp_path / "plans.jsonl"
    out.write_text("earlier work")
    line = f"sample iowa --method random-assignment -k 4 --tolerance 5% --attempts 9 --out {out}"
    assert run(line).exit_code == 1
    assert out.read_text() == "earlier work"


@pytest.mark.parametrize("method", OPTIMIZERS)
def test_optimize_runs_every_optimiser(method):
    line = f"optimize grid:4x4 --method {method} -k 2 --tolerance 0 --seed 1 --time-limit 20 --json"
    result = json.loads(run(line).stdout)
    assignment = [result["assignment"][unit] - 1 for unit in grid(4, 4).ids]
    assert is_valid(Problem(grid(4, 4), 2, 0), assignment)
    assert (result["contiguous"], result["deviation"]) == (True, 0)
    assert result["status"] == "feasible" or result["cut_edges"] == result["bound"] == 4


def test_an_optimised_plan_is_saved_and_scored(tmp_path):
    out = tmp_path / "plan.csv"
    assert (
        "optimal"
        in run(f"optimize grid:4x4 --method brute-force -k 4 --tolerance 0 --out {out}").stdout
    )
    assert json.loads(run(f"score grid:4x4 {out} --json").stdout)["cut_edges"] == 8


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no SIGINT to send")
def test_ctrl_c_leaves_a_valid_file(tmp_path):
    out = tmp_path / "plans.jsonl"
    line = f"sample iowa --method recom -k 4 --tolerance 5% -n 2000000 --out {out}"
    process = subprocess.Popen(
        [sys.executable, "-m", "redistcore", *line.split()],
        stdout=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    while process.poll() is None and not (out.exists() and out.stat().st_size > 1e6):
        time.sleep(0.01)
    process.send_signal(signal.SIGINT)
    assert b"Stopped early" in process.communicate()[0] and process.returncode == 130
    lines = [json.loads(line) for line in out.read_text().splitlines()]
    assert [line["sample"] for line in lines] == list(range(1, len(lines) + 1))
    assert {len(line["assignment"]) for line in lines} == {99}
