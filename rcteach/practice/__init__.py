"""Exercises: questions, named mistakes, marking and worksheets.

Writing a chapter's questions (here chapter 5; `chapters/c02_flexure/` is the model)
-------------------------------------------------------------------------------------
1. Write `chapters/c05_shear.py`, or a package of that name, which exposes `QUESTIONS`, and name it in `course.toml`.

       @question("stirrup-spacing", "calculation", _("The spacing of stirrups"), needs=NEEDS)
       def spacing(r: Draw) -> Problem:
           b, d = r.number("b", LENGTH, 25, 40, 5), r.number("d", LENGTH, 40, 60, 2)    # cm; round in any units
           x = r.solve("stirrups", b=b, d=d, fc=r.fc(), fy=r.fy(), Vu=r.number("Vu", FORCE, 15, 40, 1))
           r.require(x.passed)                                                           # or else it is drawn again
           return Problem(_("Find the spacing."), x, ["b", "d", "fc", "fy", "Vu"], lambda: [section(b, d + 60, d)], [
               ask(x, "Vc", _("A hint."), Mistake(x.Vc * (d + 60) / d, H_FOR_D)),
               ask(x, "s", _("A hint."), Mistake(…, NO_PHI), Mistake(…, _("You counted one leg."))),
           ])

   The kinds are "calculation" (`ask` or `Value`, with two named mistakes or more in every variant), "design"
   (`Design`), "prediction" (`Pick`) and "error" (`FindError`); any question may mix parts. See `draw.py` for the
   values, `parts.py` for the parts, `question.py` for `Problem`, `figures.py` for ready-made drawings and
   `mistakes.py` for ready-made wording. Give the lab every input that matters, so that no default can move a variant.
   A question must work under every code (`r.code`) that covers the topics that it `needs`, and never asks which it is.
   An input that does not apply to the case is left out for you. If the case can fail a check of its lab, give the
   reason in `crosses.py`, and the worked solution will say it. A design's mark does so with `owning_up`.
   Its drawing and its prompts are all in view from the start, so they must not give an answer away. The student must
   be given all that the answer depends on. Take every provision from `r.code` or a lab: the answers by the code's other
   printings then follow, as `ways.py` describes.
2. Translate it: run `python -m tools.translate update`, and fill in `locale/th/practice/chapters/c05_shear.po`.
3. Read it: `python tools/questions.py text 5 [ID] [number=7 code=aci318-19 units=us lang=th]` prints the problems with
   their answers and mistakes, and how many draws and milliseconds a variant takes. Keep that under about 4 ms (narrow
   the ranges, or `require` before `solve`), since the tests deal 60 of each.
   Look at it: `python tools/questions.py shot 5 FOLDER [ID] [number=… lang=th width=390]`.
4. Pin it: `python tools/questions.py pin 5` writes `tests/practice/pins/05.json`, and `later 5` pins it
   under the other codes.
5. Test it: `pytest tests/practice/test_questions.py -k c05`. Check one variant of each calculation against a hand
   derivation in `tests/practice/test_c05_shear.py`, as `test_c02_flexure.py` does with `reading.py`.
6. `python tools/questions.py notebooks 5` writes its two notebooks in `exercises/`.

A number gives the same problem for ever. Its values depend on the question's id, the names and ranges of its draws, and
whatever turns a draw down: `require`, a lab's refusal, and a mistake that lands on the answer. The pins catch a change
to any of these. Once a question is released, write a new one under a new id rather than pin it again.
"""

from rcteach.practice.draw import Draw, Worked
from rcteach.practice.parts import Design, FindError, Mistake, Part, Pick, Value, ask
from rcteach.practice.question import Problem, Question, question

__all__ = [
    "Design", "Draw", "FindError", "Mistake", "Part", "Pick", "Problem", "Question", "Value", "Worked", "ask",
    "question",
]  # fmt: skip
