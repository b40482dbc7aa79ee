"""What a column's header says, in English, Russian or Vietnamese: its meaning and its unit."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from hodograph.formats.tables.header_units import UNITS, Unit, named_unit, unread_unit, with_symbols

Meaning = Literal["x", "t", "error", "phase", "shot", "other", "unknown"]


def _words(patterns: str) -> re.Pattern[str]:
    """A search for the words in folded text. An underscore joins two words; a star is any letters."""
    choices = "|".join(word.replace("_", " ").replace("*", r"\w*") for word in patterns.split())
    return re.compile(rf"\b(?:{choices})\b")


WORDS = {
    "derived": _words(
        "res resid* slowness vel* speed calc* computed theor* predicted synth* smooth* apx azim* origin date "
        "amplitude* weight* correction* static* невязк* скорост* расчет* рассчит* теор* сглаж* азимут* "
        "дата амплитуд* вес поправк* "
        "do_lech van_toc toc_do tinh_toan ly_thuyet lam_tron phuong_vi bien_do ngay"
    ),
    "elevation": _words("elev* altitude height topo* высот* альтитуд* отметк* превышени* cao_do do_cao"),
    "depth": _words("z depth* глубин* do_sau chieu_sau"),
    "y": _words("y у sy ys gy ry yr north*"),
    "error": _words("err error* dt δt σ σt sigma sd std* unc* погр* ошибк* ско sai_so"),
    "offset": _words("offset* dist* delta δ range удал* расст* дист* вынос khoang_cach cu_ly"),
    "x": _words("x х sx xs gx rx xr xg pos position* coord* east* пикет* пк коорд* положени* vi_tri toa_do"),
    "t": _words(
        "t т tt tp tobs tpick tred tr *time times arrival* fb first_break* врем* вступлени* тред thoi_gian"
    ),
    "shot": _words("shot* source* src sx xs sy ys пв хпв xпв источник* взрыв* diem_no nguon"),
    "receiver": _words(
        "receiver* rec rcv geophone* gx rx xr xg gy ry yr пп хпп xпп при[её]мник* may_thu diem_thu"
    ),
    "record": _words("record* ffid file* запис* сеисмограм* фаил* ban_ghi bang_ghi tep"),
    "charge": _words("charge* заряд* thuoc_no"),
    "phase": _words("phase* branch* wave* layer фаз* ветв* волн* слои pha nhanh song lop"),
    "label": _words(  # Without accents, "điểm nổ", the shot point, would end in "no".
        "n (?<!diem_)no nr num* id index row point station* sta name trace* channel* lat* lon* comment* "
        "note* remark* quality v п_п номер* станци* имя назван* трасс* канал* точк* широт* долгот* прим* "
        "коммент* stt tram ten kenh ghi_chu vi_do kinh_do"
    ),
    "reduced": _words("red reduced tred tr ред редуц* тред rut_gon"),
    "forward": _words("forward fwd прям* thuan"),
    "reverse": _words("reverse reversed rev backward встречн* обратн* nghich nguoc"),
    "reflected": _words("refl* pmp отр отраж* phan_xa"),
    "thickness": _words("h dh thick* мощност* толщин* be_day chieu_day do_day"),
    "top": _words("top upper vtop кровл* верх* dinh noc tren"),
    "bottom": _words("bot bottom base lower vbottom подошв* низ* нижн* duoi day_lop"),
    "total": _words("total* sum subtotal mean average avg итог* всего сумма средн* tong trung_binh"),
}


@dataclass(frozen=True)
class Header:
    """`says` holds the keys of `WORDS` that the text matches. `unread_unit` is one that we do not know."""

    text: str
    meaning: Meaning
    unit: Unit | None
    says: frozenset[str]
    unread_unit: str = ""


def fold(text: str) -> str:
    """Lower-case words without accents, digits or punctuation."""
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", text).replace("°", " deg ").replace("±", " err ")
    text = unicodedata.normalize("NFKD", text).casefold().replace("đ", "d").replace("∆", "δ")
    return " ".join(re.findall(r"[^\W\d_]+", "".join(c for c in text if not unicodedata.combining(c))))


def is_unit(text: str) -> bool:
    """Whether the text is a unit and nothing else, such as "(ms)"."""
    return len(text) < 20 and not re.search(r"\d", text) and fold(with_symbols(text)) in UNITS


def join_units(tokens: list[str]) -> list[str]:
    """The tokens, with each bare unit joined to the word before it."""
    cells: list[str] = []
    for token in tokens:
        if cells and is_unit(token):
            cells[-1] += f" {token}"
        else:
            cells.append(token)
    return cells


@lru_cache(maxsize=1024)
def read_header(text: str) -> Header:
    short = with_symbols(text[:200])
    folded = re.sub(r"\b([xtхт])(km|ms|ft|км|мс)\b", r"\1 \2", fold(short))
    says = {key for key, pattern in WORDS.items() if pattern.search(folded)}
    if re.search(r"(?i)[tт]\s*[-−–]\s*\|?[xхδ]\|?\s*/", short):
        says.add("reduced")
    unit = named_unit(short, folded.split())
    unread = unread_unit(short, unit)
    if any(pattern.search(fold(unread)) for pattern in WORDS.values()):
        unread = ""
    return Header(text, _meaning(short, folded, says, unit), unit, frozenset(says), unread)


def _meaning(text: str, folded: str, says: set[str], unit: Unit | None) -> Meaning:
    quantity = unit.quantity if unit else None
    along = says & {"x", "offset"}
    if says & {"derived", "elevation", "depth", "y"} or quantity == "velocity":
        return "other"
    if "error" in says:
        return "other" if along or quantity == "length" else "error"
    if "t" in says and along:
        first = min(("t", *along), key=lambda key: next(WORDS[key].finditer(folded)).start())
        return "t" if first == "t" else "x"
    if "t" in says:
        return "t"
    if "shot" in says and not says & {"offset", "receiver"} and not re.search(r"\d", text):
        return "shot"
    if along:
        return "x"
    if quantity and not says & {"thickness"}:
        return "t" if quantity == "time" else "x"
    if "phase" in says and not re.search(r"\d", text):
        return "phase"
    return "other" if says & {"label", "receiver", "thickness"} or text.strip() == "#" else "unknown"
