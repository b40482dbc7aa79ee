import shiboken6
from PySide6.QtCore import QObject

from hodograph_app.state.later import later


def test_a_call_is_made_once_afterwards_and_leaves_no_timer(qtbot):
    owner, calls = QObject(), []
    later(owner, lambda: calls.append("made"))
    assert calls == []
    qtbot.waitUntil(lambda: not owner.children())
    assert calls == ["made"]


def test_a_fault_in_the_call_is_reported(qtbot):
    owner = QObject()
    with qtbot.captureExceptions() as raised:
        later(owner, lambda: 1 / 0)
        qtbot.waitUntil(lambda: not owner.children())
    assert [kind for kind, *_ in raised] == [ZeroDivisionError]


def test_the_call_of_a_deleted_owner_is_dropped(qtbot):
    gone, kept, calls = QObject(), QObject(), []
    later(gone, lambda: calls.append("gone"))
    later(kept, lambda: calls.append("kept"))
    shiboken6.delete(gone)
    qtbot.waitUntil(lambda: not kept.children())
    assert calls == ["kept"]
