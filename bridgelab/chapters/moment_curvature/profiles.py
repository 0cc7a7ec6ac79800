"""A section beside its strains and stresses, at one point of its curve."""

import numpy as np

from bridgelab.charts import Area, Line, Mark, Panel, Text, sketch
from bridgelab.sections import State
from bridgelab.sections.section import Array, section_marks


def _diagram(axis: float, values: Array, y: Array, colour: str, name: str = "") -> Area:
    x = axis + np.r_[0, values, 0]
    return Area(x, np.r_[y[0], y, y[-1]], name, colour=colour, opacity=0.3)


def profile_panel(state: State) -> Panel:
    """Compression is to the right. Stresses are to a fixed scale; strains fill their space."""
    section, profile = state.section, state.profile()
    depth, top = section.depth, section.depth / 2
    at_strain, at_concrete, at_bars = depth * np.array([1.15, 1.65, 2.75])
    faces = np.array([-top, top])
    strains = state.strain(faces)
    per_strain = 0.45 * depth / max(np.abs(strains).max(), 1e-4)
    per_concrete = 0.55 * depth / max(section.core.strength, 1)
    bar_ends = at_bars + 0.35 * depth * profile.bar_stress / section.steel.tensile_strength
    gap = np.full(len(bar_ends), np.nan)
    marks: list[Mark] = [
        *section_marks(section),
        _diagram(at_strain, per_strain * strains, faces, "green"),
        _diagram(at_concrete, per_concrete * profile.core_stress, profile.y, "blue", "Core"),
        _diagram(at_concrete, per_concrete * profile.cover_stress, profile.y, "gold", "Cover"),
        Line(
            np.c_[np.full_like(gap, at_bars), bar_ends, gap].ravel(),
            np.c_[profile.bar_y, profile.bar_y, gap].ravel(),
            colour="ink",
        ),
        sketch.path([(at_bars, -top), (at_bars, top)], "grey", 1),
        Text(at_strain - 0.1 * depth, 1.08 * top, "Strain", "above"),
        Text(at_concrete + 0.25 * depth, 1.08 * top, "Concrete", "above"),
        Text(at_bars, 1.08 * top, "Bars", "above"),
        Text(at_strain - 0.1 * depth, -1.08 * top, f"bar: {state.bar_strain:.2%}", "below"),
        Text(
            at_concrete + 0.25 * depth,
            -1.08 * top,
            f"{profile.core_stress.max():.0f} MPa",
            "below",
        ),
        Text(at_bars, -1.08 * top, f"{round(-profile.bar_stress[0])} MPa", "below"),
    ]
    if 0 < state.neutral_axis_depth < depth:
        level, reach = top - state.neutral_axis_depth, [-0.55 * depth, at_bars + 0.38 * depth]
        marks.append(Line(reach, [level] * 2, "Neutral axis", colour="grey", dash="dash", width=1))
    return Panel(marks, wide=True, height=0.9)
