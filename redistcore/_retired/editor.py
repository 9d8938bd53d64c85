"""Pieces of the editor, which now makes its own downloads in the browser."""

import streamlit as st

from redistcore.io.csv_out import csv_text
from redistcore.model.arrays import UNASSIGNED, Ints
from redistcore.model.region import Region
from redistcore.ui.components.scripts import EDITOR, component_script


def editor_script() -> str:
    """Defines `mountEditor`."""
    return component_script(EDITOR, "").rpartition("export default")[0]


def download_drawing(region: Region, districts: Ints) -> None:
    """A button for the drawing as CSV. A unit with no district has an empty cell."""

    def text() -> str:
        numbers = ["" if each == UNASSIGNED else each + 1 for each in districts.tolist()]
        rows = zip(region.ids, numbers, region.names, strict=True)
        return csv_text([("id", "district", "name"), *rows])

    st.download_button("Download as CSV", text, "my-plan.csv", "text/csv", on_click="ignore")
