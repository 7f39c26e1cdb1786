// Joins the form, the address, the worker and the result.
import { arrange, form, read, write } from "./form.js";
import { fromLink, toLink } from "./link.js";
import { begin, isWorking, show } from "./outcome.js";
import { Runner } from "./runner.js";
import "./signs.js";

const TYPING = 500; // milliseconds without a key, after which edited rules are tried
const runner = new Runner(show);
const on = (id, event, action) => document.getElementById(id).addEventListener(event, action);
let typing = null;
let addressed = Promise.resolve();

function run(isEdit = false) {
  clearTimeout(typing);
  arrange();
  begin(isEdit);
  runner.run(read());
}

function stop() {
  runner.stop();
  show({ status: "Stopped", done: true });
}

/** Put the state in the address. With "pushState", the browser's Back button undoes the change. */
function remember(how = "pushState") {
  const state = read();
  return (addressed = addressed.then(async () => {
    const link = await toLink({ sentence: "", ...state });
    if (link !== location.hash) history[how](null, "", link);
  }));
}

function change(state) {
  remember(); // Edits that are not yet in the address.
  write(state);
  remember();
  run();
}

async function follow() {
  const { state, damaged } = await fromLink(location.hash || document.querySelector("#examples a").hash);
  write(state);
  if (!damaged) return run();
  begin();
  runner.stop();
  const problem = "The rule file in this link is cut short or too long. Parse uses the original grammar.";
  show({ status: "The link is damaged", problem, done: true });
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  change(read());
});
form.addEventListener("change", ({ target }) => target.matches("select, [type=radio]") && change(read()));
on("rules", "input", () => {
  clearTimeout(typing);
  typing = setTimeout(() => {
    remember("replaceState");
    run(true);
  }, TYPING);
});
on("restore", "click", () => {
  const { rules, ...original } = read();
  change(original);
  form.elements.grammar.focus();
});
on("offers", "click", ({ target }) => {
  if (!target.value) return;
  change({ ...read(), ...JSON.parse(target.value) });
  form.querySelector("[name=view]:checked").focus({ preventScroll: true }); // The button itself is gone.
});
on("examples", "click", ({ target }) => target.closest("a")?.hash === location.hash && follow());
on("stop", "click", stop);
on("share", "click", async ({ target }) => {
  await remember();
  try {
    await navigator.clipboard.writeText(location.href);
    target.textContent = "Copied";
    setTimeout(() => (target.textContent = "Copy link"), 2000);
  } catch {
    prompt("Copy this link:", location.href); // Only a secure page has the clipboard.
  }
});
addEventListener("keydown", ({ key }) => key === "Escape" && isWorking() && stop());
addEventListener("hashchange", follow);
follow();
