"""What Windows does to a server, imitated: select() takes 512 sockets, and ports are reserved by the hundred."""

import asyncio
import errno
import select
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from types import SimpleNamespace
from unittest.mock import Mock

import pytest

from rcteach.cli import main
from rcteach.core.text import InputError
from rcteach.hosts.server import loop, ports
from tools.serving import running
from tools.visitor import Visitor


def test_the_loop_hears_each_of_more_sockets_than_select_takes(monkeypatch):
    sizes = []

    def limited(readers, writers, others, timeout):
        sizes.append(max(len(readers), len(writers)))
        return select.select(readers, writers, others, timeout)

    async def exchange(pairs):
        events = asyncio.get_running_loop()
        ends = [end for pair in pairs for end in pair]
        for end in ends:
            end.setblocking(False)
        heard = asyncio.gather(*(events.sock_recv(end, 9) for end in ends))
        await asyncio.sleep(0.01)  # a timer fires while all are silent
        for number, (first, second) in enumerate(pairs):
            first.send(b"%d" % (2 * number + 1))
            second.send(b"%d" % (2 * number))
        return await asyncio.wait_for(heard, 60)

    def serve(pairs):
        with asyncio.Runner(loop_factory=loop.batched_loop) as runner:
            return runner.run(exchange(pairs))

    monkeypatch.setattr(loop, "select", SimpleNamespace(select=limited))
    with ExitStack() as stack, ThreadPoolExecutor(1) as thread:
        pairs = [[stack.enter_context(end) for end in socket.socketpair()] for _ in range(300)]
        assert list(map(int, thread.submit(serve, pairs).result())) == list(range(600))
    assert 0 < max(sizes) <= 512


NARROW_SELECT = """
import select, sys, types
from rcteach.cli import main
from rcteach.hosts.server import loop

def limited(readers, writers, others, timeout):
    if max(len(readers), len(writers)) > 4:
        raise ValueError("too many file descriptors in select()")
    print(len(readers), file=seen, flush=True)
    return select.select(readers, writers, others, timeout)

seen = open(sys.argv[2], "w")
loop.select, loop.BATCH, loop.new_loop = types.SimpleNamespace(select=limited), 4, loop.batched_loop
main(["serve", sys.argv[1], "--port", "0", "--no-browser"])
"""


def test_students_work_on_a_server_whose_sockets_fill_several_batches(folder, tmp_path):
    command = [sys.executable, "-c", NARROW_SELECT, str(folder), str(tmp_path / "seen")]
    with running(command, stdout=subprocess.PIPE) as process:
        url = process.stdout.readline().split()[-1]
        tabs = [Visitor().open(url + "flexure").connect() for _ in range(2)]
        assert [tab.ask({"x": x})["y"] for x, tab in enumerate(tabs, 1)] == [2, 4]
    assert "4" in (tmp_path / "seen").read_text().split()


@pytest.fixture(params=[errno.EACCES, ports.WSAEACCES])
def reserved(request, monkeypatch):
    """The ports that cannot be had. Any other can, and the system's own choice is 50000."""
    refused = set()

    def bind(port, host, **options):
        if port in refused:
            raise OSError(request.param, "forbidden by its access permissions")
        return [Mock(getsockname=lambda: (host, port or 50000))]

    monkeypatch.setattr(ports, "bind_sockets", bind)
    return refused


@pytest.mark.parametrize(("last", "found"), [(8867, 8868), (9400, 50000)])
def test_the_search_for_a_port_passes_those_reserved(reserved, last, found):
    reserved.update(range(8800, last + 1))
    assert ports.listen("127.0.0.1", 8866, search=True)[0].getsockname()[1] == found


@pytest.mark.parametrize(("port", "cause"), [(8866, "reserved port 8866"), (80, "above 1023")])
def test_a_reserved_port_that_was_asked_for_is_named(reserved, port, cause):
    reserved.add(port)
    with pytest.raises(InputError, match=cause):
        ports.listen("127.0.0.1", port, search=False)


def test_jupyterlab_is_sent_out_of_a_reserved_range(reserved, tmp_path, monkeypatch):
    launch = Mock()
    monkeypatch.setattr("jupyterlab.labapp.LabApp.launch_instance", launch)
    assert main(["lab", str(tmp_path)]) == 0
    assert not any(flag.startswith("--port") for flag in launch.call_args.args[0])
    reserved.update(range(8500, 9400))
    assert main(["lab", str(tmp_path)]) == 0
    assert "--port=50000" in launch.call_args.args[0]
