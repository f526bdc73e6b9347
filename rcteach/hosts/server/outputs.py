"""In a served page's kernel: an Output widget gathers what it shows, which in Jupyter the browser would send back."""

from __future__ import annotations

import io
import sys
from contextlib import ExitStack, redirect_stdout
from typing import Any

from IPython.core.getipython import get_ipython
from ipywidgets import Output

from rcteach.core.text import InputError, Reader, _

FAILED = _("This part of the page could not be run. The server's log says why.")


def log_failure(error: BaseException | None) -> None:
    """To the host alone: whatever a kernel writes to standard error is also sent to its page."""
    shell: Any = get_ipython()
    shell.kernel.log.error("A widget's callback failed", exc_info=error)


class Gathering(io.TextIOBase):
    """One `with output:` block. It stands in for standard output, and hears what is displayed."""

    def __init__(self, widget: Output) -> None:
        self.widget = widget
        self.shown: list[dict[str, Any]] | None = None  # what is not yet sent
        self.undo = ExitStack()

    def _pending(self) -> list[dict[str, Any]]:
        if self.shown is None:
            self.shown = list(self.widget.outputs)
        return self.shown

    def _add(self, output: dict[str, Any]) -> None:
        if getattr(self.widget, "_stale", False):
            self.widget._stale, self.shown = False, []
        shown = self._pending()
        if shown and "text" in output and shown[-1].get("name") == output["name"]:
            output = output | {"text": shown.pop()["text"] + output["text"]}
        shown.append(output)

    def write(self, text: str) -> int:
        if text:
            self._add({"output_type": "stream", "name": "stdout", "text": text})
        return len(text)

    def flush(self) -> None:
        if self.shown is not None:
            self.widget.outputs, self.shown = tuple(self.shown), None

    def hear(self, message: dict[str, Any]) -> dict[str, Any] | None:
        kind, content = message["msg_type"], message["content"]
        if sys.stdout is not self or kind not in ("clear_output", "display_data"):
            return message
        if kind == "display_data":
            self._add({"output_type": kind, "data": content["data"], "metadata": content["metadata"]})
        elif content["wait"]:
            self.widget._stale = True
        else:
            self.shown = []
        self.flush()
        return None


def gather_outputs(lang: str) -> None:
    """A traceback goes to the host's log alone."""
    shell: Any = get_ipython()
    reader, publisher = Reader(lang), shell.display_pub
    blocks: list[Gathering] = []

    def enter(widget: Output) -> None:
        if blocks:
            blocks[-1].flush()
        block = Gathering(widget)
        publisher.register_hook(block.hear)
        block.undo.callback(publisher.unregister_hook, block.hear)
        block.undo.enter_context(redirect_stdout(block))
        blocks.append(block)

    def leave(_widget: Output, _kind: Any, error: BaseException | None, _trace: Any) -> bool:
        block = blocks.pop()
        block.undo.close()
        if isinstance(error, InputError):
            block.write(f"{error.told(reader)}\n")
        elif error:
            log_failure(error)
            block.write(reader.text(FAILED) + "\n")
        block.flush()
        return True

    Output.__enter__, Output.__exit__ = enter, leave
