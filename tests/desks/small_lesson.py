"""A lesson with two predictions, in both languages, and a small lab with a challenge."""

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from rcteach.hosts import cells
from tests.hosting import small_course

# As·fy = 63,360 kgf, so a = 63,360/(0.85 × 280 × 30) = 8.87 cm, and then half of that.
STRONGER = """<!-- predict stronger-concrete -->

**Predict.** At ρ = 0.012 you double $f'_c$, from 280 to 560 ksc. How much stronger is the beam?

- A. Twice as strong
- B. About 40 % stronger, as $\\sqrt{f'_c}$
- C. About 6 % stronger

[Try it in the lab](#lab=beam-section&rho=0.012&fc=280&then&fc=560)

<details><summary>Answer</summary>

**C.** The tension $A_s f_y$ has not changed. The block is half as deep, which lengthens the lever arm only from 39.6 to
41.8 cm.

</details>

<!-- claims
C: 1.03 < Mn / before.Mn < 1.1
6 = 100 * (Mn / before.Mn - 1)
39.6 = before.d - before.a / 2
41.8 = d - a / 2
-->"""
STRONGER_THAI = """<!-- predict stronger-concrete -->

**ทายก่อน** ที่ ρ = 0.012 ถ้าเพิ่ม $f'_c$ จาก 280 เป็น 560 ksc คานจะแข็งแรงขึ้นเท่าใด

- A. เป็นสองเท่า
- B. ประมาณ 40 % ตาม $\\sqrt{f'_c}$
- C. ประมาณ 6 %

[ลองในแล็บ](#lab=beam-section&rho=0.012&fc=280&then&fc=560)

<details><summary>เฉลย</summary>

**C.** แรงดึง $A_s f_y$ ไม่เปลี่ยน บล็อกตื้นลงครึ่งหนึ่ง แขนโมเมนต์จึงยาวขึ้นจาก 39.6 เป็น 41.8 ซม. เท่านั้น

</details>"""
BRITTLE = """<!-- predict much-steel -->

**Predict.** With ρ = 0.04, what gives way first?

- A. The concrete
- B. The steel

[Try it in the lab](#lab=beam-section&rho=0.04)

<details><summary>Answer</summary>

**A.** The beam is past balance.

</details>

<!-- claims
A: eps_t < eps_y
-->"""
PLANK = """
import rcteach
from rcteach.authoring import LENGTH, MOMENT, STRESS, Axis, Challenge, Chart, Lab, Length, Moment, Number, Q, Stress
from rcteach.authoring import _, formula

@formula("M_cr")
def cracking(f: Stress, b: Length, h: Length) -> Moment:
    return f * b * h**2 / 6

def calculate(x, calc):
    M = calc.step(_("Moment"), cracking, f=x.f, b=x.b, h=x.h, result="Mcr")
    calc.verdict(_("It cracks at {M}.", M=Q(M, MOMENT)))
    return M

def draw(x, M):
    chart = Chart("curve", _("Moment"), Axis("h", 0, 1000, LENGTH), Axis("M", 0, 200e6, MOMENT))
    chart.here(x.h, M, Q(M, MOMENT))
    return [chart]

inputs = [
    Number("h", _("overall depth"), LENGTH, 200, 1000, default=500, main=True),
    Number("f", _("strength"), STRESS, 1, 6, default=3, main=True),
    Number("b", _("width"), LENGTH, 100, 600, default=lambda x: x.h / 2),
]
def reaches(outcome):
    return outcome.result("Mcr") >= 50e6

GOAL = _("Reach {M}.", M=Q(50e6, MOMENT))
challenges = [
    Challenge("deeper", GOAL, start={"h": "400mm"}, free=["h"], met=reaches, solution={"h": "600mm"}),
    Challenge("wider", GOAL, start={"h": "450mm", "b": "200mm"}, free=["b"], met=reaches, solution={"b": "500mm"}),
]
LAB = Lab("plank", 2, _("When a beam cracks"), inputs, calculate, draw, challenges=challenges)
rcteach.show(LAB)
"""


def plank():
    names = {}
    cells.run(PLANK, names)
    return names["LAB"]


def write(folder):
    small_course.write(folder)
    for file, prose, lang in (("", f"{STRONGER}\n\n{BRITTLE}", "en"), ("th/", STRONGER_THAI, "th")):
        lesson = [
            new_markdown_cell(f"# Flexure\n\n{prose}"),
            new_code_cell(f'import rcteach\nrcteach.show("beam-section", lang="{lang}")'),
            new_code_cell(PLANK),
        ]
        nbformat.write(new_notebook(cells=lesson), folder / f"notebooks/{file}02_flexure.ipynb")
    return folder
