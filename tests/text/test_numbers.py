import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hodograph.errors import warning
from hodograph_app.text import numbers
from hodograph_app.text.units import Units
from hodograph_app.text.wording import describe


@pytest.mark.parametrize(
    ("value", "error", "text"),
    [
        (5.187, 2.4, "5 ± 2"),
        (5.187, 0.14, "5.19 ± 0.14"),
        (5187, 240, "5200 ± 200"),
        (0.3, 2.4, "0.3 ± 2.4"),
        (-0.001, 2.4, "0 ± 2"),
        (2.6, 1e-9, "2.6000 ± 0.0001"),
        (5.187, None, "5.19"),
        (5.187, np.inf, "5.19"),
        (np.nan, 1, "-"),
    ],
)
def test_a_value_is_rounded_to_its_error(value, error, text):
    assert numbers.with_error(value, error) == text
    assert numbers.to_error(value, error) == text.partition(" ±")[0]


@given(st.floats(-1e4, 1e4), st.floats(1, 1e4))
def test_rounding_neither_hides_the_error_nor_moves_the_value_out_of_it(value, error):
    shown, margin = map(float, numbers.with_error(value, error).split(" ± "))
    assert margin == pytest.approx(error, rel=0.201)
    assert abs(shown - value) <= 0.26 * error or abs(shown - value) <= 0.5


def test_the_decimal_comma_holds_in_every_kind_of_number():
    numbers.set_decimal_mark(",")
    assert Units().with_error(5.187, 0.14, "length") == "5,19 ± 0,14 km"
    assert Units("m", "ms").text(0.0123, "time") == "12,3 ms"
    assert [numbers.number_text(value) for value in (2.999, 1234.5, 2.5e-5)] == [
        "2,999",
        "1234,5",
        "0,000025",
    ]
    assert numbers.fixed_texts(np.array([1.25, np.nan]), 2) == ["1,25", "-"]
    assert numbers.listed(["1,5", "2"]) == "1,5; 2"


def test_a_message_has_the_comma_in_its_numbers_and_leaves_the_users_text_alone():
    notice = warning("table_read_as_decimal", text="1.234", cell="A1", value=1.234)
    with numbers.written_with(","):
        assert "“1.234” in cell A1 were read as decimals (1,234)." in describe(notice)
    assert "(1.234)" in describe(notice)
