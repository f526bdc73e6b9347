// A lab's values, its pin and its upload outlive a reload and a change of language, for as long as the tab is open.
// Each is a record in sessionStorage. Version 1 is { version, state, pin, changes }, or { version, name, skip, base64 }.
// follow.js keeps its records in the same way.

const MEMORY_VERSION = 1;

// A served lab is known by its page, in either language. In a notebook, running its cell again makes a new lab.
function recordKey({ about }, kind) {
  const served = `${location.pathname.replace(/\/th(?=\/|$)|\/$/g, "")}:${about.key}:${about.twin}`;
  return `rcteach:${kind}:${window.rcteach?.base ? served : about.instance}`;
}

export function readRecord(lab, kind) {
  try {
    const record = JSON.parse(sessionStorage.getItem(recordKey(lab, kind)));
    return record.version === MEMORY_VERSION ? record : null;
  } catch {
    return null;
  }
}

// Null removes the record. Returns whether it worked: storage may be full, or switched off.
export function writeRecord(lab, kind, record) {
  try {
    if (record) sessionStorage.setItem(recordKey(lab, kind), JSON.stringify({ version: MEMORY_VERSION, ...record }));
    else sessionStorage.removeItem(recordKey(lab, kind));
    return true;
  } catch {
    return false;
  }
}

// The kernel answers what it cannot read with a notice. That part of the record is then left out.
async function restore(session, { state, pin, changes }) {
  const unanswered = Array.isArray(changes) ? changes.filter(Array.isArray) : [];
  await Promise.all([["state", state], ...unanswered].map((change) => session.change(...change)));
  session.pin = pin ?? null;
  if (pin || session.view.notice) await session.change("refresh");
  if (!session.view.notice) return;
  session.pin = null;
  await session.change("refresh");
}

// Resolves once the lab is as it was left.
export async function remember(lab, signal) {
  const { session } = lab;
  const saved = readRecord(lab, "lab");
  const otherCode = typeof saved?.state?.code === "string" && !lab.about.codes.some(([id]) => id === saved.state.code.split(",")[0]);
  if (otherCode) saved.state.code = session.first.state.code;
  if (saved) await restore(session, saved);
  if (otherCode) lab.tell(lab.words.otherCode.replace("‹code›", new Map(lab.about.codes).get(session.view.state.code.split(",")[0])));
  const save = () => {
    const { view, pin, sent, queue } = session;
    const changes = [...sent, ...queue];
    // A link that is refused shows the defaults, which must not take the place of the reader's work.
    if (changes.some(([kind]) => kind === "link") || (view.notice && !changes.length)) return;
    writeRecord(lab, "lab", { state: view.state, pin, changes });
  };
  if (saved) save();
  session.addEventListener("change", () => queueMicrotask(save), { signal });
  session.addEventListener("view", save, { signal });
}
