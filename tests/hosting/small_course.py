"""A course of the real shape around one tiny widget, so that the server's tests are quick and stand alone."""

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from rcteach import contents

DOUBLER = '''
import anywidget, traitlets

class Doubler(anywidget.AnyWidget):
    _esm = """export default { render({ model, el }) {
      el.innerHTML = '<div class="rc-lab"><label>x <input></label> <output></output></div>';
      const [input, output] = el.querySelectorAll("input, output");
      input.oninput = () => model.send({ x: Number(input.value) });
      model.on("msg:custom", (reply) => (output.value = reply.y));
      addEventListener("rcteach:save", () => sessionStorage.setItem("x", input.value));
      input.value = sessionStorage.getItem("x") ?? 1;
      input.oninput();
    } }"""
    factor = traitlets.Int(2).tag(sync=True)

widget = Doubler()
widget.on_msg(lambda w, asked, buffers: w.send({"y": w.factor * asked["x"], "bytes": sum(map(len, buffers))}))
widget
'''
PROSE = {
    "en": "Concrete is strong in compression and weak in tension, so a beam needs steel where it is stretched. ",
    "th": "คอนกรีตรับแรงอัดได้ดีแต่รับแรงดึงได้น้อย คานจึงต้องมีเหล็กเสริมในบริเวณที่เกิดแรงดึง ",
}
LESSON = r"""With $f'_c < f_y$ and $\rho = A_s / (b d)$:

$$M_n = A_s f_y \left(d - \frac{a}{2}\right), \qquad a = \frac{A_s f_y}{0.85 f'_c b}, \qquad c = a / \beta_1$$

## Predict, then try

<details><summary>Answer</summary>

It nearly **doubles**, as $M_n \propto A_s$.

</details>

| | symbol | value |
| --- | --- | ---: |
| width | $b$ | 25 |
"""


def cells(page):
    if not page.chapter:
        return [new_markdown_cell("# Contents\n\nBegin with $M_n$ in [flexure](02_flexure.ipynb#Predict,-then-try).")]
    return [
        new_markdown_cell(f"# {page.path.stem}\n\n{PROSE[page.lang] * 3}{LESSON}"),
        new_code_cell(DOUBLER),
        new_code_cell("print('Mn =', 6 * 7)"),
        new_markdown_cell(f"[Onward]({page.link_to(page.companion)}?v=1&x=2)"),
    ]


def write(folder):
    for page in contents.installed().pages:
        (folder / page.file).parent.mkdir(parents=True, exist_ok=True)
        nbformat.write(new_notebook(cells=cells(page)), folder / page.file)
    return folder
