// The work on one variant as it is stored, and the progress file, which is a set of them. See docs/studying.md.

const FORMAT = "rcteach-progress";
const FORMAT_VERSION = 2; // which lets a code carry its options. A file that needs none is still written as version 1.
// Any code is kept. The desk says which of them its chapter offers.
const VARIANT_KEY = /^(0|[1-9]\d?)\/([a-z][a-z0-9-]{1,39})\/([1-9]\d{0,5})\/([a-z][a-z0-9,.-]{0,59})\/(kgf|si|us)$/;
export const MAX_PROGRESS_BYTES = 20e6; // more than any browser keeps

export const variantKey = (chapter, v) => [chapter, v.question, v.number, v.code, v.units].join("/");

export function variantOf(key) {
  const [, chapter, question, number, code, units] = VARIANT_KEY.exec(key) ?? [];
  return chapter && { chapter: Number(chapter), question, number: Number(number), code, units };
}

const isCount = (n, most) => Number.isInteger(n) && n >= 0 && n <= most;
const isList = (list, most, test) => Array.isArray(list) && list.length <= most && list.every(test);
const isFlag = (flag) => typeof flag === "boolean";
const isTry = (t) => isList(t, 2, (text) => typeof text === "string" && text.length <= 500) && /^(kgf|si|us)$/.test(t[1]);
const isPart = (part) => isList(part?.tries, 20, isTry) && isCount(part.hints, 20) && isFlag(part.shown);

// The work with nothing but its own fields, or null if it is damaged.
export function soundWork(work) {
  if (!isList(work?.parts, 26, isPart) || !work.parts.length) return null;
  const { parts, solution, right, done, time } = work;
  const tried = parts.filter((part) => part.tries.length).length;
  if (!isFlag(solution) || !isFlag(done) || !isCount(right, tried) || !isCount(time, 1e14)) return null;
  return { parts: parts.map(({ tries, hints, shown }) => ({ tries, hints, shown })), solution, right, done, time };
}

export const isSolved = (work) => work.right === work.parts.length;

// Of two records of one variant, whether the first has come further.
export function isFurther(a, b) {
  const moves = (work) => work.parts.reduce((n, part) => n + part.tries.length + part.hints + part.shown, +work.solution);
  return (a.right - b.right || a.done - b.done || moves(a) - moves(b)) > 0;
}

export function writeProgress(entries) {
  const lines = entries.map(([key, work]) => `  ${JSON.stringify(key)}: ${JSON.stringify(work)}`).sort();
  return `{"format": "${FORMAT}", "version": ${entries.some(([key]) => key.includes(",")) ? FORMAT_VERSION : 1}, "variants": {\n${lines.join(",\n")}\n}}\n`;
}

// The file's entries, or else the name of the words that say why it is refused.
export function readProgress(text) {
  let file;
  try {
    file = JSON.parse(text);
  } catch {
    return "damaged";
  }
  if (file?.format !== FORMAT || !Number.isInteger(file.version) || file.version < 1) return "damaged";
  if (file.version > FORMAT_VERSION) return "newer";
  if (file.variants?.constructor !== Object) return "damaged";
  const entries = Object.entries(file.variants).map(([key, work]) => [key, soundWork(work)]);
  return entries.every(([key, work]) => variantOf(key) && work) ? entries : "damaged";
}
