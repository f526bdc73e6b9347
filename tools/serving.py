"""The course served on a free loopback port, for tests, screenshots and benchmarks."""

from __future__ import annotations

import re
import socket
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any, TypeVar

import psutil
import requests

T = TypeVar("T")


@dataclass(frozen=True)
class Server:
    url: str
    process: subprocess.Popen[str]

    def kernels(self) -> list[psutil.Process]:
        alive = []
        for child in psutil.Process(self.process.pid).children():
            with suppress(psutil.NoSuchProcess):
                if child.status() != psutil.STATUS_ZOMBIE:
                    alive.append(child)
        return alive


@contextmanager
def running(command: list[str], **popen: Any) -> Iterator[subprocess.Popen[str]]:
    """A process that is ended on the way out."""
    with subprocess.Popen(command, encoding="utf-8", **popen) as process:
        try:
            yield process
        finally:
            process.terminate()
            try:
                process.wait(20)
            except subprocess.TimeoutExpired:
                process.kill()


@contextmanager
def server(*flags: str, python: str = sys.executable, **popen: Any) -> Iterator[Server]:
    command = [python, "-m", "rcteach", "serve", "--port", "0", "--no-browser", *flags]
    with running(command, stdout=subprocess.PIPE, **popen) as process:
        assert process.stdout
        found = re.search(r"http://\S+", process.stdout.readline())
        if not found:
            raise RuntimeError("rcteach serve did not start")
        yield Server(found[0], process)


@contextmanager
def serving(*flags: str, **popen: Any) -> Iterator[str]:
    """The address of `rcteach serve FLAGS`, ending in a slash."""
    with server(*flags, **popen) as started:
        yield started.url


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def answers(url: str) -> int | None:
    """The status that a server of ours gives, or None while it is not yet listening."""
    with suppress(requests.ConnectionError), requests.Session() as session:
        session.trust_env = False
        return session.get(url, timeout=60).status_code
    return None


def until(condition: Callable[[], T], seconds: float = 60) -> T:
    """The condition's first true value."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"still false after {seconds} s")
        time.sleep(0.05)
    return value
