"""Layer counts, known facts and the range of offsets in the terminal and in saved files."""

from pathlib import Path

import numpy as np
import pytest

import hodograph
from earth import SITE, Earth
from hodograph import Fact, HodographError
from hodograph.formats.projects.fact_notation import facts_text, parse_facts

METRES = ("--units", "m,ms")
FACTS = (
    Fact(1, "velocity", 0.4, 0.4),
    Fact(2, "depth", 0.017, 0.0185),
    Fact(3, "velocity", 3.0),
    Fact(3, "uniform"),
)


@pytest.fixture
def site(command):
    x = np.arange(2, 121, 2.5)
    t = 1000 * Earth(SITE).first_arrivals(x / 1000)[0] + np.random.default_rng(1).normal(0, 0.3, len(x))
    Path("site.txt").write_text("".join(f"{a:g}\t{b:.2f}\n" for a, b in zip(x, t, strict=True)))
    return ("site.txt", *METRES, "--layers", "3", "--uniform")


def test_a_number_of_layers_comes_with_the_comparison(command, site):
    [found] = command("invert", *site, "--json").objects
    assert [count["support"] for count in found["layer_counts"]] == ["too few", "too few", "best", "too many"]
    assert found["layer_counts"][2]["rms"] == pytest.approx(3e-4, rel=0.2)
    assert "the likeliest" in command("invert", *site).out
    assert "layer_counts" not in command("invert", *site, "--json", "--no-compare-layers").objects[0]


def test_facts_and_offsets_are_read_in_the_given_units_and_reported(command, site):
    flags = ("--facts", "v1=400,z2=18", "--facts", "u3", "--max-offset", "100", "--uncertainty")
    done = command("invert", *site, *flags, "--report")
    assert "the base of layer 2 is at 18 m" in done.out
    assert "8 picks lie outside" in done.out
    rows = [line.split() for line in done.out.partition("V average")[2].splitlines()[2:5]]
    assert (rows[0][-3:], rows[1][2], rows[2][1]) == (["400"] * 3, "18", "18")


@pytest.mark.parametrize("name", ["kept.hodo", "kept.xlsx"])
def test_they_come_back_from_a_project_and_from_a_workbook(command, site, name):
    flags = ("--facts", "v1=400; z2=17..18,5; v3=3000..; u3", "--min-offset", "3", "--max-offset", "100")
    command("export", site[0], name, *site[1:], *flags)
    given = hodograph.load(name).parameters
    assert (given.facts, given.layers, given.uniform) == (FACTS, 3, True)
    assert (given.min_offset, given.max_offset) == (0.003, 0.1)
    command("export", name, "bare.hodo", "--facts", "none")
    assert hodograph.load("bare.hodo").parameters.facts == ()


def test_an_unreadable_fact_is_refused_by_name(command, site):
    done = command("invert", *site, "--facts", "v1=400,depth=3")
    assert done.code == 2
    assert "depth=3" in done.err


def test_the_notation_gives_back_what_it_wrote():
    assert parse_facts(facts_text(FACTS, 3280.84, 3280.84), 3280.84, 3280.84) == FACTS


@pytest.mark.parametrize("text", ["v1", "u1=2", "z1=..", "z1=3..2", "z0=1", "v1=1..2..3", "w1=2", "v1=nan"])
def test_senseless_notation_is_refused(text):
    with pytest.raises(HodographError):
        parse_facts(text)
