"""Vectorised NumPy versions of two models, 10,000 x 360. Prints the seconds that one takes, and a mean to check it by."""

import sys
import time

import numpy as np

COUNT, MONTHS, H = 10_000, 360, 1 / 12
TENORS = np.array([0.25, 0.5, 1, 2, 3, 5, 7, 10, 20, 30])
CHUNK = 1000  # Scenarios that are stepped together, so that the arrays stay in the cache.


def goes_form(rng):
    """Ten par yields from the factors of 2025-12-31. The start curve's residuals, which fade, are left out."""
    kappa, theta, sigma, lambda0, lambda1 = np.array(
        [[0.0001, 0.00171, 0.0442, 0.00263, -0.0629], [0.3695, 0.01253, 0.0801, -0.00963, 0.2283],
         [2.0018, 0.01934, 0.0478, -0.01571, 1.4801]]).T[:, :, None]
    years = np.r_[0.25, np.arange(1, 61) / 2]
    g = np.sqrt(kappa**2 + 2 * sigma**2)
    q = (g + kappa) * np.expm1(g * years) + 2 * g
    level = (-0.0655 - (2 * theta / sigma**2 * np.log(2 * g * np.exp((g + kappa) * years / 2) / q)).sum(0) / years)[:, None]
    loadings = (2 * np.expm1(g * years) / q / years).T
    k, s0, smin, m0 = 0.004, -0.024, -0.0655, 1 / 7
    rows = (2 * TENORS[1:]).astype(int)
    a, decay = theta + lambda0, np.exp(-(kappa - lambda1) * H)
    span = (1 - decay) / (kappa - lambda1)
    out = np.empty((MONTHS, 10, CHUNK))
    for _ in range(COUNT // CHUNK):
        x = np.array([[0.064855], [0.010035], [0.030082]]) * np.ones(CHUNK)
        for month in range(MONTHS):
            mean = x * decay + a * span
            w = np.sqrt(mean**2 - sigma**2 * span * (mean - a * span / 2) / 2)
            x = (np.sqrt(w) + np.sqrt(mean - w) * rng.standard_normal(x.shape)) ** 2
            spot = level + loadings @ x
            low = spot < k
            s = spot[low]
            share = m0 + (0.2 - m0) * (np.maximum(s - s0, 0) / (k - s0) + np.maximum(s0 - np.maximum(s, smin), 0) / (s0 - smin))
            spot[low] = k + share * (s - k)
            price = np.exp(-years[:, None] * spot)
            out[month, 0] = (1 - price[0]) / (0.5 * price[0] - 0.25)
            out[month, 1:] = 2 * (1 - price[rows]) / np.cumsum(price[1:], 0)[rows - 1]
    return out[-1, 8].mean()


def hull_white(rng, a=0.03, sigma=0.007, rate=0.03):
    """The deflator and ten annual spot rates on a flat curve, by the exact step."""
    def span(speed, t):
        return -np.expm1(-speed * t) / speed

    def variance(t):
        return (sigma / a) ** 2 * (t - 2 * span(a, t) + span(2 * a, t))

    mean = (H - span(a, H)) / a / H
    residual = np.sqrt(variance(H) / sigma**2 - H * mean**2)
    terms = TENORS[:, None]
    x, integral = np.zeros(COUNT), np.zeros(COUNT)
    out = np.empty((11, COUNT))
    for month in range(1, MONTHS + 1):
        t = month * H
        dw = np.sqrt(H) * rng.standard_normal(COUNT)
        j = mean * dw + residual * rng.standard_normal(COUNT)
        integral += span(a, H) * x + sigma * j
        x = np.exp(-a * H) * x + sigma * (dw - a * j)
        out[0] = np.exp(-rate * t - variance(t) / 2 - integral)
        out[1:] = np.expm1(rate - (variance(terms) + variance(t) - variance(t + terms)) / 2 / terms + span(a, terms) / terms * x)
    return out[8].mean()


start = time.perf_counter()
check = {"goes-form": goes_form, "market-consistent": hull_white}[sys.argv[1]](np.random.default_rng(1))
print(time.perf_counter() - start, check)
