import pytest

from tests.hosting.small_course import write
from tools.serving import server


@pytest.fixture(scope="session")
def folder(tmp_path_factory):
    return write(tmp_path_factory.mktemp("host") / "course")


@pytest.fixture(scope="session")
def small(folder):
    with server(str(folder)) as started:
        yield started
