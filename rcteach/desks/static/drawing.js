// A drawing of nodes and members, and the line of text that holds it: "C:200 D:1200:300 AB AD", in whole mm.
// Each change gives a new drawing. A fixed node has one number, its distance along its line; a free one has x and y.

const NODE_NAMES = ["", "1"].flatMap((digit) => [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].map((letter) => letter + digit));
const pairOf = (a, b) => [a, b].sort().join(" ");

export class Drawing {
  constructor(fixed, places, members) {
    this.fixed = fixed;
    this.places = places;
    this.members = members; // each as "A B"
  }

  // Whatever cannot be read is passed over: the desk says what is wrong with it.
  static read(fixed, text) {
    const drawing = new Drawing(new Map(fixed.map((node) => [node.name, node])), new Map(), new Set());
    const words = text.toUpperCase().split(/[\s,]+/);
    for (const word of words.filter((each) => /^[A-Z]\d?(:-?\d+){1,2}$/.test(each))) {
      const [name, ...numbers] = word.split(":");
      if (numbers.length === (drawing.fixed.has(name) ? 1 : 2)) drawing.places.set(name, numbers.map(Number));
    }
    for (const word of words) {
      const ends = /^([A-Z]\d?)([A-Z]\d?)$/.exec(word)?.slice(1);
      if (ends?.every((name) => drawing.names.includes(name)) && ends[0] !== ends[1]) drawing.members.add(pairOf(...ends));
    }
    return drawing;
  }

  get text() {
    const nodes = [...this.places].map(([name, numbers]) => [name, ...numbers].join(":")).sort();
    return [...nodes, ...[...this.members].sort().map((pair) => pair.replace(" ", ""))].join(" ") || "-";
  }

  get names() {
    return [...new Set([...this.fixed.keys(), ...this.places.keys()])].sort();
  }

  get nextName() {
    const { names } = this;
    return NODE_NAMES.find((name) => !names.includes(name));
  }

  at(name) {
    const fixed = this.fixed.get(name);
    if (!fixed) return this.places.get(name);
    const [depth] = this.places.get(name) ?? [fixed.depth];
    return fixed.at.map((from, axis) => from + depth * fixed.way[axis]);
  }

  ends(pair) {
    return pair.split(" ").map((name) => this.at(name));
  }

  changed(change) {
    const copy = new Drawing(this.fixed, new Map(this.places), new Set(this.members));
    change(copy);
    return copy;
  }

  // A fixed node goes as near to the point as its line allows.
  placing(name, point) {
    const { at, way, most } = this.fixed.get(name) ?? {};
    if (!at) return this.changed(({ places }) => places.set(name, point.map(Math.round)));
    if (most === null) return this;
    const depth = (point[0] - at[0]) * way[0] + (point[1] - at[1]) * way[1];
    return this.changed(({ places }) => places.set(name, [Math.round(Math.max(10, Math.min(depth, most - 10)))]));
  }

  joining(a, b) {
    return this.changed(({ members }) => members.add(pairOf(a, b)));
  }

  splitting(pair, name) {
    return pair.split(" ").reduce((drawing, end) => drawing.joining(end, name), this.without(pair));
  }

  // A node takes its members with it. A fixed one stays.
  without(part) {
    return this.changed(({ places, members }) => {
      places.delete(part);
      for (const pair of this.members) if (pair === part || pair.split(" ").includes(part)) members.delete(pair);
    });
  }
}
