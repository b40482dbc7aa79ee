"""The unit that a column's header names, in English, Russian or Vietnamese, and those that we cannot read."""

import re
import unicodedata
from dataclasses import dataclass
from typing import Literal

from hodograph.survey.display import PER_KM

Quantity = Literal["length", "angle", "time", "velocity"]


@dataclass(frozen=True)
class Unit:
    """`scale` is how many of the unit make one km, degree, s or km/s."""

    quantity: Quantity
    scale: float
    symbol: str


_FEET = PER_KM["ft"]
_NAMES = {
    Unit("length", 1, "km"): "km км kilometer kilometers kilometre kilometres kilomet километр*",
    Unit("length", 1000, "m"): "m м meter meters metre metres met метр*",
    Unit("length", 1e5, "cm"): "cm см centimeters centimetres xentimet сантиметр*",
    Unit("length", 1e6, "mm"): "mm мм millimeters millimetres milimet миллиметр*",
    Unit("length", _FEET, "ft"): "ft feet фт фут*",
    Unit("length", _FEET / 3, "yd"): "yd yds yard yards ярд*",
    Unit("length", _FEET / 5280, "mi"): "mi mile miles миля мили миль милях",
    Unit("length", 1 / 1.852, "nmi"): "nmi",
    Unit("angle", 1, "°"): "deg degree degrees град гр градус*",
    Unit("time", 1, "s"): "s sec secs second seconds с c сек секунд* giay",
    Unit("time", 1000, "ms"): "ms msec msecs millisecond milliseconds мс мc мсек миллисекунд*",
    Unit("time", 1e6, "µs"): "us μs usec microseconds мкс микросекунд*",
    Unit("time", 1 / 60, "min"): "min minutes мин минут* phut",
}
"""In lower case and without accents. A star stands for the endings of a Russian noun."""

UNITS = {
    word.replace("*", ending): unit
    for unit, words in _NAMES.items()
    for word in words.split()
    for ending in ("", "а", "ы", "ов", "ах")
}

_PHRASES = {
    re.compile(rf"(?i)(?<![^\W_])(?:{pattern})(?![^\W_])"): symbol
    for pattern, symbol in {
        r"(?:nautical|naut\.|sea|морск\w*|мор\.)[ _]*(?:mi|miles?|мил[яиь]х?)|h[ảa]i l[ýíyi]": "nmi",
        r"mi[- ]?ll?i[- ]?gi[âa]y": "ms",
        r"mi[- ]?li[- ]?m[ée]t": "mm",
        r"k[ií][- ]?l[ôo][- ]?m[ée]t|c[âa]y s[ốo]": "km",
        r"dặm(?: anh)?": "mi",
        r"th[ưu][ớo]c anh|i-át": "yd",
        r"(?:foot|bộ|phít|fít)(?=[)\]]|$)(?<![^\W_] bộ)": "ft",
    }.items()
}
"""Names of several words, and those told from other words only by their accents or by standing last."""

_UNREAD = re.compile(
    r"(?i)(?<![^\W_])(?:samples?|ticks?|hours?|rad|radians?|chains?|fathoms?|furlongs?|inch(?:es)?|kft|dm|hm"
    r"|nm|ns|отсч[её]т(?:ы|ов|ах)|дискрет\w*|час(?:ы|ах)|рад|радиан\w*|дюйм\w*"
    r"|в[её]рст\w*|саж[её]н\w*|дм|нс|mẫu|giờ)$"
)
"""Measures that a header may end in, and that we do not convert."""

_SLOT = re.compile(r"[(\[]\s*([^()\[\]]+?)\.?\s*[)\]]$|[,/]\s*([^,/()]+?)\.?$")
"""Where a unit stands: last, in brackets or after a comma or a slash."""

_REMARK = re.compile(
    r"obs\w*|meas\w*|pick\w*|raw|corr\w*|first|total|mean|left|right|for\w*|fwd|rev\w*|back\w*|direct|head"
    r"|refr\w*|diving|west|south|up|down|new|old|final|manual|auto|field|abs\w*|rel\w*|true|[ps][a-z]?"
    r"|набл\w*|изм\w*|эксп\w*|факт\w*|испр\w*|прям\w*|обр\w*|встр\w*|наг\w*|лев\w*|прав\w*|прел\w*|голов\w*"
    r"|рефр\w*|перв\w*|đo|thuận|nghịch|ngược|trái|phải"
)
"""Words that stand where a unit would, and say something else of the column."""

_MULTIPLE = re.compile(r"[x×*]?\s*\d[-−\d.,^e⁻ ]*[x×*·]?\s*(\w+)|(\w+)\s*[x×*·]\s*\d[-−\d.,^e⁻]*")


def with_symbols(text: str) -> str:
    """The text with each of `_PHRASES` as its symbol."""
    text = unicodedata.normalize("NFC", text)
    for pattern, symbol in _PHRASES.items():
        text = pattern.sub(symbol, text)
    return text


def named_unit(text: str, words: list[str]) -> Unit | None:
    """The last unit named. Some need a bracket or a comma before them: "min" is also a minimum, and
    Vietnamese "độ" ends the words for coordinate and velocity. A lone "S" is the wave."""
    if re.search(r"(?i)[(\[,]\s*độ\s*[)\]]?$", text):
        return UNITS["deg"]
    if text.strip() in ("C", "M", "S", "c"):
        return None
    if words[-1:] in (["min"], ["мин"]) and not re.search(r"[(\[,_/]", text):
        return None
    units = [UNITS[word] for word in words if word in UNITS]
    if [unit.quantity for unit in units[-2:]] == ["length", "time"]:
        length, time = units[-2:]
        return Unit("velocity", length.scale / time.scale, f"{length.symbol}/{time.symbol}")
    return units[-1] if units else None


def unread_unit(text: str, unit: Unit | None) -> str:
    """What looks like the header's unit and is none of ours, such as "chains" or "0.1 ms"; else nothing.

    A word with a capital is taken for a name, as of a phase or a station.
    """
    text = text.strip()
    slot = (match[1] or match[2]) if (match := _SLOT.search(text)) else ""
    if unit is not None:
        multiple = _MULTIPLE.fullmatch(slot)
        return slot if multiple and UNITS.get((multiple[1] or multiple[2]).lower()) == unit else ""
    if measure := _UNREAD.search(slot or text):
        return measure[0]
    return slot if slot.isalpha() and slot.islower() and not _REMARK.fullmatch(slot) else ""


def unit_symbol(scale: float, quantity: str) -> str:
    """The symbol of the unit of which `scale` make a km, a degree, a second or a km/s."""
    if quantity == "velocity":
        return unit_symbol(scale, "length") + "/s"
    return next((u.symbol for u in UNITS.values() if (u.quantity, u.scale) == (quantity, scale)), "?")
