"""Putting a browser component on a page."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from redistcore.ui.page_state import this_run


def mount_component(
    name: str,
    script: str,
    *,
    key: str | None = None,
    still: Callable[[], str] | None = None,
    **arguments: Any,
) -> Any:
    """Show a component. `still` makes the HTML that the static site shows until scripts run."""
    if key and still:
        this_run().offers.stills[key] = still
    # Registering it every time suits a server that has restarted.
    return st.components.v2.component(f"redistcore_{name}", js=script)(key=key, **arguments)
