"""The files are packed here byte by byte from the standard, so that segyio does not check itself."""

import struct
import sys
from functools import partial

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from formats.helpers import answer_or_message, codes, refused
from hodograph.formats.opening import load
from hodograph.formats.records import segy
from hodograph.formats.records.segy import read_section

segyio = pytest.importorskip("segyio")

TRACES = np.arange(300, dtype=np.float32).reshape(3, 100)
FIELDS = {
    "record": (9, "i"),
    "offset": (37, "i"),
    "scalar": (71, "h"),
    "source_x": (73, "i"),
    "source_y": (77, "i"),
    "x": (81, "i"),
    "y": (85, "i"),
    "units": (89, "h"),
    "delay": (109, "h"),
    "time_scalar": (215, "h"),
}


def packed(order=">", interval=2000, feet=False, traces=TRACES, revision=1, binary=(), extra=b"", **fields):
    data = bytearray(b"\x40" * 3200 + bytes(400))
    for byte, value in ((3217, interval), (3221, traces.shape[1]), (3225, 5), (3255, 1 + feet)):
        struct.pack_into(order + "H", data, byte - 1, value)
    data[3500] = revision
    for byte, kind, value in binary:
        struct.pack_into(order + kind, data, byte - 1, value)
    for index, trace in enumerate(traces):
        header = bytearray(240)
        for name, values in fields.items():
            byte, kind = FIELDS[name]
            struct.pack_into(order + kind, header, byte - 1, np.broadcast_to(values, 3)[index])
        data += header + extra + trace.astype(order + "f4").tobytes()
    return bytes(data)


@pytest.mark.parametrize("order", "><")
def test_samples_offsets_and_delay_in_either_byte_order(write, order):
    section = read_section(write("a.sgy", packed(order, offset=[-10, 20, 30], delay=-250, time_scalar=-10)))
    assert np.array_equal(section.traces, TRACES)
    assert section.offset == pytest.approx([-0.01, 0.02, 0.03])
    assert (section.interval, section.start.tolist(), section.notices) == (0.002, [-0.025] * 3, ())


@pytest.mark.parametrize(
    ("fields", "metres", "said"),
    [
        ({"offset": [100, 200, 300], "feet": True}, [30.48, 60.96, 91.44], []),
        (
            {"x": [70, 130, 160], "y": [-40, 40, 80], "source_x": 100, "scalar": -10},
            [-5, 5, 10],
            ["segy_from_coordinates"],
        ),
        ({"y": [1, 2, 3], "scalar": 10, "offset": 1}, [10, 20, 30], ["segy_from_coordinates"]),
        ({"y": [1, 2, 3], "units": 2}, [30.887, 61.775, 92.662], ["segy_from_coordinates"]),
        ({"offset": [0, 1, 2], "x": [5, 10, 15], "scalar": -10}, [0.5, 1, 1.5], []),
        ({"offset": [500, 1000, 1500], "x": [5, 10, 15]}, [5, 10, 15], ["segy_offset_units"]),
        ({"offset": [10, 20, 30], "x": [5, 10, 15]}, [10, 20, 30], ["segy_offsets_disagree"]),
        ({"offset": [1, 2, 1], "record": [7, 7, 8]}, [1, 2, 1], ["segy_several_records"]),
    ],
)
def test_where_offsets_come_from(write, fields, metres, said):
    section = read_section(write("a.sgy", packed(**fields)))
    assert section.offset * 1000 == pytest.approx(metres, rel=1e-4)
    assert codes(section.notices) == said


@pytest.mark.parametrize(
    ("fields", "reason"), [({}, "empty"), ({"x": [10**6, 2 * 10**6, 3 * 10**6]}, "3000 km")]
)
def test_without_usable_offsets_the_user_types_them(write, fields, reason):
    path = write("a.sgy", packed(**fields))
    with refused("segy_no_offsets", reason):
        read_section(path)
    section = read_section(path, first_offset=-8, spacing=12, reduction_velocity=8)
    assert (section.offset.tolist(), section.start.tolist()) == ([-8, 4, 16], [1, 0.5, 2])


def test_a_long_sample_interval_is_not_negative(write):
    assert read_section(write("a.sgy", packed(interval=40_000)), spacing=1).interval == 0.04


@pytest.mark.parametrize("order", "><")
@pytest.mark.parametrize(("revision", "microseconds"), [(2, 1e6 / 48_000), (1, 21), (0, 21)])
def test_only_revision_2_has_an_extended_interval(write, order, revision, microseconds):
    data = packed(order, 21, revision=revision, binary=[(3273, "d", 1e6 / 48_000)])
    assert read_section(write("a.sgy", data), spacing=1).interval == pytest.approx(microseconds / 1e6)


@pytest.mark.parametrize(
    ("revision", "scalar", "start", "said"),
    [
        (0, 2000, -0.02, []),
        (0, -10, -0.02, ["segy_time_scalar"]),
        (1, 2000, -0.02, ["segy_time_scalar"]),
        (1, 10, -0.2, []),
    ],
)
def test_the_scalar_of_times_came_with_revision_1(write, revision, scalar, start, said):
    section = read_section(
        write("a.sgy", packed(revision=revision, delay=-20, time_scalar=scalar)), spacing=1
    )
    assert (section.start.tolist(), codes(section.notices)) == ([start] * 3, said)


@pytest.mark.parametrize("sign", [1, -1])
def test_degrees_minutes_and_seconds_across_a_whole_degree(write, sign):
    latitudes = sign * np.array([20_59_59_50, 21_00_00_00, 21_00_01_00])
    places = {"source_y": sign * 20_59_59_00, "y": latitudes, "source_x": 105_30_00_00, "x": 105_30_00_00}
    section = read_section(write("a.sgy", packed(units=4, scalar=-100, **places)))
    assert section.offset * 1000 == pytest.approx(sign * 30.887 * np.array([0.5, 1, 2]), rel=1e-4)


def with_text(data, text):
    return data[:3600] + text + data[3600:]


LAST_TEXT = "((SEG: EndText))".ljust(3200)
REVISION_2 = {
    "an extension": lambda pack: pack(binary=[(3507, "I", 1)], extra=b"\x7f" * 240),
    "two, in 2.1": lambda pack: pack(
        binary=[(3502, "B", 1), (3507, "H", 2), (3509, "H", 9)], extra=bytes(480)
    ),
    "a trailer": lambda pack: pack(binary=[(3529, "i", 1)]) + b" " * 3200,
    "uncounted trailers": lambda pack: pack(binary=[(3529, "i", -1), (3513, "Q", 3)]) + b" " * 6400,
    "a moved start": lambda pack: with_text(pack(binary=[(3521, "Q", 4240)]), b" " * 640),
    "uncounted text": lambda pack: with_text(
        pack(binary=[(3505, "h", -1)]), b" " * 3200 + LAST_TEXT.encode()
    ),
    "the same in EBCDIC": lambda pack: with_text(pack(binary=[(3505, "h", -1)]), LAST_TEXT.encode("cp037")),
}


@pytest.mark.parametrize("order", "><")
@pytest.mark.parametrize("layout", REVISION_2)
def test_the_layouts_of_revision_2(write, order, layout):
    data = REVISION_2[layout](partial(packed, order, revision=2, offset=[10, 20, 30]))
    section = read_section(write("a.sgy", data))
    assert np.array_equal(section.traces, TRACES)
    assert section.offset == pytest.approx([0.01, 0.02, 0.03])


def test_extensions_that_differ_from_trace_to_trace_are_named(write):
    data = packed(revision=2, binary=[(3507, "I", 2)], extra=bytes(240))
    with refused("segy_extensions_vary", "revision 2"):
        read_section(write("a.sgy", data), spacing=1)


def test_samples_that_are_no_numbers_become_zero(write):
    section = read_section(write("a.sgy", packed(traces=np.where(TRACES == 7, np.nan, TRACES))), spacing=1)
    assert (section.traces[0, 6:9].tolist(), codes(section.notices)) == ([6, 0, 8], ["segy_bad_samples"])


def test_without_segyio_the_message_says_so(write, monkeypatch):
    monkeypatch.setitem(sys.modules, "segyio", None)
    with refused("segy_no_library", "shot.sgy", "segyio"):
        read_section(write("shot.sgy", packed()))


def test_segyio_is_given_an_ascii_name(write, monkeypatch):
    names, real_open = [], segyio.open
    monkeypatch.setattr(
        segyio, "open", lambda name, **options: names.append(name) or real_open(name, **options)
    )
    assert np.array_equal(read_section(write("Запись số 1.sgy", packed()), spacing=1).traces, TRACES)
    assert names[0].isascii()


@pytest.mark.parametrize(
    ("data", "code"),
    [
        (b"", "file_empty"),
        (b"1\t2\n" * 2000, "segy_not_segy"),
        (packed()[:3000], "segy_not_segy"),
        (packed()[:3600], "segy_damaged"),
        (packed()[:-10], "segy_damaged"),
        (packed(interval=0), "segy_no_interval"),
    ],
    ids=["empty", "table", "no header", "no traces", "cut", "no interval"],
)
def test_faulty_files(write, data, code):
    with refused(code):
        read_section(write("a.sgy", data), spacing=1)


def test_the_limit_on_samples(write, monkeypatch):
    monkeypatch.setattr(segy, "MOST_SAMPLES", 299)
    with refused("limit_samples"):
        read_section(write("a.sgy", packed()))


def test_traces_are_not_picks(write):
    with refused("file_is_segy"):
        load(write("a.dat", packed()))


@given(
    st.lists(
        st.tuples(
            st.sampled_from(
                [
                    3216,
                    3220,
                    3221,
                    3225,
                    3500,
                    3504,
                    3505,
                    3509,
                    3519,
                    3527,
                    3531,
                    3636,
                    3670,
                    3689,
                    3708,
                    3714,
                    3814,
                ]
            ),
            st.integers(0, 255),
        ),
        max_size=3,
    )
)
def test_any_header_gives_a_section_or_a_message(write, changes):
    data = bytearray(packed(revision=2, offset=[10, 20, 30], x=[10, 20, 30]))
    for place, value in changes:
        data[place] = value
    if section := answer_or_message(lambda: read_section(write("any.sgy", bytes(data)))):
        assert np.isfinite(np.r_[section.traces.ravel(), section.offset, section.start]).all()
        assert section.interval > 0
