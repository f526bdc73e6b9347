"""A cell's predictions as cards. Each reads whole with its answer folded, until lesson/predict.js makes it a choice."""

from __future__ import annotations

import html
import json

from rcteach.contents.predictions import Prediction, predictions
from rcteach.core.text import InputError, Reader, _

WORDS = {
    "commit": _("Commit to this answer"),
    "choose": _("Choose one of the answers first."),
    "committed": _("You predict ‹letter›. Now see what happens."),
    "right": _("You were right: it is ‹right›."),
    "wrong": _("You predicted ‹letter›, but it is ‹right›."),
    "yours": _("your prediction"),
    "correct": _("what happens"),
    "again": _("Predict again"),
    "waiting": _("The lab is starting. It will be set to this case as soon as it is ready."),
    "fixed": _("The lab could not be set to this case."),
    "predicted": _("You predicted:"),
    "why": _("Read why"),
}


def _attribute(text: str) -> str:
    return html.escape(text).replace("$", "&#36;")  # a pair of them would be taken for a formula


def _card(prediction: Prediction, reader: Reader) -> str:
    words = {name: reader.text(word) for name, word in WORDS.items()} | {"press": prediction.press}
    facts = {"key": prediction.key, "lab": prediction.lab, "case": prediction.case, "right": prediction.right}
    about = _attribute(json.dumps({**facts, "words": words}, ensure_ascii=False))
    parts = [
        f'<div class="book-predict" data-predict="{about}"><div class="book-question">',
        prediction.question,
        '</div><div class="book-options">',
        "\n".join(f"- **{option.letter}.** {option.text}" for option in prediction.options),
        f"</div><details><summary>{prediction.fold}</summary>",
        f'<div class="book-reason"><p class="book-letter"><b>{prediction.right}.</b></p>',
        prediction.reason,
        "</div></details></div>",
    ]
    return "\n\n".join(["", *parts, ""])


def with_cards(source: str, lang: str) -> str:
    """The cell, still as Markdown. If a prediction is written wrongly, it stands as written, under the reason."""
    reader = Reader(lang)
    try:
        found = predictions(source)
    except InputError as error:
        return f'<p class="book-failed">{_attribute(reader.text(error.message))}</p>\n\n{source}'
    for prediction in reversed(found):
        start, end = prediction.span
        source = source[:start] + _card(prediction, reader) + source[end:]
    return source
