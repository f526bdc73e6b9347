import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.browser
ROWS = """d_mm,fc_MPa,rho,a/d,vu_MPa,rfy_MPa
300,30,0.02,3,1.5,0
300,<b>,0.02,3,1.5,0
300,40,0.02,3,2.5,1
300,30,0.2,3,1,0
"""


def test_a_file_with_bad_rows_is_offered_without_them(page, course):
    expect.set_options(timeout=30_000)
    page.goto(course + "shear")
    page.wait_for_selector("body[data-ready]")
    lab = page.locator("[data-lab=shear-strength]")
    lab.locator(".rc-own summary").click()
    notice, offer = lab.locator(".rc-own .rc-notice"), lab.locator("[data-tool=skip]")

    def give(text):
        file = {"name": "class.csv", "mimeType": "text/csv", "buffer": text.encode()}
        lab.locator("input[type=file]").set_input_files(file)

    give(ROWS)
    expect(offer).to_have_text("Go on without the rows named (2)")
    expect(notice).to_contain_text("“<b>” is not a number")
    expect(notice).to_contain_text("Row 5, column C")
    offer.click()
    expect(lab.locator(".rc-own caption")).to_contain_text("Your 2 tests")
    expect(lab.locator(".rc-own ul")).to_contain_text("Row 5, column C")
    expect(lab.locator(".rc-warnings")).to_contain_text("Not drawn here: 1 of your tests")
    expect(offer).to_be_hidden()
    give(ROWS.replace("d_mm", "d"))
    expect(notice).to_contain_text("has no unit")
    expect(offer).to_be_hidden()
