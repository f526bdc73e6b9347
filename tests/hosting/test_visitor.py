"""A visitor can move controls and nothing else."""

import http.client
import json
from urllib.parse import urlsplit

import nbformat
import psutil
import pytest
import websocket
from nbformat.v4 import new_code_cell, new_notebook

from tools.serving import until
from tools.visitor import Visitor


@pytest.fixture(scope="module")
def tab(small):
    opened = Visitor().open(small.url + "flexure")
    yield opened
    opened.connect().close()


def test_it_listens_on_loopback_alone(small):
    listening = [c for c in psutil.Process(small.process.pid).net_connections() if c.status == psutil.CONN_LISTEN]
    assert [c.laddr.ip for c in listening] == ["127.0.0.1"]


def test_a_page_holds_no_code_and_no_text_from_its_address(small):
    page = Visitor().get(small.url + "?lab=<script>alert(1)</script>&template=lab")
    assert page.ok and "alert(1)" not in page.text
    visitor = Visitor()
    assert "Doubler" not in visitor.get(small.url + "shear").text


@pytest.mark.parametrize("v1", [True, False])
def test_no_message_but_a_widgets_own_reaches_the_kernel(tab, tmp_path, v1):
    tab.connect(v1)
    mark, widget = tmp_path / "ran", tab.widgets[0]
    code = {"code": f"open({str(mark)!r}, 'w')", "silent": False, "cursor_pos": 4, "detail_level": 1}
    refused = [
        tab.send(kind, code, channel)
        for channel in ("shell", "control")
        for kind in ("execute_request", "inspect_request", "complete_request", "debug_request", "shutdown_request")
    ]
    refused += [
        tab.send("comm_open", {"comm_id": "new", "target_name": "jupyter.widget", "data": {"state": {}}}),
        tab.send("comm_close", {"comm_id": widget, "data": {}}),
        tab.send("comm_msg", ["not", "a", "message"]),
    ]
    tab.update(widget, {"factor": 9, "_esm": ""})
    for junk in (b"", b"\xff" * 16, b"\x02" + b"\0" * 30):
        tab.socket.send_binary(junk)
    tab.socket.send("[" * 5000)
    tab.socket.send(json.dumps({"header": {"msg_type": ["comm_msg"]}}))

    last = tab.send("kernel_info_request", {})
    answered = set()
    tab.receive(lambda m: answered.add(m["parent_header"].get("msg_id")) or last in answered)
    assert tab.ask({"x": 4})["y"] == 8
    assert answered.isdisjoint(refused) and not mark.exists()


def test_an_upload_of_eight_megabytes_arrives_whole(tab):
    assert tab.connect().ask({"x": 1}, [bytes(8 * 2**20)])["bytes"] == 8 * 2**20


def test_no_file_can_be_read(small, folder, tab):
    secret = folder.parent / "secret.js"
    secret.write_text("the exam's answers")
    (folder / "notebooks" / "secret.js").write_text("the exam's answers")
    static = tab.config["plotly"].removesuffix("plotly.min.js")
    starts = ("/", "/voila/files/", "/voila/render/", "/files/", "/api/contents/", "/voila/api/contents/", static)
    names = ("../secret.js", "%2e%2e%2fsecret.js", "notebooks/secret.js", str(secret), "../" * 12 + str(secret))
    listings = ["/api/kernels", "/api/sessions", "/api/contents", "/voila/tree", "/api/terminals", static]
    connection = http.client.HTTPConnection(urlsplit(small.url).netloc)  # it sends a path as it is given
    for path in [start + name for start in starts for name in names] + listings:
        connection.request("GET", path)
        response = connection.getresponse()
        assert b"answers" not in response.read() and response.status == 404, path
    assert not Visitor().post(small.url + "api/kernels", json={}).ok


def test_another_students_kernel_is_out_of_reach_even_with_its_id(small, tab):
    other = Visitor().open(small.url + "flexure")
    own_url, other.kernel_url = other.kernel_url, tab.kernel_url
    assert other.outputs() is None
    assert other.visitor.get(tab.kernel_url).json()["execution_state"] == "dead"
    with pytest.raises(websocket.WebSocketBadStatusException):
        other.connect()
    other.visitor.post(f"{small.url}voila/api/shutdown/{tab.config['seat']}")
    assert tab.connect().ask({"x": 3})["y"] == 6

    other.kernel_url = own_url
    assert other.connect().widgets != tab.widgets
    other.close()
    until(lambda: other.outputs() is None)


def test_another_site_cannot_use_a_students_kernel(tab):
    with pytest.raises(websocket.WebSocketBadStatusException, match="403"):
        tab.connect(origin="http://elsewhere.invalid")


def test_plotly_is_compressed_and_cached(small, tab):
    response = Visitor().get(small.url + tab.config["plotly"][1:])
    assert response.headers["Content-Encoding"] == "gzip" and "immutable" in response.headers["Cache-Control"]
    assert "plotly.js" in response.text[:200]


@pytest.mark.parametrize("asked", ["th", "voila/render/notebooks/th/00_start.ipynb", "notebooks/th/00_start.ipynb"])
def test_a_near_miss_finds_its_page_and_keeps_its_query(small, asked):
    assert Visitor().get(f"{small.url}{asked}?v=1").url == small.url + "th/?v=1"


def test_a_failed_cell_hides_its_traceback_and_the_rest_still_run(small, folder):
    cells = [new_code_cell("raise ValueError('/a/private/path')"), new_code_cell("print(6 * 7)")]
    nbformat.write(new_notebook(cells=cells), folder / "notebooks/07_bond.ipynb")
    assert Visitor().open(small.url + "bond").outputs() == [{"failed": True}, {"text": "42\n"}]
