"""Prints fixtures/special-functions.json, from mpmath. Each row is the arguments, then the values."""

import json

import mpmath as mp

mp.mp.dps = 40


def ln_tails(a, x):
    """ln P and ln Q, by quadrature of the tail that lies away from the mean."""
    a, x = mp.mpf(a), mp.mpf(x)
    side = 1 if x > a else -1
    width = 1 / (abs(x - a) + mp.sqrt(x))
    cuts = [0] + [width * 4**k for k in range(7)]
    if side == 1:
        cuts = [cut for cut in cuts if cut < 10] + [10]
    area = mp.quad(lambda u: mp.exp(a * side * u - x * mp.expm1(side * u)), cuts)
    far = a * mp.log(x) - x - mp.loggamma(a) + mp.log(area)
    return [mp.log1p(-mp.exp(far)), far][::side]


def rows(function, arguments):
    return [[*each, *map(float, function(*map(mp.mpf, each)))] for each in arguments]


def singles(function, values):
    return rows(lambda x: [function(x)], [[x] for x in values])


def places(a):
    near = [a + z * a**0.5 for z in (-30, -3, 0, 1.1, 8)]
    return [float(f"{x:.12g}") for x in near + [a * k for k in (1e-6, 0.89, 0.91, 1.09, 1.11, 50)] if x > 0]


def complex_gamma(x, y):
    value = mp.loggamma(mp.mpc(x, y))
    return [value.real, value.imag]


WIDE = [1e-12, 1e-4, 0.1, 0.47, 1, 1.9, 3.9, 4.1, 7.9, 8.1, 19.9, 20.1, 26, 49, 51, 700, 1e4, 1e6, 1e9]
SHAPES = [0.1, 1, 9.5, 10, 170, 999, 1000, 3e4, 1e6, 1e9, 1e12]
ORDERS = [(0, 1e-9), (3, 1e-4), (0, 2.4), (1, 3.8), (20, 0.5), (12, 10), (0, 300), (99, 100), (130, 100), (640, 600), (1, 6000)]
tables = {
    "lnTails": rows(ln_tails, [(a, x) for a in SHAPES for x in places(a)]),
    "lnGamma": singles(mp.loggamma, WIDE),
    "gamma": singles(mp.gamma, [1, 1.01, 1.1, 1.46, 2, 2.5, 3.7, 6, 11, 21, 33.5, 41, 101]),
    "erfcx": singles(lambda x: mp.erfc(x) * mp.exp(x * x), [0] + WIDE),
    "scaledI0": singles(lambda x: mp.besseli(0, x) * mp.exp(-x), [0] + WIDE),
    "j0j1": rows(lambda x: [mp.besselj(0, x), mp.besselj(1, x)], [[x] for x in [0] + WIDE]),
    "orders": rows(lambda n, x: [mp.besselj(n, x), mp.bessely(n, x)], ORDERS),
    "lnComplexGamma": rows(complex_gamma, [(x, y) for x in (-9.5, -0.5, 0.25, 6, 12) for y in (0.01, -3, 80, -5000)]),
}
print(json.dumps(tables, separators=(",", ":")))
