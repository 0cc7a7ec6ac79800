"""What NumPy does only after loading `numpy.ma` or `numpy.polynomial`, which labs go without."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray


def distinct(values: ArrayLike) -> NDArray[Any]:
    """The different values, in order."""
    return np.unique(np.asarray(values), return_counts=True)[0]


def median(values: ArrayLike) -> float:
    """The middle of finite numbers, or the mean of the middle two."""
    ordered = np.sort(values, axis=None)
    return float(ordered[(ordered.size - 1) // 2] + ordered[ordered.size // 2]) / 2


def gauss_rule(count: int) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """The Gauss-Legendre points from -1 to 1 and their weights, by Golub and Welsch's method."""
    k = np.arange(1, count)
    points, vectors = np.linalg.eigh(np.diag(k / np.sqrt(4 * k**2 - 1), -1))
    weights = vectors[0] ** 2
    return (points - points[::-1]) / 2, weights + weights[::-1]  # symmetric to the last bit
