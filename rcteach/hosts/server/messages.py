"""What a visitor may say to a kernel: ask for the widgets, send them custom messages, and move their controls."""

from __future__ import annotations

import json
from typing import Any

from jupyter_server.services.kernels.connection.base import deserialize_binary_message, deserialize_msg_from_ws_v1

from rcteach.hosts.server import WISH

CONTROL_TARGET = "jupyter.widget.control"
MOST_PARTS = 32


def parse(raw: str | bytes, v1: bool) -> dict[str, Any]:
    """A websocket frame in either of Jupyter's two encodings."""
    if isinstance(raw, str):
        return dict(json.loads(raw))
    if (int.from_bytes(raw[:8], "little") if v1 else int.from_bytes(raw[:4], "big")) > MOST_PARTS:
        raise ValueError("too many parts")
    if not v1:
        return dict(deserialize_binary_message(raw))
    channel, (header, _parent, metadata, content, *buffers) = deserialize_msg_from_ws_v1(raw)
    parts = {"header": header, "metadata": metadata, "content": content}
    return {name: json.loads(part) for name, part in parts.items()} | {"channel": channel, "buffers": buffers}


def permitted(kind: str, content: dict[str, Any]) -> bool:
    if kind == "comm_msg":
        return content["data"]["method"] in ("custom", "update", "request_state", "request_states")
    if kind == "comm_open":
        return bool(content["target_name"] == CONTROL_TARGET)
    return kind in ("kernel_info_request", "comm_info_request")


def defused(kind: str, content: dict[str, Any]) -> dict[str, Any]:
    """An update would set any trait at all. It goes on as a wish, which the kernel grants only to a control."""
    if kind != "comm_msg" or content["data"]["method"] != "update":
        return content
    wish = {WISH: dict(content["data"]["state"]), "buffer_paths": content["data"].get("buffer_paths", [])}
    return {"comm_id": content["comm_id"], "data": {"method": "custom", "content": wish}}


def screen(raw: str | bytes, v1: bool) -> dict[str, Any] | None:
    """The message to pass on, rebuilt from the parts that were checked; None if it is refused or malformed."""
    try:
        message = parse(raw, v1)
        header = {name: str(message["header"][name]) for name in ("msg_id", "msg_type", "session")}
        if not permitted(header["msg_type"], message["content"]):
            return None
        return {
            "header": header | {"username": "", "version": "5.3"},
            "parent_header": {},
            "metadata": dict(message.get("metadata", {})),
            "content": defused(header["msg_type"], dict(message["content"])),
            "buffers": [part for part in message.get("buffers", ()) if isinstance(part, bytes | memoryview)],
        }
    except Exception:  # whatever is wrong with a frame, the answer is the same
        return None
