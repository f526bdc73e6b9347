"""plotly.js, which each host hands to its pages."""

from __future__ import annotations

from importlib.util import find_spec
from pathlib import Path


def plotly_js() -> Path:
    """In the installed plotly package, which is found but not imported."""
    spec = find_spec("plotly")
    assert spec and spec.origin
    return Path(spec.origin).parent / "package_data" / "plotly.min.js"
