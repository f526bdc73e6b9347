import js from "@eslint/js";
import globals from "globals";

// The scripts of the first release are not linted. Never add to this list.
const FIRST_RELEASE = [
  "rcteach/desks/static/dom.js",
  "rcteach/desks/static/export/export.js",
  "rcteach/desks/static/figure.js",
  "rcteach/desks/static/handles.js",
  "rcteach/desks/static/kernel.js",
  "rcteach/desks/static/lab/controls.js",
  "rcteach/desks/static/lab/findings.js",
  "rcteach/desks/static/lab/lab.js",
  "rcteach/desks/static/lab/memory.js",
  "rcteach/desks/static/lab/player.js",
  "rcteach/desks/static/lab/present.js",
  "rcteach/desks/static/lab/session.js",
  "rcteach/desks/static/lab/share.js",
  "rcteach/desks/static/lab/upload.js",
  "rcteach/desks/static/lab/widget.js",
  "rcteach/desks/static/labels.js",
  "rcteach/desks/static/marks.js",
  "rcteach/desks/static/practice/card.js",
  "rcteach/desks/static/practice/overview.js",
  "rcteach/desks/static/practice/part.js",
  "rcteach/desks/static/practice/place.js",
  "rcteach/desks/static/practice/practice.js",
  "rcteach/desks/static/practice/record.js",
  "rcteach/desks/static/practice/store.js",
  "rcteach/desks/static/practice/widget.js",
  "rcteach/hosts/server/static/old-phones.js",
  "rcteach/hosts/server/static/page.js",
];

export default [
  { ignores: [".venv/", ".uv/", "dist/", ...FIRST_RELEASE] },
  js.configs.recommended,
  { languageOptions: { globals: globals.browser } },
];
