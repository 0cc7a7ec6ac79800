"""The curves of concrete and steel, each as a stress and its tangent.

These plain functions are the only statement of each law. The equations trace them, NumPy runs them
on arrays, and numba compiles them.
"""

from typing import Any, NamedTuple

import numpy as np

from bridgelab.core.compiled import either, power


class BarCurve(NamedTuple):
    modulus: float
    yield_strength: float
    tensile_strength: float
    hardening_strain: float
    ultimate_strain: float


def mander_exponent(modulus: Any, strength: Any, peak_strain: Any) -> Any:
    return modulus / (modulus - strength / peak_strain)


def mander_curve(strain: Any, strength: Any, peak_strain: Any, r: Any) -> tuple[Any, Any]:
    """Concrete at a compressive `strain` of zero or more."""
    x, scale, r_less_one = strain / peak_strain, strength * r, r - 1
    below = r_less_one + power(x, r)
    return scale * x / below, scale * r_less_one / peak_strain * (r - below) / (below * below)


def hardening_curve(
    strain: Any, yield_strength: Any, tensile: Any, hardening: Any, ultimate: Any
) -> tuple[Any, Any]:
    """The parabola from the end of a bar's plateau to its tensile strength."""
    gain, span = tensile - yield_strength, ultimate - hardening
    left = (ultimate - strain) / span
    return tensile - gain * left**2, 2 * gain / span * left


def bar_curve(strain: Any, bar: BarCurve) -> tuple[Any, Any]:
    """A bar that is elastic, yields and then hardens, alike in both directions."""
    modulus, strength, tensile, hardening, ultimate = bar
    size = np.abs(strain)
    on_parabola = np.minimum(np.maximum(size, hardening), ultimate)
    hardened, slope = hardening_curve(on_parabola, strength, tensile, hardening, ultimate)
    elastic = modulus * size
    tangent = either(size > hardening, slope, modulus * (elastic < strength))
    return np.copysign(np.minimum(elastic, hardened), strain), tangent
