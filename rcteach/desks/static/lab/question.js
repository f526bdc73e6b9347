// A panel while its answer is held back: its axes, what was given, in grey, and the ghost of a pinned case.

const QUESTION_GREY = "#5f6770";
const questions = new WeakMap();

// A colour may tell what fails, so only the greys are left as they are.
function greyed(color) {
  if (color?.startsWith("rgba(")) return color.replace(/\(.*,/, "(95,103,112,"); // a tint stays as pale
  const parts = /^#(..)(..)(..)$/.exec(color)?.slice(1).map((part) => parseInt(part, 16));
  return parts && Math.max(...parts) - Math.min(...parts) < 24 ? color : QUESTION_GREY;
}

function givenTrace(trace) {
  const plain = { ...trace, line: { ...trace.line, color: greyed(trace.line?.color) } };
  if (trace.fillcolor) plain.fillcolor = greyed(trace.fillcolor);
  if (trace.marker) plain.marker = { ...trace.marker, color: greyed(trace.marker.color) };
  return plain;
}

// `answers` names the controls that the lab has filled in with what it found.
export function heldBack(control, answers) {
  return answers.includes(control.name) ? { ...control, text: "", at: null, held: true } : control;
}

function givenPanel(panel) {
  if (!questions.has(panel)) {
    const { title, labels } = panel.question;
    const traces = panel.question.data ?? panel.question.traces.map((index) => panel.data[index]);
    const data = [...traces.map(givenTrace), ...panel.data.filter((trace) => trace.opacity)];
    questions.set(panel, {
      ...panel, title, data, keyed: panel.data, blank: !traces.length,
      labels: labels.map((label) => ({ ...label, color: greyed(label.color) })),
      handles: traces.length ? panel.handles : [],
    });
  }
  return questions.get(panel);
}

export function questionOf(panel, answers) {
  const given = givenPanel(panel);
  const handles = given.handles.filter(({ across, up }) => !answers.includes(across?.[0]) && !answers.includes(up?.[0]));
  return handles.length < given.handles.length ? { ...given, handles } : given;
}
