from functools import cache

import pytest

import quakespan
from tests.support import absent


@pytest.fixture(scope="session")
def pango():
    try:
        import weasyprint  # noqa: F401
    except OSError:
        absent("WeasyPrint's system libraries are not installed")


@pytest.fixture(scope="session")
def rendered(pango, bent_results, tmp_path_factory):
    @cache
    def folder(lang):
        quakespan.render(bent_results, out := tmp_path_factory.mktemp(lang), lang=lang)
        return out

    return folder
