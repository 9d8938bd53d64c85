import threading
from types import SimpleNamespace

import pytest

from redistcore.ui.server import traffic
from redistcore.ui.server.traffic import Pages


@pytest.fixture
def clock(monkeypatch):
    """Time passes only in `sleep`."""
    clock = SimpleNamespace(now=0.0)
    clock.monotonic = lambda: clock.now
    clock.sleep = lambda seconds: setattr(clock, "now", clock.now + seconds)
    monkeypatch.setattr(traffic, "time", clock)
    return clock


def test_a_page_has_right_of_way_until_it_has_been_sent(clock):
    pages = Pages()
    assert not pages.have_right_of_way()
    with pytest.raises(KeyError), pages.drawing():
        assert pages.have_right_of_way()
        raise KeyError  # as Streamlit ends a page when its visitor clicks
    assert pages.have_right_of_way()
    clock.sleep(1)
    assert not pages.have_right_of_way()


def test_a_page_that_waits_for_a_run_does_not_hold_it_up(clock):
    pages = Pages()
    with pages.drawing():
        with pages.resting():
            assert not pages.have_right_of_way()
        assert pages.have_right_of_way()


def test_a_download_that_waits_for_a_run_does_not_become_a_page(clock):
    pages = Pages()
    with pages.resting():
        pass
    assert not pages.have_right_of_way()


def test_a_page_that_never_ends_leaves_each_run_some_time(clock):
    pages, other_run = Pages(), []
    with pages.drawing():
        pages.give_way()
        assert 0 < clock.now < 1 and not pages.have_right_of_way()
        thread = threading.Thread(target=lambda: other_run.append(pages.have_right_of_way()))
        thread.start()
        thread.join()
        clock.sleep(1)
        assert other_run == [True] and pages.have_right_of_way()
