// Points on a plot that the reader drags, or moves with the arrow keys. Each moves one or two of the lab's sliders.

import { fill, h } from "./dom.js";

const HANDLE_KEYS = { ArrowLeft: ["across", -1], ArrowRight: ["across", 1], ArrowDown: ["up", -1], ArrowUp: ["up", 1] };

export class Handles {
  el = h(".rc-handles");

  // `sliders` has value(name), moveTo(name, value) and nudge(name, steps), with values in N and mm.
  constructor(sliders) {
    this.sliders = sliders;
  }

  make() {
    const button = h("button.rc-handle", { type: "button" });
    let start = null;
    button.onpointerdown = (event) => {
      const { across, up } = button.handle;
      const values = [across, up].map((link) => link && this.sliders.value(link[0]));
      start = { x: event.clientX, y: event.clientY, values, links: [across, up], frame: this.frame };
      button.setPointerCapture(event.pointerId);
    };
    button.onpointermove = (event) => {
      if (!start) return;
      const { x, y } = start.frame;
      const moved = [(event.clientX - start.x) / (x(1) - x(0)), (event.clientY - start.y) / (y(1) - y(0))];
      start.links.forEach((link, i) => link && this.sliders.moveTo(link[0], start.values[i] + moved[i] * link[1]));
    };
    button.onlostpointercapture = () => (start = null);
    button.onkeydown = (event) => {
      const [way, sign] = HANDLE_KEYS[event.key] ?? [];
      const link = button.handle[way];
      if (!link) return;
      event.preventDefault();
      event.stopPropagation();
      this.sliders.nudge(link[0], sign * Math.sign(link[1]));
    };
    return button;
  }

  // Returns the boxes that the handles cover.
  show(handles, frame) {
    this.frame = frame;
    const boxes = [];
    fill(this.el, this.sliders ? handles : [], () => this.make(), (button, handle) => {
      const [x, y] = [frame.x(handle.x), frame.y(handle.y)];
      button.handle = handle;
      button.title = button.ariaLabel = handle.title;
      button.style.transform = `translate(${x}px, ${y}px)`;
      button.style.cursor = handle.across && handle.up ? "move" : handle.up ? "ns-resize" : "ew-resize";
      boxes.push({ x: x - 7, y: y - 8, w: 14, h: 16 });
    });
    return boxes;
  }
}
