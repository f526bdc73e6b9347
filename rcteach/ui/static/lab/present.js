// A lab that fills a projector. The verdict can be held back, and the calculation is shown a step at a time.

import { h, setHtml } from "../dom.js";

// The rows of the figure share the screen as they share the page.
function rowsOf(panels) {
  const rows = [];
  let taken = 12;
  for (const { span, height } of panels) {
    if (taken + span > 12) [taken, rows[rows.length]] = [0, 0];
    taken += span;
    rows[rows.length - 1] = Math.max(rows.at(-1), height);
  }
  return rows.map((height) => `minmax(0, ${height}fr)`).join(" ");
}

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
    show();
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
  findings.steps.after(strip, drawer);
  drawer.append(h("p.rc-caveat", {}, words.keys));

  function show() {
    if (!on("presenting")) return;
    const { view } = session;
    const steps = view.steps.filter((html) => html.startsWith("<div"));
    if (steps.length) step = Math.max(0, Math.min(step, steps.length - 1));
    setHtml(line, steps[step] ?? "");
    count.textContent = steps.length ? `${step + 1}/${steps.length}` : "";
    toggles["with-more"].dataset.warnings = view.warnings.length;
    const enlarged = lab.figure.views[alone];
    for (const each of lab.figure.views) each.el.classList.toggle("rc-alone", each === enlarged);
    lab.figure.el.style.gridTemplateRows = enlarged ? "minmax(0, 1fr)" : rowsOf(view.panels);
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
      findings.steps.before(findings.notes);
      controls.more.open = false;
      lab.figure.el.style.gridTemplateRows = "";
      if (document.fullscreenElement) document.exitFullscreen();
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
  document.addEventListener("keydown", (event) => {
    const typing = event.code !== "Escape" && event.target.matches('input[type="text"], select, .rc-handle');
    const busy = typing || event.ctrlKey || event.metaKey || event.altKey || el.querySelector("dialog[open]");
    if (!on("presenting") || busy || !keys[event.code]) return;
    event.preventDefault();
    event.stopPropagation();
    keys[event.code](event);
  }, { signal, capture: true });
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || present(false), { signal });
  controls.main.addEventListener("focusin", ({ target }) => {
    const index = controls.sliders.findIndex((control) => control.el.contains(target));
    if (index >= 0) slider = index;
    show();
  });
  session.addEventListener("view", show);
  return () => present(true);
}
