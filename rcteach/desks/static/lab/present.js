// A lab that fills a projector. The answer can be held back, and the calculation is shown a step at a time.

import { h, setHtml } from "../dom.js";
import { Fit, fitStep } from "./fit.js";

// Returns the function that starts presenting.
export function offerPresenting(lab, signal) {
  const { el, words, session, controls, findings } = lab;
  let [slider, step, alone] = [0, 0, -1];
  const on = (name) => el.classList.contains(`rc-${name}`);
  const toggles = {};
  const flip = (name, to = !on(name)) => {
    el.classList.toggle(`rc-${name}`, to);
    toggles[name].ariaPressed = to;
    if (name === "with-more" && to) controls.more.open = true;
    if (name === "with-verdict") ask(!to);
    show();
  };
  const ask = (asking) => {
    lab.asking = asking;
    lab.show();
  };
  for (const [name, word] of [["with-verdict", "verdict"], ["with-steps", "steps"], ["with-more", "details"]]) {
    toggles[name] = lab.button(name, () => flip(name), words[word]);
  }
  const [line, count] = [h(".rc-steps"), h("span")];
  const turn = (by) => {
    step += on("with-steps") ? by : 0;
    flip("with-steps", true);
  };
  const arrow = (by, sign, title) => h("button", { type: "button", title, "aria-label": title, onclick: () => turn(by) }, sign);
  const strip = h(".rc-strip", {}, line, h("div", {}, arrow(-1, "‹", words.back), count, arrow(1, "›", words.next)));
  const drawer = h(".rc-drawer", { tabindex: 0 });
  const leave = lab.button("leave", () => present(false), words.close);
  const enter = lab.button("present", () => present(true, true));
  enter.title = words.keys;
  lab.tools.append(enter, h("span.rc-while-presenting", {}, Object.values(toggles), leave));
  const fit = new Fit(lab.figure, words, (index) => enlarge(index));
  let fitted = null;
  findings.steps.after(fit.el, strip, drawer);
  drawer.append(h("p.rc-caveat", {}, words.keys));

  function show() {
    if (!on("presenting")) return;
    const { view } = session;
    const steps = view.steps.filter((html) => html.startsWith("<div"));
    if (steps.length) step = Math.max(0, Math.min(step, steps.length - 1));
    setHtml(line, steps[step] ?? "");
    if (on("with-steps")) fitStep(line);
    count.textContent = steps.length ? `${step + 1}/${steps.length}` : "";
    toggles["with-more"].dataset.warnings = lab.asking ? 0 : view.warnings.length;
    const enlarged = lab.figure.views[alone];
    for (const each of lab.figure.views) each.el.classList.toggle("rc-alone", each === enlarged);
    const contents = lab.figure.views.map(({ panel, key }) => [panel.id, panel.span, panel.height, key.textContent]);
    const room = [innerWidth, innerHeight, controls.main.offsetHeight, findings.verdict.offsetHeight, on("with-steps")];
    room.push(el.querySelector(".rc-challenge")?.offsetHeight);
    const shape = JSON.stringify([contents, room, alone, lab.asking]);
    if (shape !== fitted) fit.arrange(enlarged);
    fitted = shape;
    slider = Math.min(slider, Math.max(controls.sliders.length - 1, 0));
    for (const control of controls.all) control.el.classList.toggle("rc-current", control === controls.sliders[slider]);
  }

  function present(yes, fullscreen = false) {
    if (yes === on("presenting")) return;
    el.parentElement.style.minHeight = yes ? `${el.offsetHeight}px` : "";
    el.classList.toggle("rc-presenting", yes);
    document.documentElement.style.overflow = yes ? "hidden" : "";
    // A popover lies over the whole page, even where an ancestor would confine a fixed element.
    el.popover = yes ? "manual" : null;
    if (yes) {
      alone = -1;
      el.showPopover?.();
      drawer.prepend(controls.more, findings.notes);
      for (const name in toggles) flip(name, name === "with-verdict");
      if (fullscreen) document.documentElement.requestFullscreen?.().catch(() => {});
      controls.sliders[slider]?.slider.focus();
    } else {
      lab.notice.after(controls.more);
      (el.querySelector(".rc-challenges") ?? findings.steps).before(findings.notes);
      controls.more.open = false;
      fit.clear();
      fitted = null;
      ask(false);
      if (document.fullscreenElement && !document.querySelector(".book-slide")) document.exitFullscreen();
      enter.focus();
    }
  }

  const choose = (by) => {
    slider = (slider + by + controls.sliders.length) % controls.sliders.length || 0;
    controls.sliders[slider]?.slider.focus();
  };
  const enlarge = (index) => {
    alone = index === alone ? -1 : index;
    show();
  };
  lab.figure.el.addEventListener("click", ({ target }) => {
    if (target.closest("figcaption")) enlarge(lab.figure.views.findIndex((each) => each.el.contains(target)));
  });
  const keys = {
    ArrowLeft: (event) => controls.sliders[slider]?.nudge(event.shiftKey ? -10 : -1),
    ArrowRight: (event) => controls.sliders[slider]?.nudge(event.shiftKey ? 10 : 1),
    ArrowUp: () => choose(-1),
    ArrowDown: () => choose(1),
    Space: () => controls.sliders[slider]?.toggle(),
    KeyV: () => flip("with-verdict"),
    KeyC: () => flip("with-steps"),
    PageUp: () => turn(-1),
    PageDown: () => turn(1),
    Escape: () => present(false),
  };
  for (let n = 0; n < 10; n++) keys[`Digit${n}`] = keys[`Numpad${n}`] = () => enlarge(n - 1);
  // A box has the keys until Enter, and a list or a ring has the arrows only if Tab led to it. A clicker always works.
  let tabbed = false;
  const isBox = (target) => target.matches('input[type="text"]:not([readonly])');
  const keepsKey = ({ target, code }) => {
    if (isBox(target)) return !["Escape", "PageUp", "PageDown"].includes(code);
    return tabbed && target.matches("select, .rc-handle") && /^(Arrow|Space)/.test(code);
  };
  const takeKeysBack = (from) => {
    from.blur();
    controls.sliders[slider]?.slider.focus({ preventScroll: true });
  };
  el.addEventListener("pointerdown", () => (tabbed = false), true);
  el.addEventListener("change", ({ target }) => {
    const used = isBox(target) || (target.matches("select") && !tabbed);
    if (on("presenting") && used && target === document.activeElement) takeKeysBack(target);
  });
  document.addEventListener("keydown", (event) => {
    const busy = event.ctrlKey || event.metaKey || event.altKey || el.querySelector("dialog[open]");
    if (!on("presenting") || busy) return;
    tabbed ||= event.key === "Tab";
    if (event.key === "Enter" && isBox(event.target)) takeKeysBack(event.target);
    if (!keys[event.code] || keepsKey(event)) return;
    event.preventDefault();
    event.stopPropagation();
    if (isBox(event.target) || event.target.matches("select")) takeKeysBack(event.target);
    keys[event.code](event);
  }, { signal, capture: true });
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || present(false), { signal });
  controls.main.addEventListener("focusin", ({ target }) => {
    const index = controls.sliders.findIndex((control) => control.el.contains(target));
    if (index >= 0) slider = index;
    show();
  });
  session.addEventListener("view", show);
  addEventListener("resize", show, { signal });
  // For a lecture, which goes on to its next slide when there is no step to turn to.
  lab.present = (yes) => {
    step = 0;
    present(yes);
  };
  lab.turn = (by) => {
    const last = session.view.steps.filter((html) => html.startsWith("<div")).length - 1;
    const more = on("with-steps") ? step + by >= 0 && step + by <= last : by > 0 && last >= 0;
    if (more) turn(by);
    return more;
  };
  return () => present(true);
}
