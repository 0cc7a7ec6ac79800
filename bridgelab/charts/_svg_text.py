"""Matplotlib's SVG in fewer bytes, with no difference that can be seen."""

import re

_GLYPH = re.compile(r' d="([^"]*)" transform="scale\(0\.015625\)"')
_PATH = re.compile(r' d="(\s*M[^"]*)"')
_UNSEEN = re.compile(r'<!--.*?-->|(?<=<g) id="[^"]*"')
_PLACING = re.compile(r' (?:x|y|transform)="[^"]*"')


def _relative(path: str, step: float, divisor: int) -> str:
    """Path data on a grid of `step`, as short moves from each point to the next."""
    parts, x, y, start = [], 0, 0, (0, 0)
    for command, numbers in re.findall(r"([MLQCz])([^MLQCz]*)", path):
        grid = [round(float(number) / step) for number in numbers.split()]
        moves = [(each - (y if place % 2 else x)) / divisor for place, each in enumerate(grid)]
        parts.append(command.lower() + " ".join(f"{move:.12g}" for move in moves))
        x, y = grid[-2:] if grid else start
        start = (x, y) if command == "M" else start
    return "".join(parts).replace(" -", "-")


def _without_bare_groups(svg: str) -> str:
    kept: list[bool] = []

    def if_it_matters(tag: re.Match[str]) -> str:
        if tag[0] == "</g>":
            return tag[0] * kept.pop()
        if tag[0].endswith("/>"):
            return ""
        kept.append(tag[0] != "<g>")
        return tag[0] * kept[-1]

    return re.sub(r"</?g\b[^>]*>", if_it_matters, svg)


def compact(svg: str) -> str:
    """Lines to a tenth of a point, and letters to a two-hundredth of their size."""
    svg = _UNSEEN.sub("", re.sub(r"\s+", " ", svg[svg.index("<svg") :]))
    svg = _GLYPH.sub(lambda glyph: f' d="{_relative(glyph[1], 32, 1)}" transform="scale(.5)"', svg)
    svg = _PATH.sub(lambda path: f' d="{_relative(path[1], 0.1, 10)}"', svg)
    svg = _PLACING.sub(lambda each: re.sub(r"([1-9]\d*\.\d\d)\d+", r"\1", each[0]), svg)
    return re.sub(r">\s+<", "><", _without_bare_groups(svg))
