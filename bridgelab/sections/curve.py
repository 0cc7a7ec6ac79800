"""Moment-curvature analysis, and the SDC's bilinear idealisation of it."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from bridgelab.charts import Chart, Line, Mark, Panel, Points
from bridgelab.core import ConvergenceError, InputError, Result, kinds, shown, takes, warn
from bridgelab.core.text import format_number
from bridgelab.core.units import kN, kNm, m
from bridgelab.sections import stiffness
from bridgelab.sections.concrete import NOMINAL_STRAIN
from bridgelab.sections.equilibrium import Limit, LoadedSection
from bridgelab.sections.section import Array, section_marks
from bridgelab.sections.shapes import Section
from bridgelab.sections.state import State

POINTS = kinds.NUMBER.within(10, 10_000)
_SPENT = 0.5  # of the peak moment: the curve ends here even if no strain limit is reached
_WEAKENED = 0.8


@takes(curvature="1/mm", moment="N mm", centre_strain="")
@dataclass(frozen=True, repr=False, eq=False)
class MomentCurvature(Result):
    """A section's curve under a constant axial load.

    `governed_by` is "concrete" (the core crushes), "steel", "inside face" (of a hollow section),
    "axial load" (it can no longer be carried) or "strength loss" (half the moment is gone).
    `yielded_by` is "tension bar", "compression bar" or "concrete". The curve is that of the
    cracked section, so `cracking`, a state of the uncracked one, lies above it.
    """

    section: Section
    curvature: Array
    moment: Array
    centre_strain: Array
    cracking: State | None
    first_yield: State
    nominal: State
    peak: State
    ultimate: State
    axial_load: float = shown("Axial load P", "kN")
    first_yield_moment: float = shown("Moment at first yield M_{y}", "kN m")
    nominal_moment: float = shown("Expected nominal moment M_{ne}", "kN m")
    plastic_moment: float = shown("Plastic moment M_{p}", "kN m")
    overstrength_moment: float = shown("Overstrength moment M_{o}", "kN m")
    yield_curvature: float = shown("Idealised yield curvature φ_{Y}", "1/m")
    ultimate_curvature: float = shown("Ultimate curvature φ_{u}", "1/m")
    curvature_ductility: float = shown("Curvature ductility φ_{u}/φ_{Y}")
    effective_inertia: float = shown("Effective inertia I_{eff}", "m⁴")
    stiffness_ratio: float = shown("I_{eff}/I_{g}")
    yielded_by: str = shown("First to yield")
    governed_by: str = shown("Curve ended by")

    @property
    def effective_stiffness(self) -> float:
        """E_c I_eff, the slope of the line through first yield."""
        return self.first_yield.moment / self.first_yield.curvature

    @property
    def idealised(self) -> tuple[Array, Array]:
        """The three curvatures and moments of the bilinear curve."""
        curvatures = np.array([0, self.yield_curvature, self.ultimate_curvature])
        return curvatures, self.plastic_moment * np.array([0.0, 1.0, 1.0])

    @takes(curvature="1/mm")
    def at(self, curvature: float) -> State:
        """The state at a curvature, solved afresh."""
        if not 0 <= curvature <= self.ultimate_curvature * (1 + 1e-9):
            end = format_number(self.ultimate_curvature)
            raise InputError(f"The curvature must be from 0 to the ultimate, {end} per mm.")
        loaded, wanted = LoadedSection(self.section, self.axial_load), np.array([curvature])
        guess = np.interp(wanted, self.curvature, self.centre_strain)
        return State.of(self.section, *loaded.exactly(loaded.bending(wanted, guess))[:, 0])

    def chart(self) -> Chart:
        """The curve with its idealisation, beside the section."""
        return Chart(
            Panel(curve_marks(self), "Curvature φ (1/m)", "Moment M (kN m)"),
            Panel(section_marks(self.section)),
            caption=f"Moment-curvature under {format_number(self.axial_load / kN)} kN.",
        )


def curve_marks(curve: MomentCurvature) -> list[Mark]:
    """The curve, its idealisation and first yield, in 1/m and kN m."""
    curvature, moment = curve.idealised
    first = curve.first_yield
    return [
        Line(curve.curvature * m, curve.moment / kNm, "Analysis", colour="blue"),
        Line(curvature * m, moment / kNm, "Idealised", colour="red", dash="dash", width=1.5),
        Points([first.curvature * m], [first.moment / kNm], "First yield", colour="green"),
    ]


def _sound_count(
    loaded: LoadedSection, points: Array, balanced: NDArray[np.bool_], peak: float
) -> int:
    """How many points come before the first that has failed."""
    sound = balanced & (points[2] >= _SPENT * np.maximum.accumulate(np.maximum(points[2], peak)))
    for limit in loaded.limits:
        sound &= limit.usage(points) <= 1 + 1e-6
    return len(sound) if sound.all() else int(sound.argmin())


def _last_sound(loaded: LoadedSection, good: Array, bad: float, peak: float) -> tuple[Array, str]:
    """Close in on an end that no pivot finds, between a sound point and a failed curvature."""
    while bad - good[1] > 1e-7 * bad:
        curvature = np.linspace(good[1], bad, 18)[1:]
        points, balanced = loaded.solve(loaded.bending(curvature, np.full(17, good[0])))
        count = min(_sound_count(loaded, points, balanced, peak), 16)
        if count:
            good, peak = points[:, count - 1], max(peak, points[2, :count].max())
        bad = curvature[count]
    reached = [limit.name for limit in loaded.limits if limit.usage(good) > 0.9999]
    if reached:
        return good, reached[0]
    return good, "strength loss" if good[2] < 1.001 * _SPENT * peak else "axial load"


def _trace(loaded: LoadedSection, count: int) -> tuple[Array, str]:
    """Points from no curvature to failure, closer together at the start, and what failed."""
    start = loaded.elastic_strain
    end, cause = loaded.first_failure()
    fractions = np.linspace(0, 1, count)
    fractions *= 0.05 + 0.95 * fractions
    for _ in range(5):
        # The neutral axis rises as the section yields, so the centre strain lags behind at first.
        guess = start + (end[0] - start) * fractions * (0.6 + 0.4 * fractions**0.25)
        points, balanced = loaded.solve(loaded.bending(end[1] * fractions, guess))
        points[2, 0] = 0
        if cause:
            points[:, -1], balanced[-1] = end, True
        sound = _sound_count(loaded, points, balanced, 0)
        if sound == count or (sound == count - 1 and cause == "strength loss"):
            return points, cause
        if not sound:
            break
        peak = points[2, :sound].max()
        end, cause = _last_sound(loaded, points[:, sound - 1], points[1, sound], peak)
    raise ConvergenceError("The end of the moment-curvature curve could not be located.")


def _close_in(loaded: LoadedSection, limit: Limit, before: Array, after: float) -> Array:
    """Bisect along the curve for an event that a pivot can miss once the section softens."""
    while after - before[1] > 1e-9 * after:
        middle = np.array([(before[1] + after) / 2])
        point, balanced = loaded.solve(loaded.bending(middle, before[:1]))
        if balanced[0] and limit.usage(point)[0] < 1:
            before = point[:, 0]
        else:
            after = middle[0]
    return before


def _events(loaded: LoadedSection, points: Array) -> dict[str, Array]:
    """The exact point of each event that the curve reaches."""
    section, bars = loaded.section, loaded.model.bar_y
    top, yield_strain = section.depth / 2, section.steel.yield_strain
    searches, limits = {}, {}
    for limit in (
        Limit("tension bar", bars.min(), -yield_strain),
        Limit("compression bar", bars.max(), yield_strain),
        Limit("concrete", top, 2 * section.concrete.peak_strain),
        Limit("nominal", top, NOMINAL_STRAIN),
    ):
        usage = limit.usage(points)
        if after := int((usage >= 1).argmax()):
            low, high = points[1, after - 1 : after + 1]
            share = (1 - usage[after - 1]) / (usage[after] - usage[after - 1])
            searches[limit.name] = limit.search(low, high, low + share * (high - low))
            limits[limit.name] = limit, points[:, after - 1], high
    if not searches:
        return {}
    found, balanced = loaded.solve(list(searches.values()))
    return {
        name: found[:, i] if balanced[i] else _close_in(loaded, *limits[name])
        for i, name in enumerate(searches)
    }


def _plastic_moment(points: Array, first: State) -> float:
    curvature, moment = points[1:, points[1] >= first.curvature]
    area, span = float(np.trapezoid(moment, curvature)), curvature[-1] - first.curvature
    if area <= first.moment * span:  # the section only weakens, so the plateau is its mean
        return area / span if span else first.moment
    elastic_limit = first.moment * curvature[-1] / first.curvature
    if area >= (first.moment + elastic_limit) / 2 * span:
        return float(elastic_limit)
    return stiffness.plastic_moment(first.moment, first.curvature, curvature[-1], area)


def _warn_if_brittle(curve: MomentCurvature) -> None:
    if curve.yielded_by != "tension bar":
        first = "concrete fails" if curve.yielded_by == "concrete" else "compression bars yield"
        warn(
            f"The {first} before any bar yields in tension, and the idealised curve is drawn "
            "through that point. The axial load is high for a ductile member."
        )
    if curve.ultimate.moment < _WEAKENED * curve.peak.moment:
        lost = 1 - curve.ultimate.moment / curve.peak.moment
        warn(
            f"The section has lost {lost:.0%} of its peak moment at the ultimate curvature, "
            "so the flat idealised curve overstates what is left."
        )


@takes(axial_load=kinds.FORCE.signed, points=POINTS)
def moment_curvature(
    section: Section, axial_load: float, *, points: int = 200, compiled: bool = True
) -> MomentCurvature:
    """Bend a section to failure under an axial load, compression positive (SDC 3.3.1).

    The curve has `points` points, and its exact events besides. `compiled=False` keeps to NumPy,
    which for a few curves is quicker than loading numba. A load that yields or crushes the section
    by itself is an `OutOfRangeError`.
    """
    loaded = LoadedSection(section, axial_load, compiled)
    traced, governed_by = _trace(loaded, points)
    events = _events(loaded, traced)
    traced = np.column_stack([traced, *events.values()])
    traced = traced[:, np.unique(traced[1], return_index=True)[1]]
    strongest = traced[:, traced[2].argmax()]
    nominal = State.of(section, *events.pop("nominal", traced[:, -1]))
    yielded_by = min(events, key=lambda name: events[name][1], default="concrete")
    first = State.of(section, *events.get(yielded_by, strongest))
    ultimate = State.of(section, *traced[:, -1])
    plastic = _plastic_moment(traced, first)
    yield_curvature = stiffness.yield_curvature(first.curvature, plastic, first.moment)
    inertia = stiffness.effective_inertia(first.moment, first.curvature, section.concrete.modulus)
    cracking = loaded.cracking()
    curve = MomentCurvature(
        section=section,
        curvature=traced[1],
        moment=traced[2],
        centre_strain=traced[0],
        cracking=cracking if cracking and cracking.curvature < ultimate.curvature else None,
        first_yield=first,
        nominal=nominal,
        peak=State.of(section, *strongest),
        ultimate=ultimate,
        axial_load=loaded.load,
        first_yield_moment=first.moment,
        nominal_moment=nominal.moment,
        plastic_moment=float(plastic),
        overstrength_moment=stiffness.overstrength_moment(plastic),
        yield_curvature=yield_curvature,
        ultimate_curvature=ultimate.curvature,
        curvature_ductility=ultimate.curvature / yield_curvature,
        effective_inertia=inertia,
        stiffness_ratio=inertia / section.inertia,
        yielded_by=yielded_by,
        governed_by=governed_by,
    )
    _warn_if_brittle(curve)
    return curve
