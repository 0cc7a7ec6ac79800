"""The cap of several columns, and how the deck bears on it.

The deck's weight is spread evenly along the cap, and its roll moment linearly, without stiffening
the cap. Joined at one node, the deck would put both on the middle columns. So it stands on levers,
which share its forces among the columns' heads as the spread loads do.
"""

from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from bridgelab import frames
from bridgelab.core.arrays import gauss_rule
from bridgelab.design.description.bents import Bent, Cap
from bridgelab.design.model.deck import concrete_modulus
from bridgelab.design.model.rigid import RIGID, RIGID_TURNING, about
from bridgelab.frames.axes import Array, unit_vector

_HELD_BY_DECK = 100  # a cap cannot bend in plan or twist, because the deck is fixed all along it
_UPRIGHT = 1e10  # N mm/rad: it carries nothing, and a rigid one spoils the solution in OpenSees
_GAUSS, _WEIGHTS = gauss_rule(3)


def cap_strength(bent: Bent) -> float:
    """The specified strength of the cap's concrete."""
    given = bent.cap.concrete_strength if bent.cap else None
    return given or bent.section.materials.concrete_strength


def loaded_length(bent: Bent) -> float:
    """The length of cap that the deck bears on: if it is not given, a bay for each column."""
    return (bent.cap and bent.cap.length) or bent.columns * (bent.spacing or 0.0)


def _at_heads(bent: Bent, load: Callable[[Array], Array], start: float) -> tuple[Array, Array]:
    """The forces and moments on the heads that equal a load on the bays that end past `start`."""
    offsets, half = bent.offsets, loaded_length(bent) / 2
    forces, moments = np.zeros((2, bent.columns))
    t = (_GAUSS + 1) / 2
    for bay, (left, right) in enumerate(pairwise([-half, *offsets, half])):
        if right <= start:
            continue
        length = right - left
        at = left + length * t
        share = load(at) * _WEIGHTS * length / 2
        if bay in (0, bent.columns):  # an overhang
            head = min(bay, bent.columns - 1)
            forces[head] += share.sum()
            moments[head] += share @ (at - offsets[head])
        else:
            far = t**2 * (3 - 2 * t)
            forces[bay - 1 : bay + 1] += share @ (1 - far), share @ far
            moments[bay - 1] += length * share @ (t * (1 - t) ** 2)
            moments[bay] -= length * share @ (t**2 * (1 - t))
    return forces, moments


def _lever(
    model: frames.Model, name: str, angle: float, ends: Sequence[str], forces: Sequence[float]
) -> str:
    """A node that rests on two others, at the point where it loads them as `forces` do."""
    model.node(name, *np.average([model.nodes[end] for end in ends], axis=0, weights=forces))
    model.fix(name, "x", "y", "rz")
    model.spring(f"{name} upright", name, about(angle + 90), _UPRIGHT)
    for number, end in enumerate(ends, 1):
        model.spring(f"{name} end {number}", end, "z", RIGID, other=name)
    return name


def _resultant(
    model: frames.Model, name: str, angle: float, loads: Sequence[tuple[str, float, float]]
) -> str:
    """A node at which one force has the effect of all the `loads`: a head, force and moment."""
    left, lever, total = unit_vector(angle + 90)[:3], "", 0.0
    for number, (head, force, moment) in enumerate(loads, 1):
        model.node(point := f"{name} point {number}", *(model.nodes[head] + left * moment / force))
        model.link(head, point)
        if lever:
            point = _lever(model, f"{name} lever {number}", angle, (lever, point), (total, force))
        lever, total = point, total + force
    return lever


def add_cap(
    model: frames.Model,
    bent: Bent,
    cap: Cap,
    *,
    name: str,
    heads: Sequence[str],
    centre: str,
    seat: str,
    angle: float,
    cracked: bool,
) -> None:
    """Add the beam through `heads` and `centre`, and set the node `seat` on it."""
    modulus = concrete_modulus(cap_strength(bent), cracked)
    gross = frames.Properties.rectangle(modulus, cap.width, cap.depth)
    in_plane = gross.inertia_y * (cap.cracked_fraction if cracked else 1)
    held = _HELD_BY_DECK * gross.inertia_z, _HELD_BY_DECK * gross.torsion
    beam = frames.Properties(modulus, _HELD_BY_DECK * gross.area, in_plane, *held)
    nodes = dict(zip(bent.offsets, heads, strict=True)) | {0.0: centre}
    for number, ends in enumerate(pairwise(node for _, node in sorted(nodes.items())), 1):
        model.member(f"{name} cap {number}", *ends, beam)

    even = zip(heads, *_at_heads(bent, np.ones_like, -np.inf), strict=True)
    weight = _resultant(model, f"{name} weight", angle, list(even))
    forces, moments = _at_heads(bent, np.positive, 0.0)
    half = range(bent.columns // 2, bent.columns)
    left = [(heads[i], forces[i], moments[i]) for i in half]
    right = [(heads[-1 - i], forces[i], -moments[i]) for i in half]
    sides = [
        _resultant(model, f"{name} {side}", angle, loads)
        for side, loads in (("left", left), ("right", right))
    ]
    rocker = _lever(model, f"{name} rocker", angle, sides, (1, 1))
    model.spring(f"{name} cap vertical", weight, "z", RIGID, other=seat)
    model.spring(f"{name} cap roll", rocker, about(angle), RIGID_TURNING, other=seat)
    model.spring(f"{name} cap longitudinal", centre, angle, RIGID, other=seat)
    model.spring(f"{name} cap transverse", centre, angle + 90, RIGID, other=seat)
    model.spring(f"{name} cap pitch", centre, about(angle + 90), RIGID_TURNING, other=seat)
    model.spring(f"{name} cap yaw", centre, "rz", RIGID_TURNING, other=seat)
