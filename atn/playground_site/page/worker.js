// Runs Python away from the page, which stays responsive. runner.js is the other end.
import createPyodideModule from "./pyodide/pyodide.asm.js";
import { loadPyodide } from "./pyodide/pyodide.js";
import settings from "./settings.js";

const HOME = "/playground";
const STACK = 128 * 1024; // Chromium’s own overflows when Python has used about 200 KB.
const WHAT = { z3: "the prover", networkx: "the graph library", nltk: "NLTK’s notation" };
const beside = (name) => new URL(name, import.meta.url).href;
const announce = (status, progress) => postMessage({ update: { status, progress } });
const giveUp = (broken, error) => postMessage({ broken, cause: String(error.message ?? error).trim().split("\n").at(-1) });

function checked(response) {
  if (!response.ok) throw new Error(`${response.url}: error ${response.status}`);
  return response;
}

// Pyodide's loader shows no progress, needs the server to know the type of .wasm, and waits for ever if this step fails.
WebAssembly.instantiateStreaming = async (response, imports) => {
  try {
    let bytes = 0;
    const counter = new TransformStream({
      transform(chunk, output) {
        announce("Downloading Python…", (bytes += chunk.length) / settings.runtimeBytes);
        output.enqueue(chunk);
      },
    });
    const binary = await new Response(checked(await response).body.pipeThrough(counter)).arrayBuffer();
    announce("Starting Python…");
    return await WebAssembly.instantiate(binary, imports);
  } catch (error) {
    giveUp("start", error);
    throw error;
  }
};

/** Python's `import` cannot wait for a promise, so this blocks. A worker may. */
function fetchWheel(module) {
  postMessage({ loading: true });
  announce(`Loading ${WHAT[module]}…`);
  const request = new XMLHttpRequest();
  request.open("GET", beside(settings.wheels[module]), false);
  request.responseType = "arraybuffer";
  try {
    request.send();
  } catch {
    // With no connection there is no wheel, which Python reports.
  }
  postMessage({ loading: false });
  return new Uint8Array(request.response ?? 0);
}

/** A browser's stack is far smaller than Python believes, and to overflow it is fatal. So Python is told of a smaller
 * one. That leaves one way to overflow it, which `runner.js` recovers from: freeing a chain of thousands of objects. */
function guardStack({ _module: c }) {
  c._PyUnstable_ThreadState_SetStackProtection(c._PyThreadState_Get(), c._emscripten_stack_get_base() - STACK, STACK);
}

async function start() {
  const [python, sources] = await Promise.all([
    loadPyodide({ indexURL: beside("pyodide/"), createPyodideModule, env: { PYTHONDONTWRITEBYTECODE: "1" } }),
    fetch(beside("atn.zip")).then((response) => checked(response).arrayBuffer()),
  ]);
  guardStack(python);
  python.unpackArchive(sources, "zip");
  const wheels = python.pyimport("atn.playground_site.worker.wheels");
  wheels.install(python.toPy(Object.keys(settings.wheels)), (module) => python.toPy(fetchWheel(module)), `${HOME}/wheels`);
  const { answer } = python.pyimport("atn.playground_site.worker.answering");
  postMessage({ loading: false, startedIn: performance.now() });
  return answer;
}

const started = start().catch((error) => giveUp("start", error));
let newest = 0;

/** Let any message that has come be heard. A timer would do, but it is slowed in a tab that is out of view. */
function pause() {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

async function work(answer, number, request) {
  const report = (update) => postMessage({ number, update });
  const updates = answer(JSON.stringify(request), `${HOME}/grammars`, (progress) => report({ progress }));
  for (const update of updates) {
    report(JSON.parse(update));
    await pause();
    if (number !== newest) break;
  }
  updates.destroy();
  report({ done: true });
}

onmessage = async ({ data: { number, request } }) => {
  newest = number;
  postMessage({ heard: number });
  const answer = await started;
  await pause();
  if (!answer || !request || number !== newest) return;
  work(answer, number, request).catch((error) => giveUp(/call stack|recursion/i.test(error.message) ? "stack" : "crash", error));
};
