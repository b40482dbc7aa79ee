import pytest

import hodograph
from line import grounds
from output.conftest import command

__all__ = ["command"]


@pytest.fixture(scope="session")
def dipping():
    return hodograph.invert_line(grounds.noisy(grounds.dipping_line()), uncertainty=True)


@pytest.fixture(scope="session")
def graded():
    return hodograph.invert_line(grounds.noisy(grounds.gradient_line()))
