"""A classroom on loopback: `python -m scripts.load_test`.

Each visitor speaks Streamlit's own protocol, so the server does all that it would for a browser.
Visitors go through the course part by part, pausing to read, often with a seed of their own.
"""

import asyncio
import random
import time
from contextlib import nullcontext
from dataclasses import dataclass, field
from urllib.parse import urlencode

import click
import numpy as np
import psutil
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import ClientConnection, connect

from redistcore.publish.course import LESSONS, parts_of
from scripts.local_server import HOST, own_server

PAUSE_SECONDS = (5, 25)
PATIENCE_SECONDS = 180
HEAVY_PAGE = "compare", {"map": "sacramento", "methods": "recom,reversible-recom", "n": 1_000_000}


@dataclass
class Log:
    waits: list[tuple[float, str]] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    heavy_runs: int = 0


def session(port: int) -> connect:
    address = f"ws://{HOST}:{port}/_stcore/stream"
    return connect(address, max_size=None, proxy=None, ping_interval=None, open_timeout=60)


async def open_page(
    link: ClientConnection, page: str, query: dict[str, object], log: Log, *, is_heavy: bool = False
) -> None:
    """Ask for a page, and wait until all of it has arrived."""
    request = BackMsg()
    request.rerun_script.page_name = "" if page == "home" else page
    request.rerun_script.query_string = urlencode(query)
    await link.send(request.SerializeToString())
    async with asyncio.timeout(PATIENCE_SECONDS) as deadline:
        async for data in link:
            if is_heavy:  # such runs take turns for minutes, so only silence is a fault
                deadline.reschedule(asyncio.get_running_loop().time() + PATIENCE_SECONDS)
            reply = ForwardMsg.FromString(data)
            element = reply.delta.new_element
            if element.HasField("exception") or element.alert.format == element.alert.ERROR:
                log.errors.append(
                    f"{page} {query}: {element.exception.message}{element.alert.body}"
                )
            is_rerun = reply.script_finished == ForwardMsg.FINISHED_EARLY_FOR_RERUN
            if reply.HasField("script_finished") and not is_rerun:
                return


def course() -> list[tuple[str, dict[str, object]]]:
    """Each part of each lesson, before and after its question is answered."""
    stops: list[tuple[str, dict[str, object]]] = []
    for slug in LESSONS:
        for part in parts_of(slug) or [""]:
            query: dict[str, object] = {"part": part} if part else {}
            stops += [(slug, query), (slug, {**query, "guess": "skip"})]
    return stops


async def student(port: int, number: int, log: Log) -> None:
    rng, stops = random.Random(number), course()
    place = 2 * rng.randrange(len(stops) // 2)
    await asyncio.sleep(rng.uniform(0, PAUSE_SECONDS[1]))
    async with session(port) as link:
        while True:
            page, query = stops[place % len(stops)]
            if place % 2 and rng.random() < 0.5:  # nobody else has asked for this
                query = {**query, "seed": rng.randrange(2, 1_000_000)}
            began = time.perf_counter()
            try:
                await open_page(link, page, query, log)
            finally:  # a wait that the end of the class cuts short counts too
                log.waits.append((time.perf_counter() - began, f"{page}?{urlencode(query)}"))
            place += 1
            await asyncio.sleep(rng.uniform(*PAUSE_SECONDS))


async def heavy_user(port: int, number: int, log: Log) -> None:
    page, query = HEAVY_PAGE
    async with session(port) as link:
        while True:
            log.heavy_runs += 1
            seed = 1000 * number + log.heavy_runs
            await open_page(link, page, {**query, "seed": seed}, log, is_heavy=True)


def megabytes(server: psutil.Process) -> float:
    family = [server, *server.children(recursive=True)]
    return sum(each.memory_info().rss for each in family if each.is_running()) / 1e6


async def classroom(
    port: int, server: psutil.Process | None, visitors: int, heavy: int, minutes: float
) -> None:
    log, memory = Log(), []
    async with session(port) as link:  # the teacher has been through the course once
        for page, query in course()[1::2]:
            await open_page(link, page, query, log)
    tasks = [asyncio.create_task(student(port, number, log)) for number in range(visitors)]
    tasks += [asyncio.create_task(heavy_user(port, number, log)) for number in range(heavy)]
    for _ in range(round(minutes * 12)):
        await asyncio.sleep(5)
        memory.append(megabytes(server) if server else 0)
    log.errors += [repr(task.exception()) for task in tasks if task.done()]
    for task in tasks:
        task.cancel()
    await asyncio.gather(*tasks, return_exceptions=True)
    report(log, memory)


def report(log: Log, memory: list[float]) -> None:
    waits = np.array([wait for wait, _ in log.waits])
    median, late = np.percentile(waits, [50, 95])
    click.echo(
        f"{len(waits):,} interactions, {log.heavy_runs} heavy runs begun, {len(log.errors)} errors"
    )
    click.echo(f"Median {median:.2f} s, 95th percentile {late:.2f} s, worst {waits.max():.1f} s")
    click.echo(f"Within 2 s: {np.mean(waits <= 2):.1%}")
    usual = max(wait for wait, link in log.waits if "seed=" not in link)
    click.echo(f"Worst with no seed of the visitor’s own: {usual:.1f} s")
    if any(memory):
        peaks = [max(memory[start : start + 12]) for start in range(0, len(memory), 12)]
        click.echo(f"Peak MB in each minute: {', '.join(f'{peak:,.0f}' for peak in peaks)}")
    for wait, link in sorted(log.waits, reverse=True)[:15]:
        click.echo(f"  {wait:5.1f} s  {link}")
    for error in log.errors:
        click.echo(f"Error: {error}")


@click.command()
@click.option("--visitors", type=click.IntRange(1, 500), default=40, show_default=True)
@click.option("--heavy", type=click.IntRange(0, 20), default=2, help="Others, running long jobs.")
@click.option("--minutes", type=click.FloatRange(0.5, 240), default=15, show_default=True)
@click.option("--port", type=int, help="Use your server on this loopback port; else start one.")
def main(visitors: int, heavy: int, minutes: float, port: int | None) -> None:
    """Measure waits, errors and memory while a class works through the lessons."""
    with nullcontext((port, None)) if port else own_server() as (port, server):
        asyncio.run(classroom(port, server, visitors, heavy, minutes))


if __name__ == "__main__":
    main()
