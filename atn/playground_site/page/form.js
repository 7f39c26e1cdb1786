// The state of the page, as its controls hold it. A state has only what differs from the default.
import * as editor from "./editor.js";
import settings from "./settings.js";

export const form = document.querySelector("form");
const controls = form.elements;
const DEFAULTS = Object.fromEntries(new FormData(form));
const drafts = {}; // The edits of each grammar, while the other is chosen.
let grammar = DEFAULTS.grammar;
let unseen = {}; // What has no control, such as how many readings are shown.

export function read() {
  const state = Object.fromEntries([...new FormData(form)].filter(([name, value]) => value !== DEFAULTS[name]));
  const rules = editor.text() === settings.rules[grammar] ? {} : { rules: editor.text() };
  return { ...state, ...unseen, ...rules };
}

/** A link may have been made by hand or cut short. A choice that the page does not offer becomes the default. */
export function write(state) {
  for (const [name, standard] of Object.entries(DEFAULTS)) {
    controls[name].value = standard;
    if (name in state) controls[name].value = state[name];
    if (!controls[name].value) controls[name].value = standard;
  }
  unseen = Object.fromEntries(["readings", "shown"].filter((name) => state[name]).map((name) => [name, state[name]]));
  grammar = controls.grammar.value;
  editor.setText(state.rules ?? settings.rules[grammar]);
  arrange();
}

/** Show the parts of the page that the state calls for. */
export function arrange() {
  const view = (document.body.dataset.view = controls.view.value);
  for (const section of form.querySelectorAll("[data-view]")) section.hidden = section.dataset.view !== view;
  document.getElementById("edited").hidden = !("rules" in read());
  document.title = [controls.sentence.value.trim().slice(0, 80), "Montague playground"].filter(Boolean).join(" · ");
}

controls.grammar.addEventListener("change", () => {
  drafts[grammar] = editor.text();
  grammar = controls.grammar.value;
  editor.setText(drafts[grammar] ?? settings.rules[grammar]);
});
controls.sentence.addEventListener("input", () => (unseen = {}));
