// Points on a plot that the reader drags, or moves with the arrow keys. Each moves one or two of the lab's sliders,
// or types its place in an input. A handle with a second corner is a part of the drawing to tap.

import { fill, h } from "./dom.js";

const HANDLE_KEYS = { ArrowLeft: ["across", -1], ArrowRight: ["across", 1], ArrowDown: ["up", -1], ArrowUp: ["up", 1] };

export class Handles {
  el = h(".rc-handles");

  // `sliders` has value(name), moveTo(name, value), set(name, value) and nudge(name, steps), with values in N and mm.
  constructor(sliders) {
    this.sliders = sliders;
  }

  make() {
    const button = h("button.rc-handle", { type: "button" });
    let start = null;
    button.onpointerdown = (event) => {
      const { across, up } = button.handle;
      const values = [across, up].map((link) => link && this.sliders.value(link[0]));
      start = { x: event.clientX, y: event.clientY, values, links: [across, up], frame: this.frame, handle: button.handle };
      button.setPointerCapture(event.pointerId);
    };
    button.onpointermove = (event) => {
      if (!start) return;
      const { x, y } = start.frame;
      const moved = [(event.clientX - start.x) / (x(1) - x(0)), (event.clientY - start.y) / (y(1) - y(0))];
      if (start.handle.types) this.type(start.handle, moved);
      start.links.forEach((link, i) => link && this.sliders.moveTo(link[0], start.values[i] + moved[i] * link[1]));
    };
    button.onlostpointercapture = () => (start = null);
    button.onclick = () => Object.entries(button.handle.sets ?? {}).forEach(([name, value]) => this.sliders.set(name, value));
    button.onkeydown = (event) => {
      if (button.handle.sets && event.key === " ") return event.stopPropagation();
      const [way, sign] = HANDLE_KEYS[event.key] ?? [];
      const link = button.handle[way];
      const { types, step } = button.handle;
      if (!link && !(way && types)) return;
      event.preventDefault();
      event.stopPropagation();
      if (types) return this.type(button.handle, way === "up" ? [0, sign * step] : [sign * step, 0]);
      this.sliders.nudge(link[0], sign * Math.sign(link[1]));
    };
    return button;
  }

  type({ x, y, step, types: [name, text] }, moved) {
    const [across, up] = [x, y].map((from, i) => +(from + Math.round(moved[i] / step) * step).toFixed(2));
    this.sliders.set(name, text.replaceAll("{x}", across).replaceAll("{y}", up));
  }

  // Returns the boxes that the handles cover.
  show(handles, frame) {
    this.frame = frame;
    const boxes = [];
    fill(this.el, this.sliders ? handles : [], () => this.make(), (button, handle) => {
      const [x, y] = [frame.x(handle.x), frame.y(handle.y)];
      button.handle = handle;
      button.title = button.ariaLabel = handle.title;
      button.className = handle.sets ? "rc-tap" : "rc-handle";
      button.ariaPressed = handle.on ?? null;
      button.style.cssText = "";
      if (handle.sets) {
        const [across, down] = [frame.x(handle.to[0]), frame.y(handle.to[1])];
        button.style.cssText = `left:${(x + across) / 2}px;top:${(y + down) / 2}px;width:${Math.abs(across - x)}px;height:${Math.abs(down - y)}px`;
        return;
      }
      button.style.transform = `translate(${x}px, ${y}px)`;
      button.style.cursor = handle.types || (handle.across && handle.up) ? "move" : handle.up ? "ns-resize" : "ew-resize";
      boxes.push({ x: x - 7, y: y - 8, w: 14, h: 16 });
    });
    return boxes;
  }
}
