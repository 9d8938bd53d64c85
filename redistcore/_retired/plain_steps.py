"""Step lines as HTML and SVG alone, for pages that load no charting script."""

import math
from collections.abc import Callable, Mapping, Sequence
from html import escape

from redistcore._retired.plain_violins import round_ticks
from redistcore.publish.charts import SERIES

Steps = Sequence[tuple[float, float]]  # from each x, which is positive and rising, its y holds

_DASHES = ("none", "9 4", "2 4")  # so that colour is not the only difference


def steps_html(
    lines: Mapping[str, Steps],
    x_title: str,
    y_title: str,
    spell_x: Callable[[float], str],
    levels: Mapping[str, float] | None = None,
) -> str:
    """Lines on a logarithmic x axis, and a rule at each of `levels`."""
    levels = levels or {}
    xs = [math.log10(x) for line in lines.values() for x, _ in line]
    ys = [*(y for line in lines.values() for _, y in line), *levels.values()]
    left, right, low, high = min(xs), max(xs) + 0.05, min(ys) - 0.8, max(ys) + 0.8

    def across(x: float) -> float:
        return 100 * (math.log10(x) - left) / (right - left)

    def down(y: float) -> float:
        return 100 * (high - y) / (high - low)

    y_ticks = round_ticks(low, high)
    x_ticks = [10.0**power for power in range(math.ceil(left), math.floor(right) + 1)]
    paths = [f'<path class="grid" d="M0 {down(y):.2f}H100"/>' for y in y_ticks]
    paths += [f'<path class="mark" d="M0 {down(y):.2f}H100"/>' for y in levels.values()]
    keys = []
    for place, (name, line) in enumerate(lines.items()):
        look = f'stroke="{SERIES[place]}" stroke-dasharray="{_DASHES[place % len(_DASHES)]}"'
        (x, y), moves = line[0], "".join(f"H{across(x):.2f}V{down(y):.2f}" for x, y in line)
        paths.append(f'<path {look} d="M{across(x):.2f} {down(y):.2f}{moves}"/>')
        keys.append(_key(look, f"{name}: from {y:g} to {line[-1][1]:g}"))
    keys += [_key('class="mark"', f"{name}: {y:g}") for name, y in levels.items()]
    y_labels = "".join(f'<span style="top:{down(y):.2f}%">{y}</span>' for y in y_ticks)
    x_labels = "".join(f'<span style="left:{across(x):.2f}%">{spell_x(x)}</span>' for x in x_ticks)
    return (
        f'<figure class="steps"><ul>{"".join(keys)}</ul><p><b>{escape(y_title)}</b></p>'
        f'<div class="plot" aria-hidden="true">{y_labels}'
        f'<svg viewBox="0 0 100 100" preserveAspectRatio="none">{"".join(paths)}</svg></div>'
        f'<div class="axis" aria-hidden="true">{x_labels}</div>'
        f"<figcaption>{escape(x_title)}</figcaption></figure>"
    )


def _key(look: str, words: str) -> str:
    swatch = f'<svg width="26" height="10" aria-hidden="true"><path {look} d="M0 5H26"/></svg>'
    return f"<li>{swatch} {escape(words)}</li>"
