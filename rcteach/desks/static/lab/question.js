// A panel while its answer is held back: its axes, what was given, in grey, and the ghost of a pinned case.

const QUESTION_GREY = "#5f6770";
const questions = new WeakMap();

// A colour may tell what fails, so only the greys are left as they are.
function greyed(color) {
  const parts = /^#(..)(..)(..)$/.exec(color)?.slice(1).map((part) => parseInt(part, 16));
  return parts && Math.max(...parts) - Math.min(...parts) < 24 ? color : QUESTION_GREY;
}

function givenTrace(trace) {
  const plain = { ...trace, line: { ...trace.line, color: greyed(trace.line?.color) } };
  if (trace.fillcolor) plain.fillcolor = greyed(trace.fillcolor);
  return plain;
}

export function questionOf(panel) {
  if (!questions.has(panel)) {
    const { title, traces, labels } = panel.question;
    const data = [...traces.map((index) => givenTrace(panel.data[index])), ...panel.data.filter((trace) => trace.opacity)];
    questions.set(panel, {
      ...panel, title, data, keyed: panel.data, blank: !traces.length,
      labels: labels.map((label) => ({ ...label, color: greyed(label.color) })),
      handles: traces.length ? panel.handles : [],
    });
  }
  return questions.get(panel);
}
