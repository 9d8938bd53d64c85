"""Compiling the course's kernels before a visitor needs them.

Processes of low priority fill the cache on disk, starting with whatever a visitor is waiting for.
They agree through small files in that cache, so several servers share the work too. There are no
pipes: on Windows, a thread that waits on one can deadlock the loading of SciPy.

REDISTCORE_WARM_UP=0 turns it off. Run it by hand with `python -m redistcore.ui.warm_up`.
"""

import contextlib
import hashlib
import os
import subprocess
import sys
import threading
import time
import traceback
import uuid
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

from filelock import FileLock, Timeout
from tqdm import tqdm

import redistcore
from redistcore.model.errors import RedistError
from redistcore.model.kernel_cache import cache_folder, machine
from redistcore.run.cores import CORES
from redistcore.ui.server.rehearsals import NEEDS, rehearsals

COMPILING = "Compiling this page’s code to make it fast, which happens only once"

_MODULE = "redistcore.ui.server.warm_up"
_PACKAGE = Path(redistcore.__file__).parent
_MOST_WORKERS = 3  # each takes about 300 MB
_NICENESS = 10  # no lower, as a visitor may have to wait for a kernel that a worker has begun
_HEAD_START_SECONDS = 8  # for the server to start, and to draw its first page

_workers: set[subprocess.Popen[bytes]] = set()
_alive: list[FileLock] = []  # held until this process ends, which tells its workers to end


@cache
def _edition() -> str:
    digest = hashlib.sha256(repr(machine()).encode())
    for source in sorted(_PACKAGE.rglob("*.py")):
        digest.update(source.read_bytes())
    return digest.hexdigest()[:16]


def _note(name: str, kind: str) -> Path:
    return cache_folder() / f"warm-up-{_edition()}" / f"{name}.{kind}"


def unfinished() -> list[str]:
    return [name for name in rehearsals() if not _note(name, "done").exists()]


@cache
def warm_up_once() -> None:
    """Start the workers. One that would have to share a core with the server starts later."""
    if os.environ.get("REDISTCORE_WARM_UP") == "0":
        return
    at_once = min(max(CORES - 1, 1), _MOST_WORKERS)
    _warm_up(at_once)
    if _workers and at_once < min(CORES, _MOST_WORKERS):
        late = threading.Timer(_HEAD_START_SECONDS, _warm_up, [1])
        late.daemon = True
        late.start()


def _warm_up(count: int) -> None:
    with contextlib.suppress(OSError, NotImplementedError):  # nowhere to keep what is compiled
        for worker in _start_workers(count, in_background=True):
            _workers.add(worker)
            threading.Thread(target=_outlive, args=[worker], daemon=True).start()


def _outlive(worker: subprocess.Popen[bytes]) -> None:
    worker.wait()
    _workers.discard(worker)


def share_ready() -> float | None:
    """How much is compiled, while this server's warm-up lasts."""
    return 1 - len(unfinished()) / len(rehearsals()) if _workers else None


def hurry(slug: str, part: str, arguments: object = ()) -> set[str]:
    """Put first what a screen needs, and any method named in the nested tuple `arguments`.

    Returns the rehearsals that are still to come.
    """
    if not _workers:
        return set()
    wanted = {*NEEDS.get((slug, part), ()), *_words(arguments)}.intersection(unfinished())
    for name in wanted:
        with contextlib.suppress(OSError):
            _note(name, "wanted").touch()
    return wanted


def _words(arguments: object) -> Iterator[str]:
    if isinstance(arguments, str):
        yield arguments
    elif isinstance(arguments, tuple):
        for each in arguments:
            yield from _words(each)


def _start_workers(count: int, *, in_background: bool) -> list[subprocess.Popen[bytes]]:
    if not (count := min(count, len(unfinished()))):
        return []
    (sign := _note(uuid.uuid4().hex, "alive")).parent.mkdir(parents=True, exist_ok=True)
    (lock := FileLock(sign, thread_local=False)).acquire()
    _alive.append(lock)
    command = [sys.executable, "-m", _MODULE, "--for", str(sign.absolute())]
    options: dict[str, Any] = {
        "cwd": _PACKAGE.parent,
        "env": {**os.environ, "REDISTCORE_CACHE": str(cache_folder().absolute())},
        "stdin": subprocess.DEVNULL,
        "creationflags": getattr(subprocess, "BELOW_NORMAL_PRIORITY_CLASS", 0) * in_background,
    }
    workers = [subprocess.Popen(command, **options) for _ in range(count)]
    if in_background and sys.platform != "win32":
        for worker in workers:
            with contextlib.suppress(OSError):
                os.setpriority(os.PRIO_PROCESS, worker.pid, _NICENESS)
    return workers


def _wanted_at(name: str) -> float:
    try:
        return _note(name, "wanted").stat().st_mtime
    except OSError:
        return 0.0


def work() -> None:
    """Take up rehearsals that no other process has, the latest to be wanted first."""
    tried: set[str] = set()
    while names := [name for name in unfinished() if name not in tried]:
        tried.add(name := max(names, key=lambda name: round(_wanted_at(name))))
        try:
            with FileLock(_note(name, "taken"), timeout=0):
                with contextlib.suppress(RedistError):
                    rehearsals()[name]()
                _note(name, "done").touch()
        except Timeout:
            pass
        except Exception:  # the others can still be compiled
            traceback.print_exc()


def _end_with(sign: str) -> None:
    with FileLock(sign).acquire(poll_interval=0.5):
        os._exit(0)


def compile_catalog() -> None:
    """Compile everything now, on several cores, with a progress bar."""
    try:
        workers = _start_workers(min(CORES, _MOST_WORKERS), in_background=False)
    except OSError as error:
        sys.exit(f"Cannot write to {cache_folder()}: {error.strerror}. Set REDISTCORE_CACHE.")
    with tqdm(desc="Compiling", total=len(rehearsals()), disable=None, leave=False) as bar:
        while any(worker.poll() is None for worker in workers):
            time.sleep(0.1)
            bar.update(len(rehearsals()) - len(unfinished()) - bar.n)
    for name in unfinished():  # a server's workers may have taken some
        with FileLock(_note(name, "taken")):
            pass
    if missing := unfinished():
        sys.exit(f"Could not compile: {', '.join(missing)}.")


if __name__ == "__main__":
    with contextlib.suppress(KeyboardInterrupt):
        if sys.argv[1:2] == ["--for"]:
            threading.Thread(target=_end_with, args=sys.argv[2:], daemon=True).start()
            work()
        else:
            compile_catalog()
