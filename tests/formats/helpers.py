"""What the tests of the readers share."""

from contextlib import contextmanager

import pytest

from hodograph.errors import HodographError
from hodograph_app.text.wording import describe


def picks(curves):
    return [list(zip(curve.x.tolist(), curve.t.tolist(), strict=True)) for curve in curves]


def codes(notices, level=None):
    """The notices' codes. Wording each one checks that it carries the values that its text needs."""
    assert all(describe(notice) for notice in notices)
    return [notice.code for notice in notices if level in (None, notice.level)]


@contextmanager
def refused(code, *words):
    """Expect a refusal whose English message has these words."""
    with pytest.raises(HodographError) as caught:
        yield
    message = describe(caught.value.notice)
    assert caught.value.notice.code == code, message
    assert all(word in message for word in words), message


def answer_or_message(read):
    """What `read` returns, or None if it refuses in words. Any other exception fails the test."""
    try:
        return read()
    except HodographError as error:
        assert describe(error.notice)
        return None
