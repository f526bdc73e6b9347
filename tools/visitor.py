"""A student without a browser: it says to a served course what a page would say."""

from __future__ import annotations

import json
import re
import uuid
from collections.abc import Callable, Sequence
from typing import Any
from urllib.parse import urljoin

import requests
import websocket
from jupyter_server.services.kernels.connection.base import deserialize_msg_from_ws_v1, serialize_msg_to_ws_v1

V1 = "v1.kernel.websocket.jupyter.org"
WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
PATIENCE = 120


class Visitor(requests.Session):
    """One browser's cookies."""

    def __init__(self) -> None:
        super().__init__()
        self.trust_env = False

    def open(self, url: str) -> Tab:
        response = self.get(url, timeout=PATIENCE)
        response.raise_for_status()
        return Tab(self, response)


class Tab:
    def __init__(self, visitor: Visitor, response: requests.Response) -> None:
        found = re.search(r'id="book-config"[^>]*>(.*?)</script>', response.text)
        assert found, "not a page of the course"
        self.visitor, self.config = visitor, json.loads(found[1])
        self.base = urljoin(response.url, self.config["base"])
        self.kernel_url = f"{self.base}api/kernels/{self.config['seat']}"

    def outputs(self) -> list[dict[str, Any]] | None:
        """What the page's cells show, or None if its kernel has ended."""
        while True:
            answer = self.visitor.get(self.kernel_url + "/outputs", timeout=PATIENCE).json()
            if not answer["alive"]:
                return None
            if answer["outputs"]:
                return [output for shown in answer["outputs"].values() for output in shown]

    def connect(self, v1: bool = True, **options: Any) -> Tab:
        shown = [output.get("data", {}) for output in self.outputs() or ()]
        self.widgets = [data[WIDGET_VIEW]["model_id"] for data in shown if WIDGET_VIEW in data]
        self.session, self.v1 = uuid.uuid4().hex, v1
        self.socket = websocket.create_connection(
            f"ws{self.kernel_url[4:]}/channels?session_id={self.session}",
            cookie=self.visitor.prepare_request(requests.Request("GET", self.kernel_url)).headers.get("Cookie"),
            subprotocols=[V1] if v1 else None,
            timeout=PATIENCE,
            http_no_proxy=["*"],
            **options,
        )
        return self

    def send(self, kind: str, content: Any, channel: str = "shell", buffers: Sequence[bytes] = ()) -> str:
        header = {"msg_id": uuid.uuid4().hex, "msg_type": kind, "session": self.session, "version": "5.3"}
        parts = {"header": header, "parent_header": {}, "metadata": {}, "content": content}
        if self.v1:
            packed = [json.dumps(part).encode() for part in parts.values()]
            self.socket.send_binary(serialize_msg_to_ws_v1([*packed, *buffers], channel))
        else:
            self.socket.send(json.dumps(parts | {"channel": channel}))
        return header["msg_id"]

    def receive(self, wanted: Callable[[dict[str, Any]], Any] = bool) -> dict[str, Any]:
        """The next message that is wanted."""
        while True:
            raw = self.socket.recv()
            if self.v1:
                parts = map(json.loads, deserialize_msg_from_ws_v1(raw)[1][:4])
                message = dict(zip(("header", "parent_header", "metadata", "content"), parts, strict=True))
            else:
                message = json.loads(raw)
            if wanted(message):
                return message

    def call(self, widget: str, data: dict[str, Any], buffers: Sequence[bytes] = ()) -> dict[str, Any]:
        sent = self.send("comm_msg", {"comm_id": widget, "data": data}, buffers=buffers)
        reply = self.receive(lambda m: m["header"]["msg_type"] == "comm_msg" and m["parent_header"]["msg_id"] == sent)
        return reply["content"]["data"]

    def ask(self, content: dict[str, Any], buffers: Sequence[bytes] = ()) -> dict[str, Any]:
        """The first widget's answer to a custom message."""
        return self.call(self.widgets[0], {"method": "custom", "content": content}, buffers)["content"]

    def update(self, widget: str, state: dict[str, Any]) -> None:
        """Ask that a widget's traits change, as a moved control does."""
        self.send("comm_msg", {"comm_id": widget, "data": {"method": "update", "state": state}})

    def state(self, widget: str | None = None) -> dict[str, Any]:
        """A widget's traits; the first's, unless one is named."""
        return self.call(widget or self.widgets[0], {"method": "request_state"})["state"]

    def close(self) -> None:
        """Hang up as a closed tab does."""
        self.socket.close(websocket.STATUS_GOING_AWAY)
