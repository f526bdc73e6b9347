"""Pointing at the formula for a, which stands under the figure of the stress block."""

from playwright.sync_api import expect

LIT = "(all) => [...new Set(all.map((el) => el.dataset.part))].sort()"


def point_both_ways(page, prefix=""):
    """MathJax's elements are MathML's, with the prefix mjx-."""
    figure = page.locator(""".book-prose p:has([data-part="a f′c"]):has([data-part=T])""").first
    formula = figure.locator("xpath=following::*[contains(@class, 'book-math')][1]")
    letters = formula.locator(f"{prefix}mi:visible").filter(has_not_text="′")
    expect(letters).to_have_count(8)  # a, A s, f y, f c, b
    figure.evaluate("(el) => el.scrollIntoView({ block: 'center' })")
    for index, parts in ((2, ["As"]), (3, []), (5, ["a f′c", "f′c"]), (7, ["a b", "b"])):
        letters.nth(index).hover()
        assert figure.locator(".book-lit").evaluate_all(LIT) == parts, index
    figure.locator("[data-part=As] text").hover()
    expect(formula.locator(f"{prefix}msub.book-lit:visible")).to_have_count(1)
    expect(formula.locator(f"{prefix}mi.book-lit, .book-lit {prefix}mi")).to_have_count(2)
    page.mouse.move(0, 0)
    expect(page.locator(".book-lit")).to_have_count(0)
