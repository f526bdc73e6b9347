// ▶ sweeps a slider at 30 frames a second, through frames that are computed ahead of the one on show.

const FRAME_MS = 1000 / 30;
const BATCH = 10;

export class Player extends EventTarget {
  playing = null;

  constructor(session) {
    super();
    this.session = session;
    session.addEventListener("change", () => this.stop());
  }

  stop() {
    if (!this.playing) return;
    this.playing = null;
    this.dispatchEvent(new Event("state"));
  }

  // `values` are in N and mm. `pace` is the time for each, in ms, where a short list must be played more slowly.
  async play(name, values, pace) {
    const run = (this.playing = { name });
    this.dispatchEvent(new Event("state"));
    await this.session.settled;
    const { state } = this.session.view;
    const frames = [];
    const fetching = (async () => {
      while (this.playing === run && frames.length < values.length) {
        const batch = values.slice(frames.length, frames.length + BATCH);
        frames.push(...(await this.session.request({ state, sweep: { name, values: batch } })));
      }
    })();
    const interval = Math.min(Math.max(pace, FRAME_MS), 500);
    let shown = 0;
    let due = 0;
    const tick = (now) => {
      if (this.playing !== run) return;
      const ready = frames.length >= (shown ? shown + 1 : Math.min(2 * BATCH, values.length));
      if (ready && now >= due - 4) {
        due = Math.max(due + interval, now);
        this.session.show(frames[shown++]);
      }
      if (shown < values.length) requestAnimationFrame(tick);
      else this.stop();
    };
    requestAnimationFrame(tick);
    await fetching.catch(() => this.stop());
  }
}
