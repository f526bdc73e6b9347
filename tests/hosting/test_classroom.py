"""A class behind a real proxy: a prefix, a password, a limit, and an end."""

import subprocess
import sys
from pathlib import Path
from urllib.parse import urlsplit

import psutil
import pytest
from playwright.sync_api import expect

from rcteach.hosts.server.gates import WRONG_A_MINUTE
from tools.serving import answers, free_port, running, server, until
from tools.visitor import Visitor
from tools.watching import watched

PROXY = Path(__file__).parents[2] / "deploy" / "proxy.py"
PASSWORD = "คอนกรีต 280"


@pytest.fixture(scope="module")
def classroom(folder):
    url = f"http://127.0.0.1:{free_port()}/rc/2a/"
    with server(str(folder), "--public-url", url, "--password", PASSWORD, "--max-students", "1") as started:
        proxy = [sys.executable, str(PROXY), "--ip=127.0.0.1", "--api-ip=127.0.0.1"]
        proxy += [f"--port={urlsplit(url).port}", f"--api-port={free_port()}"]
        proxy += [f"--default-target=http://{urlsplit(started.url).netloc}"]
        with running(proxy, stderr=subprocess.DEVNULL):
            until(lambda: answers(url))
            yield url, started


def test_nothing_starts_without_the_password(classroom):
    url, started = classroom
    visitor = Visitor()
    assert visitor.get(url + "flexure").status_code == 401
    assert visitor.post(url + "flexure", data={"password": "wrong"}).status_code == 401
    visitor.cookies.set(f"rcteach-class-{urlsplit(started.url).port}", "guess")
    assert visitor.get(url + "flexure").status_code == 401
    assert not started.kernels()


def test_guessing_is_cut_short(classroom):
    visitor, url = Visitor(), classroom[1].url
    visitor.headers["X-Real-IP"] = "127.0.0.2"
    codes = [visitor.post(url, data={"password": str(n)}).status_code for n in range(2 * WRONG_A_MINUTE + 1)]
    assert set(codes) == {401, 429}
    assert Visitor().post(url, data={"password": PASSWORD}).ok


@pytest.mark.browser
def test_a_full_class_works_on_and_lets_the_next_student_in_by_itself(classroom, browser):
    url, started = classroom
    with watched(browser) as (first, faults), watched(browser) as (second, _):
        for page in (first, second):
            page.goto(url + "th/flexure?lab=x&v=1")
            page.get_by_label("Class password").fill(PASSWORD)
            with page.expect_navigation():
                page.keyboard.press("Enter")
            assert page.url == url + "th/flexure?lab=x&v=1"
        assert second.locator("h1, h2").all_inner_texts() == ["ห้องเรียนเต็ม", "The class is full"]
        assert first.evaluate("rcteach.room") == url

        first.get_by_text("Onward").click()
        first.wait_for_url(url + "th/exercises/flexure?v=1&x=2")
        first.get_by_label("x", exact=True).fill("21")
        expect(first.locator("output")).to_have_text("42", timeout=30_000)
        assert [fault for fault in faults if "401" not in fault] == []

        first.close()
        second.wait_for_selector(".rc-lab")
    until(lambda: not started.kernels())


def test_an_idle_kernel_is_culled_and_stopping_ends_the_rest(folder):
    with server(str(folder), "--idle-minutes", "0.04") as started:
        tab = Visitor().open(started.url + "flexure").connect()
        tab.receive(lambda message: message["content"].get("execution_state") == "dead")
        until(lambda: not started.kernels())
        Visitor().open(started.url + "flexure")
        kernels = until(started.kernels)
    assert started.process.returncode == 0
    assert not psutil.wait_procs(kernels, timeout=10)[1]


def test_a_request_that_never_connects_gives_way_to_a_student(folder):
    with server(str(folder), "--max-students", "1") as started:
        url, student = started.url + "flexure", Visitor()
        preview = Visitor().open(url)
        until(lambda: student.head(url).ok)
        assert student.open(url).connect().ask({"x": 2})["y"] == 4
        assert preview.outputs() is None
        assert Visitor().get(url).status_code == 503
