"""python -m benchmarks.vote: 300 phones on loopback open a vote at once, answer, and keep asking for ten seconds."""

from __future__ import annotations

import asyncio
import json
import os
import random
import statistics
import time

import nbformat
from tornado.httpclient import AsyncHTTPClient

from rcteach import contents
from rcteach.contents.predictions import predictions
from tools.serving import serving

VOTERS, SECONDS, KEY = 300, 10, "a-key-for-the-benchmark"


async def run(course: str) -> None:
    client, times = AsyncHTTPClient(max_clients=VOTERS), []

    async def fetch(url: str, cookie: str = "", body: object = None):
        sent = {"method": "POST", "body": json.dumps(body)} if body else {}
        headers, start = {"Cookie": cookie, "Content-Type": "application/json"}, time.perf_counter()
        reply = await client.fetch(url, headers=headers, follow_redirects=False, raise_error=False, **sent)
        times.append(time.perf_counter() - start)
        assert reply.code in (200, 302), reply.code
        return reply

    lecturer = (await fetch(f"{course}course/lecturer/{KEY}")).headers["Set-Cookie"].split(";")[0]
    cells = nbformat.read(contents.installed().by_route["flexure"].path, as_version=4).cells
    key = next(each.key for cell in cells for each in predictions(cell.source))
    opened = json.loads((await fetch(f"{course}api/votes", lecturer, {"ask": ["flexure", key]})).body)
    api, times[:] = f"{course}api/votes/{opened['room']}", []
    for _ in range(20):
        await fetch(api)
    alone, times[:] = statistics.median(times), []
    start, counted = time.perf_counter(), []

    async def phone(rng: random.Random) -> None:
        cookie = (await fetch(opened["url"])).headers["Set-Cookie"].split(";")[0]
        state = json.loads((await fetch(api, cookie)).body)
        await fetch(api, cookie, {"round": state["round"], "letter": rng.choice("AB")})
        counted.append(time.perf_counter() - start)
        while time.perf_counter() - start < SECONDS:
            await asyncio.sleep(rng.uniform(1.5, 2.5))
            await fetch(api, cookie)

    await asyncio.gather(*(phone(random.Random(seed)) for seed in range(VOTERS)))
    steady = statistics.median(times[3 * VOTERS :])
    closed = json.loads((await fetch(f"{course}api/votes", lecturer, {"room": opened["room"], "close": True})).body)
    print(f"{sum(closed['counts'].values())} of {VOTERS} votes counted, the last after {max(counted):.1f} s")
    print(f"a phone's request then takes {1e3 * steady:.1f} ms, {steady / alone:.1f} times that of a phone alone")


if __name__ == "__main__":
    with serving(env={**os.environ, "RCTEACH_LECTURER_KEY": KEY}) as address:
        asyncio.run(run(address))
