// Gives the worker one request at a time, and replaces a worker that has broken or will not stop.
//
// Python can be interrupted only through shared memory, which needs headers that a static host does not send. So the
// worker is told to drop its work at the next pause in it, and is ended if it has not done so in time.

const LEAST_PATIENCE = 2000, MOST_PATIENCE = 8000; // milliseconds

export class Runner {
  #report;
  #worker = null;
  #loading = false; // A new worker would only have to load the same again.
  #wanted = null; // The request whose updates are reported.
  #sent = 0;
  #heard = 0;
  #timer = null;
  #patience = LEAST_PATIENCE; // It is worth waiting as long as a new worker would take to start.

  /** `report` gets each update: see worker/answering.py. The last has `done`. */
  constructor(report) {
    this.#report = report;
    this.#start();
  }

  run(request) {
    this.#wanted = request;
    if (!this.#worker) this.#start();
    this.#send();
  }

  stop() {
    this.#wanted = null;
    if (this.#worker) this.#send();
  }

  #start() {
    this.#worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    this.#worker.onmessage = ({ data }) => this.#receive(data);
    this.#worker.onerror = (event) => this.#receive({ broken: "start", cause: event.message ?? "a script is missing" });
    this.#loading = true;
    this.#heard = this.#sent;
  }

  #end() {
    this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker.terminate();
    this.#worker = null;
    clearTimeout(this.#timer);
  }

  #send() {
    this.#worker.postMessage({ number: ++this.#sent, request: this.#wanted });
    this.#watch();
  }

  #watch() {
    clearTimeout(this.#timer);
    if (this.#heard === this.#sent || this.#loading) return;
    this.#timer = setTimeout(() => {
      this.#end();
      this.#start();
      this.#send();
    }, this.#patience);
  }

  #receive({ heard, loading, startedIn, broken, cause, number, update }) {
    if (broken) {
      const superseded = broken !== "start" && this.#heard !== this.#sent;
      this.#end();
      if (broken !== "start") this.#start();
      if (superseded) this.#send();
      else this.#receive({ update: { done: true, ...failure(broken, cause) } });
    } else if (update) {
      if (!this.#wanted || (number ?? this.#sent) !== this.#sent) return;
      if (update.done) this.#wanted = null;
      this.#report(update);
    } else {
      if (startedIn) this.#patience = Math.min(Math.max(startedIn, LEAST_PATIENCE), MOST_PATIENCE);
      this.#heard = heard ?? this.#heard;
      this.#loading = loading ?? this.#loading;
      this.#watch();
    }
  }
}

function failure(kind, cause) {
  const [status, problem] = {
    start: ["Python could not be started", `Check the connection and try again, or use a newer browser. (${cause})`],
    stack: ["Stopped at a limit", "A formula or a tree nests too deeply for a browser."],
    crash: ["Python stopped unexpectedly", `It has been started afresh. The cause: ${cause}`],
  }[kind];
  return { status, problem };
}
