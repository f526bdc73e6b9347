"""`rcteach serve` and `rcteach lab` at the command line."""

import socket
import subprocess
import sys
from types import SimpleNamespace

import pytest
import segno

from rcteach import contents
from rcteach.cli import lab, main
from rcteach.hosts.server import app, options
from tools.serving import answers, free_port, running, until


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--port", "70000"], "--port"),
        (["--max-students", "0"], "--max-students"),
        (["--idle-minutes", "nan"], "--idle-minutes"),
        (["--password", " "], "--password"),
        (["--host", ""], "--host"),
        (["--prefix", "/a/../b"], "--prefix"),
        (["--public-url", "javascript:alert(1)"], "--public-url"),
        (["--hub"], "JupyterHub"),
    ],
)
def test_a_bad_option_gets_one_line(flags, cause, folder, capsys, monkeypatch):
    monkeypatch.delenv("JUPYTERHUB_SERVICE_URL", raising=False)
    assert main(["serve", str(folder), *flags]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert cause in line


def test_a_busy_port_and_an_empty_folder_are_named(folder, tmp_path, capsys):
    with socket.create_server(("127.0.0.1", 0)) as busy:
        assert main(["serve", str(folder), "--port", str(busy.getsockname()[1])]) == 2
    assert main(["serve", str(tmp_path)]) == 2
    port, empty = capsys.readouterr().err.splitlines()
    assert "in use" in port and "holds no course" in empty


def test_host_prints_the_rooms_address_and_its_code(folder, monkeypatch, capsys):
    adapters = {"lo": "127.0.0.1", "docker0": "172.17.0.1", "eth0": "192.0.2.9", "wlan0": "192.0.2.7"}
    entries = {name: [SimpleNamespace(family=socket.AF_INET, address=ip)] for name, ip in adapters.items()}
    monkeypatch.setattr(options.psutil, "net_if_addrs", lambda: entries)
    monkeypatch.setattr(options.psutil, "net_if_stats", lambda: {n: SimpleNamespace(isup=n != "eth0") for n in entries})
    monkeypatch.setattr(app, "serve", lambda chosen, ready: ready(8866))  # nothing listens beyond loopback in a test
    assert main(["serve", str(folder), "--no-browser", "--host"]) == 0
    printed = capsys.readouterr().out
    segno.make_qr("http://192.0.2.7:8866/").terminal(compact=True, border=2)
    assert "Students open http://192.0.2.7:8866/" in printed and capsys.readouterr().out in printed


def test_a_container_does_not_give_out_its_own_address(folder, monkeypatch, capsys):
    rooms = []
    monkeypatch.setenv("RCTEACH_CONTAINER", "1")
    monkeypatch.setattr(options, "network_addresses", lambda: ["172.17.0.2"])
    monkeypatch.setattr(app, "serve", lambda chosen, ready: (rooms.append(chosen.room_urls(8866)), ready(8866)))
    command = ["serve", str(folder), "--no-browser", "--host", "0.0.0.0"]
    assert main(command) == 0
    printed = capsys.readouterr().out
    assert "172.17" not in printed and "--public-url" in printed and "--password" in printed
    assert main([*command, "--public-url", "http://192.0.2.7:8866"]) == 0
    assert rooms == [[], ["http://192.0.2.7:8866/"]]


def test_lab_never_overwrites(tmp_path):
    lab.copy_course(contents.installed(), tmp_path)
    edited, lost = tmp_path / "notebooks/02_flexure.ipynb", tmp_path / "exercises/th/05_shear.ipynb"
    edited.write_text("my notes")
    lost.unlink()
    assert lab.copy_course(contents.installed(), tmp_path)[0] == 1
    assert edited.read_text() == "my notes"
    assert all((tmp_path / page.file).is_file() for page in contents.installed().pages)
    assert (tmp_path / "course.toml").read_bytes() == (contents.installed().folder / "course.toml").read_bytes()


def test_lab_says_when_it_cannot_copy(tmp_path, capsys):
    (tmp_path / "file").touch()
    assert main(["lab", str(tmp_path / "file")]) == 2
    assert "Cannot copy" in capsys.readouterr().err


def test_lab_opens_the_copy_in_jupyterlab(tmp_path, monkeypatch):
    port = free_port()
    monkeypatch.setenv("JUPYTER_TOKEN", "mine")
    monkeypatch.setenv("JUPYTER_RUNTIME_DIR", str(tmp_path / "runtime"))
    notebook = f"http://127.0.0.1:{port}/api/contents/notebooks/00_start.ipynb"
    command = [sys.executable, "-m", "rcteach", "lab", "--no-browser", f"--port={port}"]
    with running(command, cwd=tmp_path, stderr=subprocess.DEVNULL):
        assert until(lambda: answers(notebook)) == 403
        assert answers(notebook + "?token=mine") == 200
    assert (tmp_path / "rcteach-course/notebooks/00_start.ipynb").is_file()
