// The votes of one lecture: by phone where the server knows this browser as the lecturer's, and else by a show of hands.
// The tab keeps { version: 1, room, rounds: [{ key, question, options: [[letter, words, right, count]] }] }.

import { download } from "../dom.js";

const POLL_KEY = "rcteach:votes:1";

export class Poll {
  rounds = [];
  room = null;

  constructor() {
    try {
      const { version, room, rounds } = JSON.parse(sessionStorage.getItem(POLL_KEY));
      if (version === 1) Object.assign(this, { room, rounds });
    } catch {
      // A new lecture.
    }
  }

  keep() {
    try {
      sessionStorage.setItem(POLL_KEY, JSON.stringify({ version: 1, room: this.room, rounds: this.rounds }));
    } catch {
      // The votes then last as long as the page.
    }
  }

  get served() {
    return Boolean(document.getElementById("jupyter-config-data"));
  }

  // Requests take turns, so that a late "close" cannot fall on the next question. Null: there is no vote by phone.
  send(request) {
    const post = async () => {
      const body = JSON.stringify({ room: this.room, ...request });
      const sent = { method: "POST", headers: { "Content-Type": "application/json" }, body, signal: AbortSignal.timeout?.(5000) };
      const reply = await (await fetch(`${document.body.dataset.base}api/votes`, sent)).json();
      this.room = reply.room ?? this.room;
      return reply.room ? reply : null;
    };
    return (this.turn = Promise.resolve(this.turn).then(() => (this.served ? post().catch(() => null) : null)));
  }

  roundsOf(key) {
    return this.rounds.filter((round) => round.key === key);
  }

  // A round in which nobody voted gives way to the new one.
  begin(key, question, options) {
    this.rounds = this.rounds.filter((round) => total(round));
    this.rounds.push({ key, question, options: options.map((option) => [...option, 0]) });
    return this.rounds.at(-1);
  }

  count(round, counts) {
    for (const option of round.options) option[3] = counts[option[0]] ?? 0;
    this.keep();
  }

  save(headings) {
    const cell = (value) => `"${String(value).replace(/^\s*[=+\-@]/, "'$&").replaceAll('"', '""')}"`;
    const rows = this.rounds.filter(total).flatMap((round) =>
      round.options.map(([letter, words, right, count]) =>
        [round.key, round.question, this.roundsOf(round.key).indexOf(round) + 1, letter, words, +right, count]));
    download("votes.csv", `\ufeff${[headings, ...rows].map((row) => row.map(cell).join()).join("\r\n")}\r\n`, "text/csv");
  }
}

export function total(round) {
  return round.options.reduce((sum, option) => sum + option[3], 0);
}
