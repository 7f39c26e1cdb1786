// Runs worker/precompiling.py on a site's two archives. Usage: node precompile.mjs PYODIDE_FOLDER SOURCES_ZIP
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [runtime, sources] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(runtime, "pyodide.mjs")));
const python = await loadPyodide({ indexURL: runtime, env: { PYTHONDONTWRITEBYTECODE: "1" } });
const archives = { "/tmp/sources.zip": sources, "/tmp/stdlib.zip": join(runtime, "python_stdlib.zip") };

python.unpackArchive(new Uint8Array(readFileSync(sources)), "zip");
for (const [inside, outside] of Object.entries(archives)) python.FS.writeFile(inside, readFileSync(outside));
python.pyimport("atn.playground_site.worker.precompiling").precompile(...Object.keys(archives));
for (const [inside, outside] of Object.entries(archives)) writeFileSync(outside, python.FS.readFile(inside));
