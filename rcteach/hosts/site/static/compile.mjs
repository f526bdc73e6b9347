// node compile.mjs RUNTIME JOB: runs JOB/job.py in the browser's Python. See bytecode.py.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { argv } from "node:process";
import { pathToFileURL } from "node:url";

const [runtime, job] = argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(runtime, "pyodide.mjs")));
const pyodide = await loadPyodide({ indexURL: runtime });
pyodide.mountNodeFS("/job", job);
pyodide.runPython(readFileSync(join(job, "job.py"), "utf8"));
