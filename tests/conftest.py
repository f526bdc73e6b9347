import os

import pytest

os.environ["RCTEACH_STRICT"] = "1"  # a fault in a lab is raised, not shown


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import expect

    from tools.browser import chromium, find_chromium

    expect.set_options(timeout=30_000)  # a busy machine is no fault
    if not find_chromium():
        pytest.skip("no Chromium or Chrome on PATH; install one, or set RCTEACH_BROWSER, to run the browser tests")
    with chromium() as started:
        yield started


@pytest.fixture(scope="session")
def course():
    """The address of the served course, ending in a slash."""
    from tools.serving import serving

    with serving() as url:
        yield url


@pytest.fixture
def page(browser):
    """A new visitor's page. A console error, or a request that leaves the machine, fails the test."""
    from tools.watching import watched

    with watched(browser) as (opened, faults):
        yield opened
        assert not faults, "\n".join(faults)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome = "failed"
        report.longrepr = f"In CI a skip fails: {report.longrepr}"
    return report
