"""A lean kernel for each open page, and the running of a page's cells in it."""

from __future__ import annotations

import asyncio
import logging
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from queue import Empty
from typing import Any

from jupyter_client.kernelspec import KernelSpec, KernelSpecManager
from nbformat.v4 import new_code_cell, new_notebook
from voila.execute import VoilaExecutor

from rcteach.contents import FOLDER_VARIABLE, Course
from rcteach.hosts.prose import Block

log = logging.getLogger("rcteach")

# Nobody types into these kernels, so the debugger and the completer are kept from loading.
# Imports make little garbage, and looking for it less often shortens the start.
LAUNCH = (
    "import gc, sys; gc.set_threshold(50_000); sys.modules.update(debugpy=None, jedi=None); "
    "from ipykernel.kernelapp import main; main()"
)
THREADS = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")
SECRETS = ("RCTEACH_PASSWORD", "JUPYTERHUB_", "JPY_API_TOKEN")


class OwnPython(KernelSpecManager):
    """The server's own Python, whatever other kernels the machine has."""

    def get_kernel_spec(self, kernel_name: str) -> KernelSpec:
        argv = [sys.executable, "-P", "-c", LAUNCH, "-f", "{connection_file}", "--HistoryManager.enabled=False"]
        return KernelSpec(argv=argv, language="python", display_name="rcteach")


def environment(scratch: str, course: Course) -> dict[str, str]:
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(SECRETS)}
    own = {"IPYTHONDIR": scratch, "MALLOC_ARENA_MAX": "1", FOLDER_VARIABLE: str(course.folder)}
    return inherited | dict.fromkeys(THREADS, "1") | own


async def run_cells(kernel: Any, blocks: Sequence[Block]) -> dict[int, list[dict[str, Any]]]:
    """What each code block shows, by its place on the page. A traceback goes to the host's log alone."""
    notebook = new_notebook(cells=[new_code_cell(block.code) for block in blocks])
    executor = VoilaExecutor(notebook, km=kernel, allow_errors=True, store_widget_state=False, timeout=120)
    executor.kc = kernel.client()
    executor.kc.start_channels(stdin=False, hb=False, control=False)
    executor.kc.allow_stdin = False
    try:
        await asyncio.wait_for(_first_word(executor.kc, kernel), 120)
        for index, cell in enumerate(notebook.cells):
            await executor.async_execute_cell(cell, index, store_history=False)
    finally:
        executor.kc.stop_channels()
    return {
        index: [_shown(output) for output in cell.outputs if output.get("name") != "stderr"]
        for index, cell in enumerate(notebook.cells)
        if cell.source
    }


async def _first_word(client: Any, kernel: Any) -> None:
    """Wait until the kernel is heard. Jupyter's own wait then listens on in silence for a fifth of a second."""
    while await kernel.is_alive():
        client.kernel_info()
        with suppress(Empty):
            await client.get_iopub_msg(timeout=0.5)
            return
    raise RuntimeError("the kernel died as it started")


def _shown(output: Any) -> dict[str, Any]:
    if output.output_type == "error":
        log.error("\n".join(output.traceback))
        return {"failed": True}
    return {"text": output.text} if output.output_type == "stream" else {"data": output.data}
