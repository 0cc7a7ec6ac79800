"""The Iranian code's analysis of a bridge: equivalent static or spectral, as clause 8 requires."""

import math
from dataclasses import dataclass, replace
from itertools import repeat
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from bridgelab import frames
from bridgelab.codes import iran
from bridgelab.core import Step, Value
from bridgelab.core.units import g
from bridgelab.design.description.bents import Bent
from bridgelab.design.description.bridge import Bridge
from bridgelab.design.description.site import IranSite
from bridgelab.design.model.assembly import BridgeModel
from bridgelab.design.model.bents import BentParts
from bridgelab.design.model.columns import WAYS, Way
from bridgelab.design.model.dead import dead_response
from bridgelab.design.model.loading import SHEAR, column_forces
from bridgelab.design.model.peak_response import AXES, Read, Shaking, StaticCases, design_modes
from bridgelab.design.model.rigid import RIGID
from bridgelab.design.model.skeleton import deck_stiffnesses
from bridgelab.design.model.whole import frame_model

_LEAST_COEFFICIENT = 0.25  # of A, as in Eq. 2-9
_SAME_PERIOD = 0.95  # of the code's formula, which leaves out how a pier's mass is spread
Periods = list[tuple[float, tuple[Step, ...]]]
AXIS = dict(zip(WAYS, AXES, strict=True))
_ANGLES = dict(zip(WAYS, (0.0, 90.0), strict=True))


@dataclass(frozen=True)
class LateralForces:
    """The response to shaking in one direction: under 1 g if static, and elastic if spectral.

    A spectral analysis also has the response to a `uniform` 1 g, on which the floor of C acts.
    `periods` holds the working to the period that sets C for each support, abutments included,
    for the forces along each of its own axes.
    """

    response: Shaking | StaticCases
    periods: dict[Way, Periods]
    uniform: StaticCases | None = None

    def peaks(self, read: Read) -> NDArray[np.float64]:
        """The size of a linear quantity in the response, and under the uniform load."""
        return np.array(
            [each.peak(read) for each in (self.response, self.uniform or self.response)]
        )


@dataclass(frozen=True)
class IranAnalysis:
    """A bridge with uncracked members and no backfill, under the code's lateral loads."""

    site: iran.Site
    method: Literal["static", "spectral"]
    reasons: tuple[str, ...]
    built: BridgeModel
    modes: frames.Modes
    dead: frames.Response
    stiffnesses: dict[Way, list[float]]
    shaking: dict[Way, LateralForces]

    def coefficient(
        self, support: int, shaking: Way, axis: Way, behaviour: float
    ) -> tuple[Step, ...]:
        """The working to C for a support, counted from 0 at the first abutment."""
        period, working = self.shaking[shaking].periods[axis][support]
        return (*working, *self.site.coefficient_steps(period, behaviour))

    def for_unit_coefficient(self, peaks: NDArray[np.float64], coefficient: Step) -> Value:
        """What C multiplies, out of a quantity's `LateralForces.peaks`.

        A spectral force is the elastic one over R, and no less than the floor of C would give.
        """
        if self.method == "static":
            return peaks[0]
        reduced = peaks[0] / coefficient.inputs["behaviour"]
        floor = _LEAST_COEFFICIENT * self.site.acceleration * peaks[1]
        return np.maximum(reduced, floor) / coefficient.value


def iran_model(bridge: Bridge, site: IranSite) -> BridgeModel:
    """The uncracked bridge with its joints open, and with any live load that sways (clause 7)."""
    rule = iran.urban_seismic_weight if site.urban else iran.seismic_weight
    deck = replace(bridge.deck, weight=rule(bridge.deck.weight, site.live_load or 0.0))
    return frame_model(replace(bridge, deck=deck), cracked=False, joints="tension")


def _classified(bridge: Bridge, stiffnesses: dict[Way, list[float]]) -> list[iran.Classification]:
    """The bridge's class in each direction. Piers that slide take no part in its regularity."""
    deck, found = bridge.deck, []
    for way in WAYS:
        each = stiffnesses[way]
        held = [k for k in each if k] or [1.0]
        filled = [
            k or next((k for k in reversed(each[:i]) if k), held[0]) for i, k in enumerate(each)
        ]
        found.append(
            iran.classify(
                spans=deck.spans,
                pier_heights=[bent.height + bent.headroom(deck) for bent in bridge.bents],
                pier_stiffnesses=filled,
                curve_angle=abs(deck.heading(deck.length) - deck.heading(0)),
            )
        )
    return found


def _pier_periods(bridge: Bridge, stiffnesses: list[float], way: Way) -> Periods:
    """Simple spans: each pier is an inverted pendulum under the deck that it holds (Eq. 2-11)."""
    deck, periods = bridge.deck, []
    for i, (bent, stiffness) in enumerate(zip(bridge.bents, stiffnesses, strict=True)):
        length = deck.spans[i + 1] if way == "longitudinal" else sum(deck.spans[i : i + 2]) / 2
        own = bent.cap_weight, bent.columns * bent.weight
        weight = iran.vibrating_weight.step(deck.weight * length, *own).to("kN")
        period = iran.fundamental_period.step(weight, stiffness)
        periods.append((period.value, (weight, period)))
    rigid = iran.fundamental_period(deck.weight * deck.spans[0], RIGID), ()
    return [rigid, *periods, rigid]


def _static(
    built: BridgeModel, stiffnesses: dict[Way, list[float]], own: dict[Way, list[float]], way: Way
) -> LateralForces:
    bridge, model, axis = built.bridge, built.model, AXIS[way]
    uniform = frames.static(model, model.inertia_loads(axis))
    if bridge.deck.continuity == "simple":
        pendulums = {each: _pier_periods(bridge, stiffnesses[each], each) for each in WAYS}
        if bridge.deck.section:  # its torsion can hold a pier's top, which Eq. 2-11 leaves free
            for i, found in enumerate(own[way], start=1):
                if found < _SAME_PERIOD * pendulums[way][i][0]:
                    pendulums[way][i] = found, ()
        return LateralForces(StaticCases([uniform]), pendulums)
    # Clause 9 spreads the load as the first mode does. Rayleigh's method takes that to be the
    # deflected shape, which starves the stiffer supports, so the uniform load is kept as well.
    column = AXES.index(axis)
    shape, mass = uniform.displacements[:, column], model.masses[:, column]
    shaped = model.inertia_loads(axis) * (shape * (mass @ shape) / (mass @ shape**2))[:, None]
    periods = []
    for nodes in built.deck:
        u, m = (values[[model.index(node) for node in nodes]] for values in (shape, mass))
        periods.append(2 * math.pi * math.sqrt(abs(m @ u**2 / (g * (m @ u)))))
    # Joined frames share their load, so all of them take the largest coefficient. So does a pier
    # that a stiffer mode loads, and one that sways by itself under sliding bearings.
    shared = min(periods)

    def period(bent: Bent, along: Way, own: float) -> float:
        return 0.0 if bent.connection == "sliding" and along == "longitudinal" else min(shared, own)

    piers = {w: [*map(period, bridge.bents, repeat(w), own[w])] for w in WAYS}
    cases = StaticCases([uniform, frames.static(model, shaped)])
    return LateralForces(cases, _with_abutments(piers, shared))


def _with_abutments(piers: dict[Way, list[float]], period: float) -> dict[Way, Periods]:
    return {way: [(each, ()) for each in (period, *piers[way], period)] for way in WAYS}


def _own_period(parts: BentParts, angle: float, modes: frames.Modes, shaking: Shaking) -> float:
    """The period of the mode that adds most to a pier's shear at `angle` to its longitudinal axis.

    It is 0 if that mode is rigid.
    """
    along = [math.cos(math.radians(angle)), math.sin(math.radians(angle))]

    def shear(response: frames.Response) -> NDArray[np.float64]:
        return np.abs(column_forces(response, parts)[..., SHEAR].sum(axis=-2) @ along)

    modal = shear(shaking.modal.modal)
    return float(modes.periods[modal.argmax()]) if modal.max() >= shear(shaking.missing) else 0.0


def _own_periods(
    built: BridgeModel, modes: frames.Modes, shaking: Shaking, way: Way
) -> dict[Way, list[float]]:
    """Along each pier's axes, and no longer than the period of its shear along the shaking."""
    own: dict[Way, list[float]] = {each: [] for each in WAYS}
    for parts in built.bents:
        leading = _own_period(parts, _ANGLES[way] - parts.angle, modes, shaking)
        for each, angle in _ANGLES.items():
            own[each].append(min(leading, _own_period(parts, angle, modes, shaking)))
    return own


def _spectral(
    built: BridgeModel, shaking: Shaking, own: dict[Way, list[float]], dominant: float, way: Way
) -> LateralForces:
    uniform = StaticCases([frames.static(built.model, built.model.inertia_loads(AXIS[way]))])
    return LateralForces(shaking, _with_abutments(own, dominant), uniform)


def iran_analysis(bridge: Bridge, given: IranSite) -> IranAnalysis:
    """Classify the bridge, and analyse it by the simplest method allowed or the one chosen."""
    site = iran.Site(given.zone, given.soil, importance=given.importance)
    unloaded = frame_model(bridge, cracked=False, joints="tension")
    built = iran_model(bridge, given)
    stiffnesses = deck_stiffnesses(bridge, cracked=False)
    classes = _classified(bridge, stiffnesses)
    reasons = [reason for each in classes if each.method == "dynamic" for reason in each.reasons]
    reasons += ["The file asks for it."] * (given.method == "spectral" and not reasons)
    modes, lateral = design_modes(built.model), {}
    for way, shaking in zip(WAYS, Shaking.along_axes(modes, site.spectrum), strict=True):
        own = _own_periods(built, modes, shaking, way)
        dominant = float(modes.periods[modes.dominant(AXIS[way])])
        lateral[way] = (
            _spectral(built, shaking, own, dominant, way)
            if reasons
            else _static(built, stiffnesses, own, way)
        )
    return IranAnalysis(
        site,
        "spectral" if reasons else "static",
        tuple(dict.fromkeys(reasons or classes[0].reasons)),
        built,
        modes,
        dead_response(unloaded),
        stiffnesses,
        lateral,
    )
