"""The runner's staleness, refusals and cancelling, on a job that doubles a number."""

import threading

import pytest
from PySide6.QtCore import QObject

from hodograph.errors import HodographError
from hodograph_app.state.runner import Computed, Runner


class Doubler(QObject):
    """Its jobs wait while `open` is clear."""

    def __init__(self):
        super().__init__()
        self.number, self.jobs, self.open = 1, 0, threading.Event()
        self.open.set()
        self.runner = Runner(lambda: self.number, self.job, self)

    def job(self):
        if (number := self.number) is None:
            raise HodographError("no_picks")
        self.jobs += 1
        return lambda progress: self.held(2 * number, progress)

    def held(self, result, progress):
        while not self.open.wait(0.002):
            progress(0.5)
        return result

    def settled(self):
        assert self.runner.worker.wait(10)
        return self.runner.result, self.runner.stale


@pytest.fixture
def doubler(qapp):
    doubler = Doubler()
    doubler.runner.start()
    assert doubler.settled() == (2, False)
    yield doubler
    doubler.runner.worker.shutdown()


def test_a_result_answers_to_the_inputs_that_its_run_started_with(doubler):
    doubler.number = 2
    doubler.runner.start()
    doubler.number = 3
    assert (doubler.settled(), doubler.runner.fresh) == ((4, True), None)
    doubler.number = 2
    assert doubler.runner.fresh == 4


def test_a_refusal_keeps_the_last_result_and_the_next_run_clears_it(doubler):
    doubler.number = None
    doubler.runner.start()
    assert (doubler.runner.failure.code, doubler.settled()) == ("no_picks", (2, True))
    doubler.number = 5
    doubler.runner.start()
    assert (doubler.settled(), doubler.runner.failure) == ((10, False), None)


def test_a_long_job_ends_when_it_is_cancelled(doubler):
    doubler.open.clear()
    doubler.number = 2
    doubler.runner.start()
    doubler.runner.cancel()
    assert (doubler.runner.busy, doubler.settled(), doubler.runner.failure) == (False, (2, True), None)


def test_a_burst_of_edits_makes_one_run(doubler, qtbot):
    for doubler.number in (2, 3, 4):
        doubler.runner.start_soon()
    qtbot.waitUntil(lambda: not doubler.runner.busy)
    assert (doubler.runner.fresh, doubler.jobs) == (8, 2)


def test_a_result_can_be_put_aside_and_taken_back(doubler):
    aside = doubler.runner.exchange(Computed())
    assert doubler.runner.result is None
    doubler.runner.exchange(aside)
    assert doubler.runner.fresh == 2
