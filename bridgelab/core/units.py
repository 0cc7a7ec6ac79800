"""Units as multiples of N, mm, s and tonne: write `6 * m` going in and `force / kN` coming out."""

from bridgelab.core.quantities import convert, size_of

__all__ = [
    "MN", "GPa", "MPa", "N", "cm", "convert", "ft", "g", "inch", "kN", "kNm", "kPa", "kg", "kgf",
    "kip", "ksi", "lbf", "m", "mm", "psi", "tonf", "tonne",
]  # fmt: skip

mm, cm, m, inch, ft = map(size_of, ("mm", "cm", "m", "inch", "ft"))
N, kN, MN, kgf, tonf, lbf, kip = map(size_of, ("N", "kN", "MN", "kgf", "tonf", "lbf", "kip"))
MPa, kPa, GPa, psi, ksi = map(size_of, ("MPa", "kPa", "GPa", "psi", "ksi"))
tonne, kg, kNm, g = map(size_of, ("tonne", "kg", "kNm", "g"))
