"""The analyses of an exported script. `opensees.py` copies what follows the marked line.

BridgeLab itself never imports this module: it needs OpenSees, and the model's part of the script.
"""

# ruff: noqa: F821
import math
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np

ops: Any
build: Callable[..., None]
TITLE: str
RIGID_LINKS: bool
G: float
NODES: dict[str, int]
MEMBERS: dict[str, int]
SPRINGS: dict[str, int]
HINGED: list[int]
MASSES: dict[str, Sequence[float]]
GRAVITY: dict[str, Sequence[float]]
MOVING_MASSES: int
NEXT_TAG: int

# --- Analyses ---


def unit(direction: Any) -> Any:
    """A unit vector from "x", "-y" or "z", an angle in plan in degrees, or three numbers."""
    if isinstance(direction, str):
        return np.eye(3)["xyz".index(direction[-1])] * (-1 if direction[0] == "-" else 1)
    if np.ndim(direction) == 0:
        angle = math.radians(direction)
        return np.array([math.cos(angle), math.sin(angle), 0.0]).round(15)
    return np.array(direction, dtype=float) / np.linalg.norm(direction)


# Lagrange multipliers are forces, so with them convergence is judged by energy.
BY_ENERGY, BY_MOVEMENT = ("EnergyIncr", 1e-6), ("NormDispIncr", 1e-4)
ALGORITHM = "Newton"  # "KrylovNewton" can be quicker, and a little less exact


def _prepare(test: tuple[str, float], solver: str = "BandGeneral") -> None:
    handler = "Lagrange" if test is BY_ENERGY else "Transformation"
    ops.wipeAnalysis()
    ops.constraints(handler if RIGID_LINKS else "Plain")
    ops.numberer("RCM")
    ops.system(solver)
    ops.test(*test, 30)
    ops.algorithm(ALGORITHM)


def _load(tag: int, loads: Any) -> Any:
    """Add a pattern from {node: forces}, or from six forces for every node. Returns its sum."""
    ops.timeSeries("Linear", tag)
    ops.pattern("Plain", tag, tag)
    total = np.zeros(6)
    for node, load in (
        loads.items() if isinstance(loads, Mapping) else zip(NODES, loads, strict=True)
    ):
        six = np.pad(np.array(load, dtype=float), (0, 6 - len(load)))
        ops.load(NODES[node], *six.tolist())
        total += six
    return total


def _step(test: tuple[str, float], *arguments: float) -> bool:
    """One step, by other algorithms if the first fails."""
    if ops.analyze(1, *arguments) == 0:
        return True
    for algorithm in (("KrylovNewton",), ("NewtonLineSearch",), ("ModifiedNewton", "-initial")):
        ops.algorithm(*algorithm)
        ops.test(*test, 2000 if "-initial" in algorithm else 100)
        done = ops.analyze(1, *arguments) == 0
        ops.algorithm(ALGORITHM)
        ops.test(*test, 30)
        if done:
            return True
    return False


def _apply(loads: Any, steps: int) -> None:
    _load(1, loads)
    _prepare(BY_ENERGY)  # in a push, Transformation can strand a hinge on the wrong branch
    ops.integrator("LoadControl", 1 / steps)
    ops.analysis("Static")
    if not all(_step(BY_ENERGY) for _ in range(steps)):
        raise RuntimeError("The model does not carry its loads.")
    ops.loadConst("-time", 0.0)


def state() -> dict[str, Any]:
    """By name: six displacements, (N, Vy, Vz, T, My, Mz) at both ends, and spring forces."""
    ends = {name: ops.eleResponse(tag, "localForce") for name, tag in MEMBERS.items()}
    return {
        "displacements": {name: np.array(ops.nodeDisp(tag)) for name, tag in NODES.items()},
        "forces": {name: np.reshape(each, (2, 6)) * [[-1], [1]] for name, each in ends.items()},
        "springs": {
            name: np.ravel(ops.eleResponse(tag, "basicForce"))[0] for name, tag in SPRINGS.items()
        },
    }


def static(loads: Any) -> dict[str, Any]:
    """The `state` of the linear model under {node: forces}."""
    build(linear=True)
    _apply(loads, 1)
    return state()


def periods(count: int) -> list[float]:
    """The longest natural periods of the linear model."""
    build(linear=True)
    _prepare(BY_MOVEMENT)
    count = min(count, MOVING_MASSES)
    solver = "-genBandArpack" if 3 * count + 8 < MOVING_MASSES else "-fullGenLapack"
    return [2 * math.pi / math.sqrt(value) for value in np.ravel(ops.eigen(solver, count))]


def spectrum(table: Any, direction: Any, count: int, damping: float = 0.05) -> dict[str, Any]:
    """The CQC of `count` modes, as a `state` with the "base_shear" added.

    `table` is a function from a period to an acceleration in g, or rows of the two.
    """
    found, along = np.array(periods(count)), np.pad(unit(direction), (0, 3))
    masses = np.array([MASSES.get(name, [0.0] * 6) for name in NODES])
    loads = []
    for mode, period in enumerate(found.tolist(), 1):
        shape = np.array([ops.nodeEigenvector(tag, mode) for tag in NODES.values()])
        participation = (masses * shape * along).sum() / (masses * shape**2).sum()
        acceleration = table(period) if callable(table) else np.interp(period, *np.transpose(table))
        loads.append(participation * acceleration * G * masses * shape)
    modal, r = [static(each) for each in loads], found[:, None] / found
    correlation = 8 * damping**2 * (1 + r) * r**1.5
    correlation /= (1 - r**2) ** 2 + 4 * damping**2 * r * (1 + r) ** 2

    def cqc(values: Any) -> Any:
        return np.sqrt(np.abs(np.einsum("i...,ij,j...->...", values, correlation, values)))

    peaks = {
        kind: {name: cqc([each[kind][name] for each in modal]) for name in names}
        for kind, names in modal[0].items()
    }
    return peaks | {"base_shear": cqc([(each * along).sum() for each in loads])}


def pushover(
    pattern: Any, node: str, direction: Any, target: float, steps: int = 200, p_delta: bool = False
) -> dict[str, Any]:
    """After gravity: "control", "base_shear", and whether every step "converged"."""
    build(p_delta=p_delta)
    # OpenSees controls one freedom, so a free probe on a spring reads any direction into one.
    along, probe = unit(direction), NEXT_TAG
    axis = int(np.abs(along).argmax())
    ops.node(probe, *ops.nodeCoord(NODES[node]))
    ops.fix(probe, *(int(i != axis) for i in range(6)))
    ops.uniaxialMaterial("Elastic", probe, 1e3)
    orient = ("-orient", *along.tolist(), *np.eye(3)[(axis + 1) % 3].tolist())
    ops.element("zeroLength", probe, NODES[node], probe, "-mat", probe, "-dir", 1, *orient)
    _apply(GRAVITY, 10)
    total, start = _load(2, pattern)[:3] @ along, ops.nodeDisp(probe, axis + 1)
    control, shear, converged = [0.0], [0.0], True
    for goal in np.linspace(0, target, steps + 1)[1:]:
        size = goal - control[-1]
        while converged and goal - control[-1] > 1e-9 * target:
            move = float(min(size, goal - control[-1]) / along[axis])
            ops.integrator("DisplacementControl", probe, axis + 1, move)
            if _step(BY_ENERGY):
                control.append((ops.nodeDisp(probe, axis + 1) - start) * along[axis])
                shear.append(ops.getLoadFactor(2) * total)
            else:
                size /= 4
                converged = size > 1e-3 * target / steps
    return {"control": np.array(control), "base_shear": np.array(shear), "converged": converged}


def time_history(
    ground: Mapping[Any, Sequence[float]],
    dt: float,
    rayleigh: tuple[float, float],
    nodes: Iterable[str],
    p_delta: bool = False,
) -> dict[str, Any]:
    """After gravity: "time", the "displacements" of `nodes`, and whether every step "converged".

    `ground` maps directions to accelerations in g, every `dt` seconds from zero. `rayleigh` holds
    the coefficients of the mass and of the members' initial stiffness.
    """
    build(p_delta=p_delta)
    _apply(GRAVITY, 10)
    length = max(map(len, ground.values()))
    shaking = sum(np.outer(unit(d), np.pad(a, (0, length - len(a)))) for d, a in ground.items())
    for axis, values in enumerate(np.asarray(shaking), 1):
        if values.any():
            ops.timeSeries("Path", 1 + axis, "-dt", dt, "-values", *(G * values).tolist(), 0.0)
            ops.pattern("UniformExcitation", 1 + axis, axis, "-accel", 1 + axis)
    ops.rayleigh(rayleigh[0], 0.0, rayleigh[1], 0.0)
    if HINGED:  # on their tangent stiffness, so that damping does not hold back a plastic hinge
        ops.region(1, "-ele", *HINGED, "-rayleigh", rayleigh[0], 0.0, 0.0, rayleigh[1])
    # With rigid links, each package's time steps can blow up under the other's handler.
    test = BY_ENERGY if RIGID_LINKS and ops.__name__.startswith("openseespy") else BY_MOVEMENT
    _prepare(test, "UmfPack" if len(NODES) > 20 else "BandGeneral")  # whichever is the quicker
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    moved = {name: [ops.nodeDisp(NODES[name])] for name in nodes}
    steps = 1
    while steps < length and (_step(test, dt) or all(_step(test, dt / 8) for _ in range(8))):
        steps += 1
        for name, history in moved.items():
            history.append(ops.nodeDisp(NODES[name]))
    displacements = {name: np.array(history) for name, history in moved.items()}
    return {
        "time": dt * np.arange(steps),
        "displacements": displacements,
        "converged": steps == length,
    }


if __name__ == "__main__":
    encoding = sys.stdout.encoding or "utf-8"  # on Windows, it may lack the title's letters
    print(TITLE.encode(encoding, "backslashreplace").decode(encoding))
    for number, seconds in enumerate(periods(6) if MOVING_MASSES else [], 1):
        print(f"Mode {number}: {seconds:.4f} s")
