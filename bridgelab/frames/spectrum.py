"""Response spectrum analysis: the peak of each mode, combined by CQC and the 100/30 rule."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Annotated

import numpy as np

from bridgelab.core import InputError, Mixed, Symbol, Value, equation, kinds, takes, units, warn
from bridgelab.core.display import Result, Table
from bridgelab.core.text import format_number
from bridgelab.core.validate import in_unit, single
from bridgelab.frames.axes import DIRECTION, Array, Direction
from bridgelab.frames.linear import Modes
from bridgelab.frames.response import Response, translation_table

_ORDINATE = kinds.ACCELERATION.or_zero
_BEYOND_ANY_SPECTRUM = 20  # g


@equation(Symbol(r"\rho_{ij}", "correlation of two modes", ""), "mechanics")
def modal_correlation(
    ratio: Annotated[Value, Symbol(r"\beta", "ratio of the two frequencies", kinds.FACTOR)],
    damping: Annotated[Value, Symbol(r"\zeta", "damping ratio", kinds.DAMPING)],
) -> Value:
    """Der Kiureghian's correlation of two equally damped modes, for the CQC rule."""
    return (8 * damping**2 * (1 + ratio) * ratio**1.5) / (
        (1 - ratio**2) ** 2 + 4 * damping**2 * ratio * (1 + ratio) ** 2
    )


@dataclass(frozen=True, repr=False, eq=False)
class Peaks(Result):
    """Peak displacements and forces. They have no sign, and do not occur at the same time."""

    _terms: tuple[tuple[float, Response, Array], ...]  # a factor, modal peaks, their correlation

    def peak(self, read: Callable[[Response], Array]) -> Array:
        """The peak of any linear quantity, such as a drift, that `read` takes from a response."""
        peaks = [factor * _cqc(read(modal), rho) for factor, modal, rho in self._terms]
        return np.sum(peaks, axis=0)

    @takes(direction=DIRECTION)
    def displacement(self, node: str, direction: Direction | None = None) -> Array:
        """A node's six peak displacements, or the one along `direction`."""
        return self.peak(lambda modal: modal.displacement(node, direction))

    def forces(self, member: str, force: str | None = None) -> Array:
        """A member's six peak section forces, or the one named, at its start and its end."""
        return self.peak(lambda modal: modal.forces(member, force))

    def spring_force(self, spring: str) -> Array:
        """A spring's peak force."""
        return self.peak(lambda modal: modal.spring_force(spring))

    def spring_deformation(self, spring: str) -> Array:
        """A spring's peak deformation."""
        return self.peak(lambda modal: modal.spring_deformation(spring))

    def reaction(self, node: str) -> Array:
        """The six peak reactions at a node."""
        return self.peak(lambda modal: modal.reaction(node))

    @cached_property
    def displacements(self) -> Array:
        """The peak displacements of every node."""
        return self.peak(lambda modal: modal.displacements)

    @cached_property
    def member_forces(self) -> Array:
        """The peak end forces of every member."""
        return self.peak(lambda modal: modal.member_forces)

    @cached_property
    def spring_forces(self) -> Array:
        """The peak force of every spring."""
        return self.peak(lambda modal: modal.spring_forces)

    def table(self) -> Table:
        """The peak translations of each node."""
        return translation_table(self._terms[0][1].model, self.displacements[:, :3])


@takes(accelerations="g", base_shear="N", mass_ratio="")
@dataclass(frozen=True, repr=False, eq=False)
class SpectrumResponse(Peaks):
    """The peaks under one component of ground motion, and the signed `modal` peaks behind them."""

    modal: Response
    accelerations: Array  # of each mode
    base_shear: float
    mass_ratio: float

    @takes(values=Mixed("any one unit, as plain numbers"))
    def cqc(self, values: Array) -> Array:
        """The complete quadratic combination of values that have the modes as their first axis."""
        return _cqc(np.asarray(in_unit("The values", values, ""), dtype=float), self._terms[0][2])


def _cqc(values: Array, correlation: Array) -> Array:
    squares = (values * np.tensordot(correlation, values, axes=1)).sum(axis=0)
    return np.sqrt(np.maximum(squares, 0))


@takes(direction=DIRECTION, damping=kinds.DAMPING.below(1))
def response_spectrum(
    modes: Modes, spectrum: Callable[[float], float], direction: Direction, *, damping: float = 0.05
) -> SpectrumResponse:
    """The response to `spectrum`, a function from a period to an acceleration in g.

    `damping` sets only the correlation of the modes: the spectrum must already be for that damping.
    """
    if not isinstance(modes, Modes):
        raise InputError("A spectrum analysis starts from the modes: give it modal(model).")
    if not callable(spectrum):
        raise InputError(
            "The spectrum is a function from a period to an acceleration in g. For a table, give "
            "lambda period: numpy.interp(period, periods, accelerations)."
        )
    accelerations = np.array(
        [
            single(f"The spectrum at {format_number(period)} s", spectrum(period), _ORDINATE)
            for period in modes.periods.tolist()
        ],
        dtype=float,
    )
    if (highest := accelerations.max()) > _BEYOND_ANY_SPECTRUM:
        warn(f"The spectrum reaches {format_number(highest)} g. Is it in g?")
    participation = modes.participation(direction)
    peaks = participation * accelerations * units.g * (modes.periods / (2 * np.pi)) ** 2
    modal = Response(replace(modes._state, motion=peaks[:, None] * modes._state.motion))
    rho = np.asarray(modal_correlation(modes.periods[:, None] / modes.periods, damping))
    shear = float(_cqc(participation**2 * accelerations * units.g, rho))
    share = float(modes.mass_ratios(direction).sum())
    return SpectrumResponse(((1.0, modal, rho),), modal, accelerations, shear, share)


@takes(share=kinds.FRACTION.or_zero)
def combine_directions(first: Peaks, second: Peaks, *, share: float = 0.3) -> tuple[Peaks, Peaks]:
    """The 100/30 rule's two cases: all of `first` with `share` of `second`, and the reverse."""
    if not (isinstance(first, Peaks) and isinstance(second, Peaks)):
        raise InputError("The 100/30 rule combines two results of response_spectrum.")

    def case(main: Peaks, other: Peaks) -> Peaks:
        return Peaks((*main._terms, *((share * f, modal, rho) for f, modal, rho in other._terms)))

    return case(first, second), case(second, first)
