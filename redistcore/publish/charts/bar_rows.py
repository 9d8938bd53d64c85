"""Rows of small histograms, for a score with too few values to make a violin."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

import altair as alt
import pandas as pd

from redistcore.analysis.distance import shares
from redistcore.publish.charts.common import (
    INK,
    Histogram,
    Row,
    layered,
    marked,
    remembered,
    row_label,
    row_paint,
)

_ROW_PIXELS = 96
_FLOOR, _TALLEST = 0.87, 0.46  # of a row, from its top
_HALF_WIDTHS = {"truth": 0.42, "trees": 0.42, "sample": 0.24}
_MOST_LABELLED = 9  # values, past which a phone has no room for their shares


@remembered
def bar_rows(
    rows: Sequence[Row], title: str, *, marks: Mapping[str, float] | None = None
) -> alt.LayerChart:
    """A bar for each value's share in each row, on one scale, with the row's truth behind."""
    shapes = [{kind: shares(each) for kind, each in row.shapes.items() if each} for row in rows]
    seen = [each for row in shapes for each in row.values()]
    values = sorted({*(value for each in seen for value in each), *(marks or {}).values()}) or [0]
    spacing = min((b - a for a, b in pairwise(values)), default=1)
    peak = max((share for each in seen for share in each.values()), default=1)
    bars, figures = [], []
    for place, (row, kinds) in enumerate(zip(rows, shapes, strict=True)):
        floor = place + _FLOOR
        for kind, shape in kinds.items():
            half = spacing * _HALF_WIDTHS[kind]
            bars += [
                {"name": row.name, "kind": kind, "at": at, "share": share, "value": at - half}
                | {"end": at + half, "y": floor - _TALLEST * share / peak, "y2": floor}
                for at, share in shape.items()
            ]
        own = shares(row.own) if row.own else {}
        for at in sorted(set().union(*kinds.values())) if own else ():
            top = floor - _TALLEST * max(each.get(at, 0) for each in kinds.values()) / peak
            figures.append({"value": at, "y": top, "text": rounded_share(own.get(at, 0))})

    ends = [values[0] - 0.6 * spacing, values[-1] + 0.6 * spacing]
    axis = alt.Axis(values=values, format=".3~r", grid=False, domain=True, ticks=True)
    x = alt.X("value:Q", title=title, axis=axis).scale(domain=ends, nice=False, zero=False)
    y = alt.Y("y:Q", axis=None, scale=alt.Scale(domain=[len(rows), 0], nice=False))
    columns = ["name", "kind", "at", "share", "value", "end", "y", "y2"]
    labels = [row_label(row, digits=2) for row in rows]
    layers = [
        alt.Chart(pd.DataFrame(bars, columns=columns))
        .mark_rect(aria=False)
        .encode(x, y, *row_paint(1), x2=alt.X2("end:Q"), y2=alt.Y2("y2:Q")),
        alt.Chart(
            pd.DataFrame(figures * (len(values) <= _MOST_LABELLED), columns=["value", "y", "text"])
        )
        .mark_text(
            dx=4 if marks else 0,
            dy=-8,
            align="left" if marks else "center",
            fontSize=13,
            color=INK,
            aria=False,
        )
        .encode(x, y, text=alt.Text("text:N")),
        alt.Chart(pd.DataFrame({"label": labels, "y": range(len(rows))}))
        .mark_text(align="left", dy=11, fontSize=14, color=INK, aria=False)
        .encode(alt.XValue(0), y, text=alt.Text("label:N")),
        *marked(marks, [(place + 0.27, place + 1) for place in range(len(rows))]),
    ]
    summary = "; ".join(
        f"{label} ({_spoken(row.own)})" for label, row in zip(labels, rows, strict=True)
    )
    return layered(layers, _ROW_PIXELS * len(rows) + 90, f"{title}: {summary}.")


def rounded_share(share: float) -> str:
    """To the nearest percent, but never rounded to all or nothing."""
    if not share:
        return "none"
    return "<1%" if share < 0.005 else ">99%" if 0.995 <= share < 1 else f"{share:.0%}"


def _spoken(counts: Histogram) -> str:
    found = sorted(shares(counts).items()) if counts else []
    return ", ".join(f"{at:.3g} in {rounded_share(share)}" for at, share in found) or "no plans"
