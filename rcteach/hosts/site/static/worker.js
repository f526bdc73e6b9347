// The worker that holds Python. Its first message starts it; each later one is answered by inside.py, in turn.

import { DownloadError, expanded, pause } from "./download.js";

const START = `
from rcteach.hosts.site.inside import Worker
Worker
`;
const NOWHERE = "https://python.invalid/"; // what Pyodide asks of this address is answered from memory

let pyodide, inside, setup;

// See `bundle` in bundles.py.
function unpack(buffer) {
  const { FS } = pyodide;
  const bytes = new Uint8Array(buffer);
  let at = bytes.indexOf(10) + 1;
  const folders = new Set();
  for (const [name, size] of JSON.parse(new TextDecoder().decode(bytes.subarray(0, at)))) {
    const path = `${setup.library}/${name}`;
    const folder = path.slice(0, path.lastIndexOf("/"));
    if (!folders.has(folder)) FS.mkdirTree(folder);
    folders.add(folder);
    FS.writeFile(path, bytes.subarray(at, (at += size)), { canOwn: true });
  }
}

// What Python cannot start without is asked for until it comes.
function downloads({ loader, glue, wasm, stdlib, start }) {
  const all = [loader, glue, wasm, stdlib, ...start];
  const come = all.map(() => 0);
  const total = all.reduce((sum, { size }) => sum + size, 0);
  return all.map(async ({ url }, index) => {
    const count = (bytes) => {
      come[index] = bytes;
      postMessage({ progress: come.reduce((a, b) => a + b) / total });
    };
    for (let wait = 2000; ; wait = Math.min(2 * wait, 15000)) {
      try {
        return await expanded(url, count);
      } catch {
        postMessage({ stalled: true });
        await pause(wait);
      }
    }
  });
}

// From memory, so that the type which the host gives a file does not matter.
const imported = async (source) => import(URL.createObjectURL(new Blob([await source], { type: "text/javascript" })));

async function start() {
  const [loader, glue, wasm, stdlib, ...bundles] = downloads(setup);
  const compiled = wasm.then((bytes) => WebAssembly.compile(bytes));
  compiled.catch(() => {}); // it is reported below
  const network = self.fetch.bind(self);
  self.fetch = async (url, options) => {
    if (!String(url).startsWith(NOWHERE)) return network(url, options);
    return new Response(String(url).endsWith(".zip") ? await stdlib : null);
  };
  // Pyodide would only log a failure here, and then wait for ever.
  const refused = new Promise((_, reject) => {
    WebAssembly.instantiateStreaming = async (_response, imports) => {
      const made = compiled.then(async (module) => ({ module, instance: await WebAssembly.instantiate(module, imports) }));
      return new Promise((resolve) => made.then(resolve, reject));
    };
  });
  const [{ loadPyodide }, { default: createPyodideModule }] = await Promise.all([imported(loader), imported(glue)]);
  const env = { PYTHONDONTWRITEBYTECODE: "1" };
  const options = { indexURL: NOWHERE, packageBaseUrl: NOWHERE, lockFileContents: setup.lock, createPyodideModule, env };
  pyodide = await Promise.race([refused, loadPyodide(options)]);
  for (const bundle of bundles) unpack(await bundle);
  const later = setup.later.flatMap(({ modules }) => modules);
  inside = pyodide.runPython(`import importlib; importlib.invalidate_caches()${START}`)(JSON.stringify({ ...setup.course, later }));
}

async function answer({ message, files }) {
  for (;;) {
    const taken = inside.take(message, files);
    const [text, returned] = taken.toJs();
    taken.destroy();
    if (!text.startsWith('{"needs"')) return { text, files: returned };
    const { needs } = JSON.parse(text);
    const { url, modules } = setup.later.find((bundle) => bundle.modules.includes(needs));
    unpack(await expanded(url));
    inside.arrived(modules);
  }
}

async function take(data) {
  try {
    if (data.setup) {
      ({ setup } = data);
      await start();
      postMessage({ id: data.id, text: "{}" });
    } else postMessage({ id: data.id, ...(await answer(data)) });
  } catch (error) {
    if (error instanceof DownloadError) postMessage({ id: data.id, text: '{"missing":true}' });
    else postMessage({ broken: String(error?.message ?? error) });
  }
}

let turn = Promise.resolve();
onmessage = ({ data }) => (turn = turn.then(() => take(data)));
