"""The rule of `rationalize`, written from its definition with Python's own fractions."""

import math
from decimal import Decimal
from fractions import Fraction

import numpy as np


def simplest_in(low, high, *, has_low, has_high):
    """The simplest fraction between two ends of at least 0. None is an infinite upper end."""
    floor = math.floor(low)
    whole = floor if has_low and low == floor else floor + 1
    if high is None or whole < high or (has_high and whole == high):
        return Fraction(whole)
    upper = None if low == floor else 1 / (low - floor)
    return floor + 1 / simplest_in(1 / (high - floor), upper, has_low=has_high, has_high=has_low)


def exactly(x):
    return Fraction(*x.as_integer_ratio())


def rounded_or_cut(value, unit):
    offer = simplest_in(value - unit / 2, value + unit, has_low=True, has_high=False)
    return [offer] if 3 * offer.denominator**2 * unit < 1 else []


def one_division(x):
    below, above = (exactly(np.nextafter(x, type(x)(toward))) for toward in (0, math.inf))
    value = exactly(x)
    offer = simplest_in((below + value) / 2, (value + above) / 2, has_low=False, has_high=False)
    return [offer] if 3 * offer.denominator**2 * (above - value) < 1 else []


def few_roundings(value, unit):
    noise = value / 10**12
    offer = simplest_in(value - noise, value + noise, has_low=True, has_high=True)
    return [offer] if 1000 * offer.denominator**2 * max(unit, abs(offer - value)) < 1 else []


def is_widened(double):
    value = exactly(double)
    odd_part = value.numerator // (value.numerator & -value.numerator)
    return exactly(np.float32(double)) == value and odd_part.bit_length() >= 20


def rationalize(x):
    """Takes a Decimal, a float or a float32."""
    if x < 0:
        return -rationalize(x.copy_abs() if isinstance(x, Decimal) else -x)
    if exactly(x).denominator == 1:
        return exactly(x)
    digits = x if isinstance(x, Decimal) else Decimal(np.format_float_scientific(x, trim="-"))
    _, figures, exponent = digits.as_tuple()
    value, unit = Fraction(digits), Fraction(10) ** exponent
    offers = [value, *rounded_or_cut(value, unit)]
    if isinstance(x, np.float32):
        if len(figures) >= 7:
            offers += one_division(x)
    elif 15 <= len(figures) <= 17:
        if is_widened(float(x)):
            return rationalize(np.float32(float(x)))
        offers += one_division(float(x)) + few_roundings(value, unit)
    return min(offers, key=lambda offer: (offer.denominator, offer.numerator))
