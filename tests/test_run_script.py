"""`run.py` leaves its user either running or knowing what to do."""

import ast
import venv
from pathlib import Path

import pytest

import run


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An environment of its own, into which nothing is really installed."""
    environment = tmp_path / "environment"
    monkeypatch.setattr(run, "ENVIRONMENT", environment)
    monkeypatch.setattr(run, "PYTHON", environment / run.INTERPRETER)
    return environment


def test_an_old_python_can_read_it():
    source = Path(run.__file__).read_text("utf-8")
    assert ast.parse(source, feature_version=(3, 8)).body[1].module == "__future__"


@pytest.mark.parametrize(
    ("computer", "newest"),
    [
        (("Windows", "AMD64", "11"), 14),
        (("Darwin", "x86_64", "24.1.0"), 13),
        (("Darwin", "arm64", "22.6.0"), 12),
        (("Darwin", "arm64", "23.0.0"), 14),
    ],
)
def test_macs_need_a_python_that_has_wheels(computer, newest):
    assert run.newest_python(*computer) == newest


def test_a_wrong_python_finds_another_or_says_where_to_get_one(monkeypatch):
    monkeypatch.setattr(run, "objection", lambda: "Too old.")
    monkeypatch.setattr(run, "fetch_python", lambda: None)
    monkeypatch.setattr(run, "other_pythons", lambda: [["no-such-python"], [run.sys.executable]])
    assert run.suitable_python() == [run.sys.executable]
    monkeypatch.setattr(run, "other_pythons", lambda: [["no-such-python"]])
    with pytest.raises(SystemExit, match=r"Install Python 3\.12 from https://www\.python\.org"):
        run.suitable_python()


def test_uv_says_where_the_python_that_it_fetched_is(monkeypatch):
    def only_find(python, *arguments, attempt=run.attempt):
        return attempt(run.sys.executable, *arguments) if "find" in arguments else (True, "")

    monkeypatch.setenv("PATH", str(Path(run.sys.executable).resolve().parent))
    monkeypatch.setattr(run, "SAFEST_PYTHON", run.platform.python_version())
    monkeypatch.setattr(run, "attempt", only_find)
    (path,) = run.fetch_python()
    assert Path(path).is_file()


def test_an_environment_whose_python_has_gone_is_made_again(folder, monkeypatch):
    retries = []
    monkeypatch.setattr(run, "install_packages", lambda _, is_retry: retries.append(is_retry))
    venv.create(folder)
    run.PYTHON.unlink()
    (folder / "installed").write_text("by another Python")
    run.install()
    run.install()
    assert run.suits(run.PYTHON) and retries == [False]
    (folder / "installing").touch()  # as if it had been stopped half way
    run.install()
    assert retries == [False, True] and not (folder / "installing").exists()


def test_a_folder_of_other_files_is_never_cleared(folder):
    folder.mkdir()
    (folder / "thesis.txt").write_text("mine")
    with pytest.raises(SystemExit, match="holds other files"):
        run.install()
    assert (folder / "thesis.txt").exists()


@pytest.mark.parametrize(
    ("said", "told", "tries"),
    [
        ("hint: Wheels are required for `numba` because building", "numba has no ready-made", 2),
        ("Because pyproj==3.8.0 has no wheels with a matching tag", "pyproj has no ready-made", 2),
        ("ImportError: DLL load failed while importing _typeconv", "vc_redist.x64.exe", 2),
        ("Temporary failure in name resolution", "Check the network", 3),
    ],
)
def test_a_failed_install_names_the_cause_and_never_builds(monkeypatch, said, told, tries):
    commands = []

    def attempt(*command):
        commands.append(command)
        return command[-1] == "uv", said

    monkeypatch.setattr(run, "attempt", attempt)
    with pytest.raises(SystemExit, match=told):
        run.install_packages("", False)
    assert len(commands) == tries and all("--only-binary" in each for each in commands)


def test_bytecode_that_is_unwanted_beside_the_source_is_kept_in_the_environment(
    folder, monkeypatch, tmp_path
):
    monkeypatch.setattr(run, "PYTHON", run.sys.executable)
    monkeypatch.setenv("PYTHONDONTWRITEBYTECODE", "1")
    monkeypatch.delenv("PYTHONPYCACHEPREFIX", raising=False)
    (tmp_path / "lesson.py").touch()
    run.python("-c", "import lesson", folder=tmp_path)
    (kept,) = tmp_path.rglob("lesson.*.pyc")
    assert kept.is_relative_to(folder)
