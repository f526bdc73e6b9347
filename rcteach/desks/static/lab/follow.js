// A lab follows the code, options and units that its reader has chosen for the course, and tells the course of a new choice.

import { chooseSettings, codeOf, onSettings, readSettings, specOf } from "../settings.js";
import { readRecord, writeRecord } from "./memory.js";

// What a notebook has set for a lab stays, until the reader chooses otherwise in that lab.
async function follow(lab) {
  const { about, session, words } = lab;
  const { time, code, units } = readSettings();
  if (!time || time === readRecord(lab, "settings")?.time) return;
  writeRecord(lab, "settings", { time });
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

export function followSettings(lab, signal) {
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
