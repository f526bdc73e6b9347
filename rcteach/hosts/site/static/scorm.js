// Reports to a learning platform by SCORM 1.2: the share of the questions solved, and whether all has been gone through.

import { isSolved, soundWork, variantOf } from "../../../desks/static/practice/record.js";
import { Progress } from "../../../desks/static/practice/store.js";
import { readSuspended, writeSuspended } from "./suspend.js";

function findApi(start) {
  for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
    try {
      if (frame.API) return frame.API;
      if (frame.parent === frame && frame.opener) return findApi(frame.opener);
    } catch {
      // A frame of another origin cannot be asked.
    }
  }
  return null;
}

const scormConfig = () => JSON.parse(document.getElementById("site-config").textContent).scorm;

function timespan(ms) {
  const seconds = Math.round(ms / 1000);
  return [seconds / 3600, (seconds / 60) % 60, seconds % 60].map((part) => String(Math.floor(part)).padStart(2, "0")).join(":");
}

class Platform {
  began = Date.now();

  constructor(api) {
    this.api = api;
    // Students who take turns at one browser must not be given each other's marks.
    (window.rcteach ??= {}).student = encodeURIComponent(api.LMSGetValue("cmi.core.student_id"));
    this.progress = new Progress();
    ({ questions: this.questions, lessons: this.lessons } = scormConfig());
  }

  async resume() {
    const { work, ...marks } = await readSuspended(String(this.api.LMSGetValue("cmi.suspend_data")));
    this.marks = marks;
    const sound = work.map(([key, each]) => [key, soundWork(each)]).filter(([key, each]) => variantOf(key) && each);
    const before = JSON.stringify(this.progress.all());
    this.progress.join(sound);
    if (JSON.stringify(this.progress.all()) !== before) dispatchEvent(new StorageEvent("storage")); // as from another tab
    this.api.LMSSetValue("cmi.core.exit", "suspend");
  }

  // Marks are only ever added, since a browser may hold less of the work than was done.
  gather(lesson) {
    const named = ({ chapter, question }) => `${chapter}/${question}`;
    const all = this.progress.all().filter((entry) => this.questions.includes(named(entry)));
    const add = (name, more) => (this.marks[name] = [...new Set([...this.marks[name], ...more])].sort());
    add("read", lesson === null ? [] : [lesson]);
    add("done", all.filter(({ work }) => work.done).map(named));
    add("solved", all.filter(({ work }) => isSolved(work)).map(named));
    const best = new Map();
    for (const entry of all) {
      if (!best.has(named(entry)) || (isSolved(entry.work) && !isSolved(best.get(named(entry)).work))) best.set(named(entry), entry);
    }
    return [...new Set([...best.values(), ...all])].slice(0, 300).map(({ key, work }) => [key, work]);
  }

  async report(lesson) {
    const { api, questions, lessons } = this;
    const work = this.gather(lesson);
    const record = JSON.stringify([this.marks, work]);
    if (record === this.reported) return;
    const { read, done, solved } = this.marks;
    const suspended = await writeSuspended({ ...this.marks, work });
    if (suspended) api.LMSSetValue("cmi.suspend_data", suspended);
    if (done.length && questions.length) {
      const score = (100 * questions.filter((question) => solved.includes(question)).length) / questions.length;
      api.LMSSetValue("cmi.core.score.min", "0");
      api.LMSSetValue("cmi.core.score.max", "100");
      api.LMSSetValue("cmi.core.score.raw", String(Number(score.toFixed(1))));
    }
    const complete = lessons.every((each) => read.includes(each)) && questions.every((each) => done.includes(each));
    if (!["passed", "completed"].includes(api.LMSGetValue("cmi.core.lesson_status"))) {
      api.LMSSetValue("cmi.core.lesson_status", complete ? "completed" : "incomplete");
    }
    if (String(api.LMSCommit("")) === "true") this.reported = record;
  }

  finish() {
    this.api.LMSSetValue("cmi.core.session_time", timespan(Date.now() - this.began));
    this.api.LMSCommit("");
    this.api.LMSFinish("");
  }
}

const platformApi = findApi(window);
// After a reload inside its frame, the platform's session may be open already.
if (platformApi && (String(platformApi.LMSInitialize("")) === "true" || platformApi.LMSGetValue("cmi.core.student_id"))) {
  const platform = new Platform(platformApi);
  let turn = platform.resume();
  const report = () => {
    const { lesson } = scormConfig();
    turn = turn.then(() => platform.report(lesson)).catch(reportError);
  };
  for (const type of ["rcteach:page", "rcteach:answered"]) addEventListener(type, report);
  addEventListener("pagehide", () => platform.finish(), { once: true });
  report();
}
