// Shows the worker's updates. Only `html` and `frame` are markup, in which Python has escaped all of a user's words.
import { markFault } from "./editor.js";

const [status, result, offers, stop] = ["status", "result", "offers", "stop"].map((id) => document.getElementById(id));
const bar = document.querySelector("progress");
const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

let keepsFolds = false;

export const isWorking = () => document.body.dataset.state === "working";

function setWorking(working) {
  if (!working && document.activeElement === stop) document.querySelector("[name=sentence]").focus();
  document.body.dataset.state = working ? "working" : "done";
  result.setAttribute("aria-busy", working);
  bar.hidden = stop.hidden = !working;
}

/** The last result stays, faded, so that the page does not jump. `isEdit` says that only the rules have changed. */
export function begin(isEdit = false) {
  keepsFolds = isEdit;
  setWorking(true);
  result.classList.add("stale");
  offers.replaceChildren();
  show({ status: "Working…" });
}

function replace(...parts) {
  result.classList.remove("stale");
  result.replaceChildren(...parts);
}

/** What the reader has unfolded stays so, when glosses arrive or a rule is edited. */
function showMarkup(html) {
  const folds = () => [...result.querySelectorAll("details")];
  const earlier = folds(), focused = earlier.findIndex((fold) => fold.contains(document.activeElement));
  replace(element("div", { innerHTML: html }));
  if (keepsFolds) {
    folds().forEach((fold, place) => (fold.open = earlier[place]?.open ?? fold.open));
    folds()[focused]?.querySelector("summary").focus();
  }
  keepsFolds = true;
}

function showFrame(page) {
  const frame = element("iframe", { title: "The parse, step by step" });
  frame.sandbox = "allow-scripts";
  frame.srcdoc = page;
  replace(frame);
}

export function show(update) {
  if (update.status) status.textContent = update.status;
  if (update.progress) bar.value = update.progress;
  else bar.removeAttribute("value");
  if ("html" in update) showMarkup(update.html);
  if (update.frame) showFrame(update.frame);
  if (update.problem) {
    if (result.classList.contains("stale")) replace();
    const tag = update.problem.endsWith("^") ? "pre" : "p"; // It points at a place in a formula.
    result.prepend(element(tag, { className: "problem", textContent: update.problem, role: "alert" }));
  }
  if (update.note) result.append(element("p", { className: "help", textContent: update.note }));
  if ("html" in update || update.frame || update.problem) markFault(update.fault);
  for (const [label, changes] of Object.entries(update.offers ?? {})) {
    offers.append(element("button", { type: "button", textContent: label, value: JSON.stringify(changes) }));
  }
  if (update.done) {
    if (result.classList.contains("stale")) replace();
    setWorking(false);
  }
}
