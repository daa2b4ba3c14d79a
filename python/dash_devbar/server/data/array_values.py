"""Filters, sorts and counts a column of pandas or NumPy. Both hand it over as an array."""

from __future__ import annotations

import datetime
import decimal
import sys
from collections import Counter
from contextlib import suppress
from functools import cached_property
from typing import Any

from ...protocol import ColumnFilter
from ...recording.values.texts import is_from, is_instance
from .cells import is_missing, masked_texts, microseconds_of, unmasked_text
from .filters import COMPARISONS, compare
from .table import Kind, Positions, Values


def numpy() -> Any:
    """The app has imported it, or it would have no such table."""
    return sys.modules["numpy"]


class ArrayValues(Values):
    def __init__(self, kind: Kind, keys: Any, missing: Any, texts: list[str] | None = None) -> None:
        """For text, each key is a position in `texts`. A key means nothing where `missing` is true."""
        self.kind = kind
        self.keys = keys
        self.missing = missing
        self.unmasked_texts = texts or [""]
        self.has_own_order = False
        """The texts are the categories of an ordered categorical."""

    @cached_property
    def _texts(self) -> list[str]:
        return masked_texts(self.unmasked_texts)

    @cached_property
    def _finite(self) -> Any:
        is_finite = ~self.missing & numpy().isfinite(self.keys)
        return self.keys if is_finite.all() else self.keys[is_finite]

    def matching(self, wanted: ColumnFilter) -> Positions:
        sign, value = wanted["operator"], wanted["value"]
        if sign in ("missing", "present"):
            return numpy().flatnonzero(self.missing if sign == "missing" else ~self.missing)
        if self.kind != "text":
            return numpy().flatnonzero(compare(self.keys, self.kind, wanted) & ~self.missing)
        if sign == "matches":
            part = value.lower()
            passes = [part in text.lower() for text in self._texts]
        else:
            passes = [COMPARISONS[sign](text, value) for text in self._texts]
        return numpy().flatnonzero(numpy().array(passes)[self.keys] & ~self.missing)

    def _sort_keys(self) -> Any:
        if self.kind != "text" or (self.has_own_order and self._texts == self.unmasked_texts):
            return self.keys
        # Texts that are equal once they are masked get the same rank.
        ranks = {text: rank for rank, text in enumerate(sorted(set(self._texts)))}
        return numpy().array([ranks[text] for text in self._texts])[self.keys]

    def in_order(self, start: int, stop: int, is_descending: bool) -> list[int]:
        keys, absent = self._sort_keys(), numpy().flatnonzero(self.missing)
        present = numpy().flatnonzero(~self.missing) if len(absent) else None
        keys = keys if present is None else keys[present]
        count = len(keys)
        first, last = min(start, count), min(stop, count)
        if is_descending:
            found = count - 1 - _ranked(keys[::-1], count - last, count - first)[::-1]
        else:
            found = _ranked(keys, first, last)
        found = found if present is None else present[found]
        return [*found.tolist(), *absent[max(start - count, 0) : max(stop - count, 0)].tolist()]

    def bounds(self) -> tuple[float, float] | None:
        return (self._finite.min().item(), self._finite.max().item()) if len(self._finite) else None

    def histogram(self, low: float, step: float, steps: int) -> list[int]:
        bins = ((self._finite.astype(float) - low) / step).clip(0, steps - 1).astype(int)
        return list(numpy().bincount(bins, minlength=steps).tolist())

    def text_counts(self) -> dict[str, int]:
        counts: Counter[str] = Counter()
        for text, count in zip(self._texts, numpy().bincount(self.keys[~self.missing]).tolist()):
            if count:
                counts[text] += count
        return counts


def _ranked(keys: Any, start: int, stop: int) -> Any:
    """Returns `argsort(keys, kind="stable")[start:stop]`, but sorts only the keys that can be in that part."""
    if start >= stop:
        return numpy().arange(0)
    parted = numpy().partition(keys, start)
    low = parted[start]
    parted[start:].partition(stop - 1 - start)
    candidates = numpy().flatnonzero((keys >= low) & (keys <= parted[stop - 1]))
    before = numpy().count_nonzero(keys < low)
    return candidates[numpy().argsort(keys[candidates], kind="stable")[start - before : stop - before]]


def missing_in(array: Any) -> Any:
    if is_instance(array, "numpy.ma", "MaskedArray"):
        return numpy().ma.getmaskarray(array) | missing_in(array.data)
    if not is_instance(array, "numpy", "ndarray"):
        return numpy().asarray(array.isna())
    if array.dtype.kind == "O":
        return _missing_objects(array, set(map(type, array)))
    return array != array if array.dtype.kind in "fcmM" else numpy().zeros(len(array), bool)


def _missing_objects(array: Any, types: set[type]) -> Any:
    # pandas asks an object of an unknown type for its `__class__`, which can be a property of the app's.
    if "pandas" in sys.modules and all(is_from(kind, "builtins") or is_from(kind, "datetime") for kind in types):
        return sys.modules["pandas"].isna(array)
    return numpy().fromiter(map(is_missing, array), bool, len(array))


def values_of(array: Any) -> ArrayValues:
    if is_instance(array, "numpy.ma", "MaskedArray"):
        values = values_of(array.data)
        values.missing = missing_in(array)
        return values
    if not is_instance(array, "numpy", "ndarray"):
        return _values_of_extension(array)
    kind = array.dtype.kind
    if kind in "iuf":
        return ArrayValues("number", array, missing_in(array))
    if kind == "M":
        return ArrayValues("date", array.astype("datetime64[us]", copy=False).view("int64"), missing_in(array))
    if kind == "m":
        return ArrayValues("duration", array.astype("timedelta64[us]").view("int64") / 1e6, missing_in(array))
    if kind == "b":
        return ArrayValues("text", array.astype("int8"), missing_in(array), ["False", "True"])
    return _values_of_objects(array.astype(object, copy=False))


def _values_of_extension(array: Any) -> ArrayValues:
    pandas, kind = sys.modules["pandas"], array.dtype.kind
    if is_instance(array, "pandas", "Categorical") and len(array.categories):
        values = values_of(array_of(array.categories))
        values.keys, values.missing = values.keys[array.codes], array.codes < 0
        values.has_own_order = bool(array.ordered) and len(values.unmasked_texts) == len(array.categories)
        return values
    if is_instance(array.dtype, "pandas", "StringDtype"):
        # Without Arrow, the texts are in an array of objects, which pandas numbers twice as fast on its own.
        keys, texts = pandas.factorize(numpy().asarray(array) if array.dtype.storage == "python" else array)
        return ArrayValues("text", keys, keys < 0, texts.tolist())
    if kind == "M":
        return values_of(pandas.DatetimeIndex(array).tz_localize(None).to_numpy())
    if kind == "m":
        return values_of(pandas.TimedeltaIndex(array).to_numpy())
    if kind in "iufb" and hasattr(array.dtype, "numpy_dtype"):
        values = values_of(array.to_numpy(array.dtype.numpy_dtype, na_value=False if kind == "b" else 0))
        values.missing = values.missing | missing_in(array)
        return values
    return values_of(numpy().asarray(array))


def _values_of_objects(array: Any) -> ArrayValues:
    """A database gives numbers as `Decimal` and dates as `date`, and those are not treated as text."""
    types = set(map(type, array))
    missing = _missing_objects(array, types)
    present = array[~missing] if missing.any() else array
    types = types if present is array else set(map(type, present))

    def with_gaps(keys: Any) -> Any:
        all_keys = numpy().zeros(len(array), keys.dtype)
        all_keys[~missing] = keys
        return all_keys

    if types and types <= {int, float, decimal.Decimal, numpy().int64, numpy().float64}:
        with suppress(OverflowError):
            return ArrayValues("number", with_gaps(present.astype("int64" if types == {int} else float)), missing)
    if types == {datetime.date}:
        return ArrayValues("date", with_gaps(present.astype("datetime64[us]").view("int64")), missing)
    if types == {datetime.datetime}:
        return ArrayValues("date", with_gaps(numpy().fromiter(map(microseconds_of, present), "int64")), missing)
    if types == {str} and "pandas" in sys.modules:
        keys, texts = sys.modules["pandas"].factorize(present)
        return ArrayValues("text", with_gaps(keys), missing, texts.tolist())
    numbers: dict[str, int] = {}
    keys = numpy().fromiter((numbers.setdefault(unmasked_text(cell), len(numbers)) for cell in present), "int64")
    return ArrayValues("text", with_gaps(keys), missing, list(numbers))


def array_of(column: Any) -> Any:
    """Returns the array inside a Series or an Index of pandas, which is not a copy."""
    if is_instance(column, "pandas", "RangeIndex"):
        return numpy().arange(column.start, column.stop, column.step)  # The index would keep an array of its own.
    is_plain = is_instance(column.dtype, "numpy", "dtype") and column.dtype.kind not in "mM"
    return column.to_numpy() if is_plain else column.array
