"""Writes cells as text, without running any code of the app's."""

from __future__ import annotations

import datetime
import decimal
from typing import Any

from ...masking import TooManyTexts, mask_many, mask_secrets
from ...recording.values.texts import is_from, is_instance, text_of
from ..http.messages import BadRequest

EPOCH = datetime.datetime(1970, 1, 1)
_SHOWN_CHARACTERS = 300
_MASKED_CHARACTERS = 5000


def is_missing(cell: Any) -> bool:
    kind = type(cell)
    if kind is decimal.Decimal:
        return bool(cell.is_nan())
    if kind is float or (is_from(kind, "numpy") and is_instance(cell, "numpy", "generic")):
        return bool(cell != cell)
    return cell is None or (is_from(kind, "pandas") and kind.__name__ in ("NAType", "NaTType"))


def unmasked_text(cell: Any) -> str:
    """Text has no quotes, and a number keeps all its digits, so that what is shown can be typed into a filter."""
    kind = type(cell)
    if issubclass(kind, str):
        return str.__str__(cell)
    is_number = kind is float or (is_from(kind, "numpy") and is_instance(cell, "numpy", "number"))
    is_range = is_from(kind, "pandas") and kind.__name__ in ("Interval", "Period")
    return str(cell) if is_number or is_range else text_of(cell)


def shortened(text: str) -> str:
    return text if len(text) <= _SHOWN_CHARACTERS else f"{text[:_SHOWN_CHARACTERS]}…"


def shown_text(cell: object) -> str:
    return shortened(mask_secrets(unmasked_text(cell)[:_MASKED_CHARACTERS]))


def masked_texts(texts: list[str]) -> list[str]:
    try:
        return mask_many(texts)
    except TooManyTexts:
        raise BadRequest(
            "This column has too many different texts to check for secrets. Filter another column first."
        ) from None


def microseconds_of(moment: datetime.datetime) -> int:
    return (moment.replace(tzinfo=None) - EPOCH) // datetime.timedelta(microseconds=1)
