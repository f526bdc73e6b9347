"""deploy/jupyterhub_config.py, with a real hub and two students."""

import os
import re
import runpy
import sys
from datetime import UTC, datetime, timedelta
from pathlib import Path
from urllib.parse import parse_qs, urlsplit

import pytest
import websocket
from traitlets.config import Config

from tools.serving import answers, free_port, running, until
from tools.visitor import Visitor

CONFIG = Path(__file__).parents[2] / "deploy" / "jupyterhub_config.py"
PROXY_TOKEN = "slump"

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="JupyterHub does not run on Windows")


@pytest.fixture(scope="module")
def proxy_api():
    return f"http://127.0.0.1:{free_port()}"


@pytest.fixture(scope="module")
def hub(folder, proxy_api, tmp_path_factory):
    home, url = tmp_path_factory.mktemp("hub"), f"http://127.0.0.1:{free_port()}/"
    (home / "roster").write_text("one\ntwo\n", encoding="utf-8-sig")
    ours = {"PASSWORD": "slump test", "ROSTER": "roster", "HUB_URL": url, "FOLDER": str(folder)}
    command = [sys.executable, "-m", "jupyterhub", "-f", str(CONFIG), f"--JupyterHub.hub_port={free_port()}"]
    command += [f"--ConfigurableHTTPProxy.api_url={proxy_api}", "--log-level=WARN"]
    env = os.environ | {f"RCTEACH_{name}": value for name, value in ours.items()}
    with running(command, cwd=home, env=env | {"TZ": "ICT-7", "CONFIGPROXY_AUTH_TOKEN": PROXY_TOKEN}) as hub:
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


def test_signing_in_to_a_students_server_uses_pkce(hub):
    visitor = sign_in(hub, "one")[0]
    until(lambda: "book-config" in visitor.get(f"{hub}user/one/").text)
    sent_to = Visitor().get(f"{hub}user/one/flexure", allow_redirects=False).headers["Location"]
    query = parse_qs(urlsplit(sent_to).query)
    assert query["code_challenge_method"] == ["S256"] and len(query["code_challenge"][0]) == 43


def test_activity_in_bangkok_is_not_read_as_seven_hours_ahead(hub, proxy_api):
    routes = Visitor().get(proxy_api + "/api/routes", headers={"Authorization": f"token {PROXY_TOKEN}"}).json()
    stamped = datetime.fromisoformat(routes["/"]["last_activity"])
    assert abs(stamped.replace(tzinfo=stamped.tzinfo or UTC) - datetime.now(UTC)) < timedelta(hours=1)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_roster_is_read_as_windows_saves_it(encoding, tmp_path, monkeypatch):
    (tmp_path / "roster").write_bytes("One\r\ntwo\r\n".encode(encoding))
    monkeypatch.setenv("RCTEACH_PASSWORD", "slump test")
    monkeypatch.setenv("RCTEACH_ROSTER", str(tmp_path / "roster"))
    config = runpy.run_path(str(CONFIG), {"get_config": Config})["c"]
    assert config.Authenticator.allowed_users == {"one", "two"}


def test_the_image_suits_the_chart_and_knows_that_it_is_a_container():
    image, values = (CONFIG.with_name(name).read_text(encoding="utf-8") for name in ("Dockerfile", "helm-values.yaml"))
    chart = re.search(r"--version '\^(\d+)'", values)[1]
    assert (chart, re.search(r"^ARG JUPYTERHUB=(\d+)", image, re.M)[1]) == ("4", "5")
    assert "--constraint /src/requirements.lock" not in image  # which pins JupyterHub 6
    assert "\nENV RCTEACH_CONTAINER=1\n" in image


@pytest.mark.browser
def test_a_shared_link_opens_for_whoever_signs_in(hub, page):
    page.goto(hub + "hub/user-redirect/flexure?lab=x&v=1")
    page.fill("#username_input", "one")
    page.fill("#password_input", "slump test")
    page.keyboard.press("Enter")
    page.wait_for_function("document.querySelector('output')?.value === '2'")
    assert page.url.startswith(hub + "user/one/flexure?lab=x&v=1")
    assert page.evaluate("rcteach.room") == hub + "hub/user-redirect/"
