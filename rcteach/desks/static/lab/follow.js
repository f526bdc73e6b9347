// A lab follows the code, options and units that its reader has chosen for the course, and tells the course of a new choice.

import { chooseSettings, codeOf, onSettings, readSettings, specOf } from "../settings.js";
import { readRecord, writeRecord } from "./memory.js";

// What a notebook has set for a lab stays, until the reader chooses otherwise in that lab.
async function follow(lab) {
  const { about, session, words } = lab;
  const { time, code, units } = readSettings();
  if (!time || time === readRecord(lab, "settings")?.time) return;
  writeRecord(lab, "settings", { time });
  writeRecord(lab, "own", null);
  const [start, now] = [session.first.state, session.view.state];
  const offered = !code || Object.hasOwn(about.options, code);
  const spec = specOf(about, offered && code ? code : codeOf(now.code));
  const changes = [];
  if (start.code === "eit" && spec !== now.code) changes.push(["code", spec]);
  if (start.units === "kgf" && units !== now.units && about.units.some(([id]) => id === units)) changes.push(["units", units]);
  await Promise.all(changes.map((change) => session.change(...change)));
  if (offered || !Object.hasOwn(about.codeNames, code)) return;
  lab.tell(words.foreign.replace("‹code›", about.codeNames[code]).replace("‹now›", about.codeNames[codeOf(session.view.state.code)]));
}

// A prediction, an example or a challenge may bring its own code and units. Reset gives the reader's back.
// Until then the tab keeps { version: 1, code, units }, less what the reader has chosen since.
function restoreOnReset(lab, signal) {
  const { session } = lab;
  const setAside = () => {
    const { code, units } = session.view.state;
    writeRecord(lab, "own", { code, units, ...readRecord(lab, "own") });
  };
  lab.addEventListener("case", setAside, { signal });
  lab.addEventListener("chosen", ({ detail }) => {
    writeRecord(lab, "own", { ...readRecord(lab, "own"), [detail.units ? "units" : "code"]: undefined });
  }, { signal });
  session.addEventListener("change", ({ detail: [kind] }) => {
    if (["preset", "challenge"].includes(kind)) setAside();
    if (kind !== "reset") return;
    const own = readRecord(lab, "own") ?? {};
    writeRecord(lab, "own", null);
    for (const name of ["code", "units"]) if (own[name] && own[name] !== session.view.state[name]) session.change(name, own[name]);
  }, { signal });
}

export function followSettings(lab, signal) {
  restoreOnReset(lab, signal);
  lab.addEventListener("chosen", async ({ detail }) => {
    chooseSettings(detail);
    if (detail.units !== "us" || readSettings().options.bars) return;
    await lab.session.settled;
    lab.tell(lab.words.usBars);
  }, { signal });
  // The lab in which the choice was made has taken it already.
  onSettings(() => (lab.choosing ? writeRecord(lab, "settings", { time: readSettings().time }) : follow(lab)), signal);
  if (new URLSearchParams(location.search).get("lab") !== lab.about.id) return follow(lab);
  writeRecord(lab, "settings", { time: readSettings().time });
}
