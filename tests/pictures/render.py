#!/usr/bin/env python3
"""Draws a captured terminal screen as SVG.

usage: tmux capture-pane -epN | render.py COLUMNS [dark|light] > screen.svg

Lines and blocks are drawn to fill their cells, as most terminals draw them.
"""
import re
import sys
import unicodedata
from dataclasses import dataclass, replace
from html import escape
from typing import Iterator

WIDTH, HEIGHT, MARGIN = 10, 20, 10
DEFAULTS = {"dark": ("#d4d4d4", "#16181d"), "light": ("#202020", "#fdfdf8")}
BASIC = ("000000 cd3131 0dbc79 c9b400 2472c8 bc3fbc 11a8cd d0d0d0 "
         "666666 f14c4c 23d18b f5f543 3b8eea d670d6 29b8db ffffff").split()
SWITCHES = {1: ("bold", True), 2: ("dim", True), 4: ("underline", True), 7: ("reverse", True),
            24: ("underline", False), 27: ("reverse", False)}
# Which quarters a block fills: top left 1, top right 2, bottom left 4, bottom right 8.
QUARTERS = {block: bits for bits, block in enumerate(" ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█") if bits}
ARMS = {"LEFT": [(-1, 0)], "RIGHT": [(1, 0)], "UP": [(0, -1)], "DOWN": [(0, 1)],
        "HORIZONTAL": [(-1, 0), (1, 0)], "VERTICAL": [(0, -1), (0, 1)]}


@dataclass(frozen=True)
class Pen:
    ink: str | None = None
    paper: str | None = None
    bold: bool = False
    dim: bool = False
    underline: bool = False
    reverse: bool = False


def colour(number: int) -> str:
    if number < 16:
        return "#" + BASIC[number]
    if number >= 232:
        return "#" + f"{8 + 10 * (number - 232):02x}" * 3
    levels = ((number - 16) // 36, (number - 16) // 6 % 6, (number - 16) % 6)
    return "#" + "".join(f"{55 + 40 * level if level else 0:02x}" for level in levels)


def restyle(pen: Pen, parameters: str) -> Pen:
    codes = [int(code or 0) for code in re.split("[;:]", parameters)]
    while codes:
        code = codes.pop(0)
        side = "ink" if code // 10 in (3, 9) else "paper"
        if code == 0:
            pen = Pen()
        elif code == 22:
            pen = replace(pen, bold=False, dim=False)
        elif code in SWITCHES:
            pen = replace(pen, **dict([SWITCHES[code]]))
        elif code in (38, 48):
            pen, codes = replace(pen, **{side: colour(codes[1])}), codes[2:]
        elif code in (39, 49):
            pen = replace(pen, **{side: None})
        elif code >= 30:
            pen = replace(pen, **{side: colour(code % 10 + (8 if code >= 90 else 0))})
    return pen


def cells(capture: str) -> Iterator[tuple[int, int, int, str, Pen]]:
    """Each character with its x, y, width and pen."""
    pen, column, row = Pen(), 0, 0
    for match in re.finditer(r"\x1b\[([\d;:]*)m|(\n)|([^\x0e\x0f][\u0300-\u036f\ufe0e]*)", capture):
        if match[1] is not None:
            pen = restyle(pen, match[1])
        elif match[2]:
            column, row = 0, row + 1
        else:
            span = 2 if unicodedata.east_asian_width(match[3][0]) in "WF" else 1
            yield column * WIDTH, row * HEIGHT, span * WIDTH, match[3], pen
            column += span


def box(x: float, y: float, width: float, height: float, fill: str) -> str:
    return (f'<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="{fill}" '
            'shape-rendering="crispEdges"/>')


def block(x: int, y: int, glyph: str, ink: str) -> str:
    if glyph in QUARTERS:
        return "".join(box(x + i % 2 * WIDTH / 2, y + i // 2 * HEIGHT / 2, WIDTH / 2, HEIGHT / 2, ink)
                       for i in range(4) if QUARTERS[glyph] >> i & 1)
    if "▁" <= glyph <= "▇":
        height = HEIGHT * (ord(glyph) - ord("▀")) / 8
        return box(x, y + HEIGHT - height, WIDTH, height, ink)
    if "▉" <= glyph <= "▏":
        return box(x, y, WIDTH * (ord("▐") - ord(glyph)) / 8, HEIGHT, ink)
    return ""


def line(x: int, y: int, glyph: str, ink: str) -> str:
    words = unicodedata.name(glyph[0], "").split()
    if words[:1] != ["BOX"] or {"DOUBLE", "DASH"} & set(words) or {"LIGHT", "HEAVY"} <= set(words):
        return ""
    middle = f"{x + WIDTH / 2} {y + HEIGHT / 2}"
    if "DIAGONAL" in words:
        arms = {"╱": [(1, -1), (-1, 1)], "╲": [(-1, -1), (1, 1)]}.get(glyph, [])
    else:
        arms = [arm for word in words for arm in ARMS.get(word, [])]
    ends = [f"{x + (1 + dx) * WIDTH / 2} {y + (1 + dy) * HEIGHT / 2}" for dx, dy in arms]
    path = (f"M{ends[0]}Q{middle} {ends[1]}" if "ARC" in words
            else "".join(f"M{middle}L{end}" for end in ends))
    weight = 3 if "HEAVY" in words else 1.4
    return path and f'<path d="{path}" stroke="{ink}" stroke-width="{weight}" fill="none"/>'


def letter(x: int, y: int, glyph: str, ink: str, pen: Pen) -> str:
    weight = ' font-weight="bold"' if pen.bold else ""
    return f'<text x="{x}" y="{y + 15.5}" fill="{ink}"{weight}>{escape(glyph)}</text>'


def render(capture: str, columns: int, default_ink: str, default_paper: str) -> str:
    papers, figures = [], []
    for x, y, width, glyph, pen in cells(capture):
        ink, paper = pen.ink or default_ink, pen.paper or default_paper
        if pen.reverse:
            ink, paper = paper, ink
        if paper != default_paper:
            papers.append(box(x, y, width, HEIGHT, paper))
        if pen.underline:
            figures.append(box(x, y + HEIGHT - 2, width, 1, ink))
        if glyph != " ":
            figure = block(x, y, glyph, ink) or line(x, y, glyph, ink) or letter(x, y, glyph, ink, pen)
            figures.append(f'<g opacity="0.55">{figure}</g>' if pen.dim else figure)
    width, height = columns * WIDTH + 2 * MARGIN, capture.count("\n") * HEIGHT + 2 * MARGIN
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        'font-family="DejaVu Sans Mono, monospace" font-size="16.6">',
        box(0, 0, width, height, default_paper),
        f'<g transform="translate({MARGIN} {MARGIN})">', *papers, *figures, "</g></svg>"])


def main() -> None:
    background = sys.argv[2] if len(sys.argv) > 2 else "dark"
    capture = sys.stdin.buffer.read().decode()
    sys.stdout.buffer.write(render(capture, int(sys.argv[1]), *DEFAULTS[background]).encode())


if __name__ == "__main__":
    main()
