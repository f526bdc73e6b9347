"""deploy/jupyterhub_config.py, with a real hub and two students."""

import os
import sys
from pathlib import Path

import pytest
import websocket

from tools.serving import answers, free_port, running, until
from tools.visitor import Visitor

CONFIG = Path(__file__).parents[2] / "deploy" / "jupyterhub_config.py"


@pytest.fixture(scope="module")
def hub(folder, tmp_path_factory):
    home, url = tmp_path_factory.mktemp("hub"), f"http://127.0.0.1:{free_port()}/"
    (home / "roster").write_text("one\ntwo\n")
    ours = {"PASSWORD": "slump test", "ROSTER": "roster", "HUB_URL": url, "FOLDER": str(folder)}
    command = [sys.executable, "-m", "jupyterhub", "-f", str(CONFIG), f"--JupyterHub.hub_port={free_port()}"]
    command += [f"--ConfigurableHTTPProxy.api_url=http://127.0.0.1:{free_port()}", "--log-level=WARN"]
    with running(command, cwd=home, env=os.environ | {f"RCTEACH_{name}": value for name, value in ours.items()}) as hub:
        until(lambda: hub.poll() is not None or answers(url + "hub/health") == 200)
        yield url


def sign_in(hub, name, password="slump test"):
    visitor = Visitor()
    visitor.get(hub + "hub/login")
    form = {"username": name, "password": password, "_xsrf": visitor.cookies["_xsrf"]}
    return visitor, visitor.post(hub + "hub/login", data=form)


def test_only_the_class_signs_in(hub):
    assert sign_in(hub, "one", "wrong")[1].status_code == 403
    assert sign_in(hub, "three")[1].status_code == 403


def test_two_students_work_apart(hub):
    students = {name: sign_in(hub, name)[0] for name in ("one", "two")}
    tabs = []
    for name, visitor in students.items():
        until(lambda v=visitor, name=name: "book-config" in v.get(f"{hub}user/{name}/").text)
        tabs.append(visitor.open(f"{hub}user/{name}/th/flexure").connect())
    assert [tab.ask({"x": x})["y"] for x, tab in enumerate(tabs, 1)] == [2, 4]
    assert tabs[0].ask({"x": 1}, [b"\xff" * 2**20])["bytes"] == 2**20

    assert Visitor().get(f"{hub}user/one/flexure").url.startswith(hub + "hub/login")
    assert students["two"].get(f"{hub}user/one/flexure").status_code in (403, 404)
    tabs[1].kernel_url = tabs[0].kernel_url
    with pytest.raises(websocket.WebSocketBadStatusException):
        tabs[1].connect()


@pytest.mark.browser
def test_a_shared_link_opens_for_whoever_signs_in(hub, page):
    page.goto(hub + "hub/user-redirect/flexure?lab=x&v=1")
    page.fill("#username_input", "one")
    page.fill("#password_input", "slump test")
    page.keyboard.press("Enter")
    page.wait_for_function("document.querySelector('output')?.value === '2'")
    assert page.url.startswith(hub + "user/one/flexure?lab=x&v=1")
    assert page.evaluate("rcteach.room") == hub + "hub/user-redirect/"
