"""The SDC's displacement demands: the larger of the whole bridge's and each frame's own."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from bridgelab import frames
from bridgelab.codes import sdc
from bridgelab.codes.sdc.ars import ARS
from bridgelab.core import OutOfRangeError, Step, Value
from bridgelab.design import equations
from bridgelab.design.description.bents import Bent
from bridgelab.design.description.bridge import Bridge
from bridgelab.design.description.site import SdcSite
from bridgelab.design.model.assembly import BridgeModel, backfill
from bridgelab.design.model.bents import BentParts, own_weight
from bridgelab.design.model.columns import WAYS, Way
from bridgelab.design.model.deck import Joints
from bridgelab.design.model.peak_response import Read, Shaking, design_modes, displacement_of
from bridgelab.design.model.pushes import Pushes, pushes
from bridgelab.design.model.pushover import BentCapacity
from bridgelab.design.model.skeleton import deck_stiffnesses
from bridgelab.design.model.whole import column_models, frame_model
from bridgelab.design.sdc.stand_alone import FrameAlone, frames_alone
from bridgelab.frames.axes import Array

_SLOWEST_WAVE = 2e6  # mm/s, along a deck that weighs three times as much as its concrete
_PLATEAU_BEGUN = 0.2  # s


@dataclass(frozen=True)
class GlobalModel:
    """Elastic dynamic analysis of a compression or a tension model (5.2.2 and 5.3).

    `joints` and `backfill_springs` are the arguments of `frame_model` that build it.
    """

    name: str
    joints: Joints
    backfill_springs: tuple[float, float]
    built: BridgeModel
    modes: frames.Modes
    shaking: tuple[Shaking, Shaking]

    def peaks(self, read: Read) -> Array:
        """Quantities under the 100/30 rule."""
        along, across = (each.peak(read) for each in self.shaking)
        return np.asarray(sdc.demands.orthogonal_combination(along, across))

    @cached_property
    def sways(self) -> dict[Way, list[float]]:
        """Each bent's displacement along each of its own axes, at its worst column."""

        def sway(bent: Bent, parts: BentParts, way: Way) -> float:
            arm = bent.offsets[-1] if way == "longitudinal" else 0.0  # the cap also turns in plan
            node, angle = parts.control(way)
            rise = self.built.bridge.deck.centroid * (node != parts.top)
            # Read on the bent, since a deck that slides on a skewed cap does not take it along.
            return float(self.peaks(displacement_of(parts.top, angle, arm=arm, rise=rise)).max())

        bents = list(zip(self.built.bridge.bents, self.built.bents, strict=True))
        return {way: [sway(*each, way) for each in bents] for way in WAYS}


@dataclass(frozen=True)
class Demands:
    """The analyses of a bridge under its design spectrum `ars`."""

    bridge: Bridge
    ars: ARS
    models: tuple[GlobalModel, ...]
    alone: list[FrameAlone]
    stiffnesses: dict[Way, list[float]]

    def peaks(self, read: Read) -> Array:
        """The largest value of each quantity in any global model."""
        return np.max([model.peaks(read) for model in self.models], axis=0)

    def peak(self, read: Read) -> float:
        """The largest of those."""
        return float(self.peaks(read).max())

    @property
    def governing(self) -> GlobalModel:
        """The global model in which the bents move most."""

        def movement(model: GlobalModel) -> float:
            sways = [sway for way in WAYS for sway in model.sways[way]]
            return float(f"{math.fsum(sways):.6g}")

        return max(self.models, key=movement)

    @cached_property
    def pushes(self) -> Pushes:
        """The pushes of a bridge that has bents, one of them in the shape of these demands."""
        across = (
            max(model.sways["transverse"][index] for model in self.models)
            for index in range(len(self.bridge.bents))
        )
        return pushes(self.bridge, tuple(across))

    def across_alone(self, index: int) -> float:
        """A bent's transverse displacement when its frame stands alone."""
        return self.alone[self.bridge.frame_at(self.bridge.stations[index + 1])].across[index]

    def _stand_alone(self, index: int, capacity: BentCapacity) -> float:
        bridge, bent = self.bridge, self.bridge.bents[index]
        frame = self.alone[bridge.frame_at(bridge.stations[index + 1])]
        along = frame.along.displacement
        longitudinal = capacity.sway.way == "longitudinal"
        if bent.connection == "sliding":
            along = 0.0
            if longitudinal and (weight := own_weight(bent)):
                along = sdc.analysis.equivalent_static(
                    weight, capacity.stiffness, self.ars
                ).displacement
        elif bent.bearing_stiffness and longitudinal:
            along *= bent.bearing_stiffness / (bent.bearing_stiffness + capacity.stiffness)
        return along if longitudinal else self.across_alone(index)

    def of_bent(self, index: int, capacity: BentCapacity, *, held: bool = False) -> list[Step]:
        """The working to a bent's demand. One that is `held` by the deck does not stand alone."""
        way, bent = capacity.sway.way, self.bridge.bents[index]
        alone = 0.0 if held else self._stand_alone(index, capacity)
        whole = max(model.sways[way][index] for model in self.models)
        steps = [equations.governing_displacement.step(whole, alone)]
        if way == "longitudinal" and bent.bearing_stiffness:
            steps.append(
                equations.displacement_under_bearings.step(
                    steps[0], capacity.stiffness, capacity.strength, bent.bearing_stiffness
                )
            )
        return steps

    def of_deck(self, frame: int, station: float, node: str, skew: float) -> float:
        """The movement of a frame's node off a seat: along the deck, or normal to the bearings."""
        deck = self.bridge.deck
        heading, arm = deck.heading(station), deck.section.soffit_width / 2 if deck.section else 0.0
        reads = (displacement_of(node, angle, arm=arm) for angle in {heading, heading + skew})
        return max(self.alone[frame].along.displacement, *map(self.peak, reads))


def design_spectrum(site: SdcSite, fundamental_period: float) -> ARS:
    """The site's curve with its adjustments. One that the file does not rule out is applied."""
    table = ARS(site.periods, site.accelerations, site.source)
    if site.site_specific:
        return table
    return table.adjusted(
        fault_distance_km=(site.fault_distance or 0.0) / 1e6,
        deep_soil=site.deep_soil is not False,
        fundamental_period=fundamental_period,
        damping=site.damping,
    )


def _states(bridge: Bridge) -> dict[str, tuple[Joints, tuple[float, float]]]:
    """The joints and springs of each global model. A fill resists only sway towards it."""
    fills = [backfill(end) for end in bridge.abutments]
    states: dict[str, tuple[Joints, tuple[float, float]]] = {}
    for end, fill in enumerate(fills if any(fills) else [None]):
        springs = [0.0, 0.0]
        springs[end] = 2 * fill.effective_stiffness if fill else 0.0  # the model halves it
        towards = f", towards {bridge.abutment_names[end]}" * any(fills)
        states[f"Compression{towards}"] = "compression", (springs[0], springs[1])
    if bridge.joints or (all(fills) and bridge.deck.radius):
        states["Tension"] = "tension", (0.0, 0.0)
    return states


@lru_cache(maxsize=8)
def _modes(
    bridge: Bridge, joints: Joints, springs: tuple[float, float]
) -> tuple[BridgeModel, frames.Modes]:
    built = frame_model(bridge, joints=joints, backfill_springs=springs)
    return built, design_modes(built.model)


def _for_rigid_spans(ars: ARS, length: float) -> Callable[[Value], Value]:
    """Real spans stretch, so the stiffest modes of rigid ones take the worst that they could."""
    stretching = min(4 * length / _SLOWEST_WAVE, _PLATEAU_BEGUN)
    worst = np.max(ars(np.linspace(0, stretching)))
    return lambda period: np.where(period < stretching, worst, ars(period))


def _analysed(
    bridge: Bridge, name: str, joints: Joints, springs: tuple[float, float], ars: ARS
) -> GlobalModel:
    built, modes = _modes(bridge, joints, springs)
    spectrum = ars if bridge.deck.section else _for_rigid_spans(ars, bridge.deck.length)
    shaking = Shaking.along_axes(modes, spectrum, ars.damping)
    return GlobalModel(name, joints, springs, built, modes, shaking)


def _with_softened_backfill(first: GlobalModel, ars: ARS) -> GlobalModel:
    """The model again, if the deck pushes far into its fill (7.8.1)."""
    bridge, springs = first.built.bridge, list(first.backfill_springs)
    for end, node in enumerate(first.built.ends):
        if springs[end] and (fill := backfill(bridge.abutments[end])):
            heading = bridge.deck.heading(bridge.deck.length * end)
            springs[end] = 2 * fill.spring(float(first.peaks(displacement_of(node, heading)).max()))
    if (softened := (springs[0], springs[1])) == first.backfill_springs:
        return first
    return _analysed(bridge, first.name, first.joints, softened, ars)


def sdc_demands(bridge: Bridge, site: SdcSite) -> Demands:
    """Analyse the global models, and each frame alone."""
    states, columns = _states(bridge), column_models(bridge, True)
    stiffnesses = deck_stiffnesses(bridge, cracked=True)
    ars = design_spectrum(
        site, max(_modes(bridge, *each)[1].periods[0] for each in states.values())
    )
    try:
        while True:
            first = (_analysed(bridge, name, *state, ars) for name, state in states.items())
            models = tuple(_with_softened_backfill(model, ars) for model in first)
            alone = frames_alone(bridge, columns, stiffnesses, ars)
            # Softer fill, or standing alone, can take the period past the deep-soil threshold.
            periods = [model.modes.periods[0] for model in models]
            periods += [t for f in alone for t in (f.along.period, f.transverse_period) if t]
            if ars.deep_soil or not design_spectrum(site, max(periods)).deep_soil:
                return Demands(bridge, ars, models, alone, stiffnesses)
            ars = replace(ars, deep_soil=True)
    except OutOfRangeError as error:
        raise OutOfRangeError(f"sdc.periods: {error}") from None
