// Progress in the browser's storage. Each variant has a key of its own, so that two tabs never overwrite each other.

import { isFurther, soundWork, variantOf } from "./record.js";

// Under JupyterHub or a learning platform, students who take turns at one browser share its storage, so each has their own keys.
const studentPrefix = (kind) => `rcteach:${kind}:1:${window.rcteach?.student ?? /\/user\/([^/]+)\//.exec(location.pathname)?.[1] ?? ""}:`;

// JSON in localStorage or sessionStorage. What the browser will not keep lasts as long as the page.
export class Shelf {
  spare = new Map();

  constructor(area, kind = "practice") {
    this.prefix = studentPrefix(kind);
    this.area = area;
  }

  get(key) {
    try {
      return this.spare.get(key) ?? JSON.parse(window[this.area].getItem(this.prefix + key));
    } catch {
      return null;
    }
  }

  set(key, value) {
    try {
      if (value === null) window[this.area].removeItem(this.prefix + key);
      else window[this.area].setItem(this.prefix + key, JSON.stringify(value));
      this.spare.delete(key);
      return true;
    } catch {
      if (value === null) this.spare.delete(key);
      else this.spare.set(key, value);
      return false;
    }
  }

  stored() {
    try {
      const own = Object.keys(window[this.area]).filter((key) => key.startsWith(this.prefix));
      return own.map((key) => key.slice(this.prefix.length));
    } catch {
      return null;
    }
  }

  keys() {
    return [...new Set([...(this.stored() ?? []), ...this.spare.keys()])];
  }

  clear() {
    for (const key of this.keys()) this.set(key, null);
  }
}

export class Progress {
  shelf = new Shelf("localStorage");

  work(key) {
    return soundWork(this.shelf.get(key));
  }

  // `from` is the record that this work went on from. A further one that has been stored since then stays.
  keep(key, work, from) {
    const here = this.work(key);
    if (here && JSON.stringify(here) !== JSON.stringify(from) && !isFurther(work, here)) return false;
    this.shelf.set(key, { ...work, time: Date.now() });
    this.persisting ??= navigator.storage?.persist?.().catch(() => false);
    return true;
  }

  markDownloaded() {
    this.shelf.set("downloaded", Date.now());
  }

  // Whether a variant has been finished since the last download.
  needsDownload(all) {
    const last = this.shelf.get("downloaded") ?? 0;
    return all.some(({ work }) => work.done && work.time > last);
  }

  get unsaved() {
    return [...this.shelf.spare.keys()].some(variantOf);
  }

  // Every variant with its work, the latest first.
  all() {
    const found = this.shelf.keys().filter(variantOf).map((key) => ({ key, ...variantOf(key), work: this.work(key) }));
    return found.filter(({ work }) => work).sort((a, b) => b.work.time - a.work.time);
  }

  // Adds whatever has come further than what is here: all of it, or none if there is no room.
  join(entries) {
    const before = [];
    const switchedOff = this.shelf.stored() === null;
    for (const [key, work] of entries) {
      const here = this.work(key);
      if (here && !isFurther(work, here)) continue;
      before.push([key, here]);
      if (this.shelf.set(key, work) || switchedOff) continue;
      for (const [changed, was] of before.reverse()) this.shelf.set(changed, was);
      return false;
    }
    return true;
  }
}
