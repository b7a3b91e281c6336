import math

import pytest

import quakespan
from tests.support import EXAMPLES, SHAPES, SOUND, checks, load

COLUMNS = "piers/P1/columns"
SITE = {"pga": "0.2 g", "site_class": "II", "characteristic_period": "0.40 s"}
CATEGORIES = {"jtg-b02-2008": "C", "jtg-2231-2020": "C", "cjj-166-2011": "bing"}
LEGS = 2 * math.pi / 4 * 0.014**2


def judged(code, changes):
    return quakespan.check(load(SOUND | {"codes": {code: SITE | {"category": CATEGORIES[code]}}} | changes))


def values(check):
    return {step.name: step.value for step in check.trace}


@pytest.mark.parametrize("code", CATEGORIES)
def test_the_widest_hoops_carry_the_shear_outside_the_hinge_zones(code):
    zones = {f"{COLUMNS}/hinge_zones": {"length": "2 m", "spacing_outside": "200 mm"}}
    found = values(checks(judged(code, zones), "shear-outside")[0])
    depth = 1.2 if code == "jtg-b02-2008" else math.pi / 4 * (1.2 - 0.1 - 0.014)
    assert found["V_so"] == pytest.approx(LEGS * 330e6 * depth / 0.2)


@pytest.mark.parametrize("length", [None, "8 m"])
def test_a_column_with_the_same_hoops_throughout_needs_no_second_check(length):
    zones = {f"{COLUMNS}/hinge_zones": {"length": length, "spacing_outside": "200 mm"}} if length else {}
    assert {c.status for c in checks(judged("jtg-b02-2008", zones), "shear-outside")} == {"not_applicable"}


def test_light_hoops_in_a_cantilevers_upper_section_fail_in_shear():
    light = {"sections/light": SHAPES["circle"], "sections/light/hoops/spacing": "400 mm"}
    results = judged(
        "jtg-b02-2008", light | {f"{COLUMNS}/top_section": "light", f"{COLUMNS}/top_length": "3 m"}
    )
    assert {c.status for c in checks(results, "hinge-shear")} == {"pass"}
    assert {c.status for c in checks(results, "shear-outside")} == {"fail"}


def test_hoops_outside_do_not_pass_as_half_of_too_few():
    results = judged("jtg-b02-2008", {"sections/column/hoops/spacing": "400 mm"})
    assert {c.status for c in checks(results, "hoops-outside")} == {"fail"}


def test_a_column_of_a_nearly_symmetric_bent_keeps_its_dead_load_in_both_senses():
    results = quakespan.check(quakespan.load(EXAMPLES / "aashto-overpass.yaml"))
    loads = {c.subject: values(c).get("column.base_dead_axial") for c in checks(results, "hinge-shear")}
    for column in ("B2.column1", "B2.column2"):
        assert loads[f"{column}.base.transverse"] == pytest.approx(
            loads[f"{column}.base.longitudinal"], rel=5e-4
        )
