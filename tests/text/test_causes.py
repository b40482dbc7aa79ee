"""Each cause is told once, and numbers in messages are rounded to their errors."""

from hodograph.errors import Measured, Place, note, warning
from hodograph_app.text.causes import causes
from hodograph_app.text.units import Units
from hodograph_app.text.wording import describe


def blunder(curve, row):
    place = Place("refracted", curve, row, 1)
    return warning("blunder_kept", place, pick=place)


def texts(*notices):
    return [cause.text(Units()) for cause in causes(notices)]


def test_picks_with_one_fault_make_one_message_that_names_them():
    [text] = texts(blunder(0, 2), blunder(0, 5), blunder(0, 7), blunder(1, 0))
    assert text.startswith("Branch 1, row 3 looks like a blunder")
    assert text.endswith("Likewise in 3 more places: Branch 1, rows 6, 8; Branch 2, row 1.")


def test_a_long_list_is_counted_in_full_but_cut_short():
    [text] = texts(*(blunder(0, row) for row in range(30)))
    assert text.endswith("29 more places: Branch 1, rows 2, 3, 4, 5, 6, 7, 8, 9…")


def test_curves_with_one_fault_make_one_message_and_warnings_lead():
    places = [Place("refracted", 0), Place("reflected", 2)]
    first, second = texts(note("split_not_needed"), *(warning("one_offset", p, curve=p) for p in places))
    assert first.endswith("Likewise in 1 more curve: Base of layer 2.")
    assert second.startswith("No kink")


def test_all_the_breaks_stand_in_one_sentence():
    [text] = texts(note("split_automatically", offset=10.0), note("split_automatically", offset=25.0))
    assert "at 10.0 km, 25.0 km. Check the breaks" in text


def test_messages_that_only_their_words_tell_apart_are_all_kept():
    assert len(texts(*(warning("waveguide_unused", branch=branch) for branch in (1, 2)))) == 2


def test_a_number_is_rounded_to_its_error():
    place, depth = Place("refracted"), Measured(5.187, 2.4)
    assert "at 5 ± 2 km," in describe(note("depth_from_delay", curve=place, depth=depth))
    assert describe(note("verdict_reliable", depth=depth), Units("m")) == "Reliable to 5000 m."
    shift = note("time_shift_found", shift=0.0021374, error=0.00042)
    assert "is 2.1 ± 0.4 ms;" in describe(shift, Units(time="ms"))


def test_the_breaks_of_a_mean_curve_are_listed_in_one_message():
    breaks = (note("split_automatically", offset=offset, count=1) for offset in (7.0, 19.0))
    (text,) = texts(*(note("line_mean_curve", notice=each) for each in breaks))
    assert text.startswith("Mean curve: ") and "7.00 km" in text and "19.0 km" in text
