// Steps through the traces on a page. stepper.py writes the finished table, and describes the data.
"use strict";

const PAUSE = 900; // milliseconds between steps while playing
const KEYS = {
  ArrowRight: "next", PageDown: "next", " ": "next", ArrowLeft: "back", PageUp: "back",
  Home: "first", End: "last", p: "play", s: "skip",
};

/** Scroll a pane, and never the page, until an element is in view. */
function reveal(element, pane) {
  const inner = element.getBoundingClientRect(), outer = pane.getBoundingClientRect();
  const shift = (before, after) => (before < 12 ? before - 40 : after > -12 ? Math.min(after + 40, before - 12) : 0);
  pane.scrollTop += shift(inner.top - outer.top, inner.bottom - outer.bottom);
  pane.scrollLeft += shift(inner.left - outer.left, inner.right - outer.right);
}

function stepper(root, keepsAddress) {
  const one = (selector) => root.querySelector(selector);
  const all = (selector) => [...root.querySelectorAll(selector)];
  const data = JSON.parse(one("script").textContent);
  const steps = data.steps;
  const parts = all("[data-step]"), words = all(".input li"), subnets = all(".subnet");
  const madeAt = new Map(parts.map((part) => [Number(part.dataset.step), part])); // A value wins over its bucket.
  const arcs = new Map(all("[data-arc]").map((arc) => [Number(arc.dataset.arc), arc]));
  const slider = one("[type=range]"), skip = one("[type=checkbox]");
  let now = 0, timer = null, addressing = null;

  function showInput(step) {
    words.forEach((word, place) => {
      word.classList.toggle("read", place < step.position);
      word.classList.toggle("taken", step.start <= place && place < step.position);
      word.classList.toggle("here", place === step.position);
    });
    reveal(words[step.position], one(".input"));
  }

  function showArc(step) {
    const stack = [];
    for (let push = step.push; push; push = data.pushes[push].caller) stack.unshift(`${push} ${data.pushes[push].category}`);
    one(".stack").textContent = "in PUSH " + (stack.length > 5 ? ["…", ...stack.slice(-4)] : stack).join(" › ");
    for (const subnet of subnets) subnet.hidden = subnet.dataset.subnet !== data.pushes[step.push].category;
    one(".active")?.classList.remove("active");
    const arc = arcs.get(step.arc);
    if (!arc) return;
    arc.classList.add("active");
    arc.parentNode.append(arc); // Drawn last, over the lines that it shares with other arcs.
    reveal(arc.querySelector("text"), one(".network .pane"));
  }

  function showTable(step) {
    for (const part of parts) {
      const toCome = part.dataset.step > now;
      if (part.hidden !== toCome) part.hidden = toCome;
    }
    for (const part of all(".current")) part.classList.remove("current");
    const part = madeAt.get(step.shows);
    part.classList.add("current");
    part.closest(".push").classList.add("current");
    reveal(part.querySelector("h3") ?? part, one(".recall .pane"));
    const count = (selector) => all(`${selector}:not([hidden])`).length;
    one(".tally").textContent = `buckets: ${count(".bucket")} · POPped: ${count(".value:not(.refused)")}`
      + ` · refused: ${count(".value.refused")}`;
  }

  function go(target) {
    now = Math.max(0, Math.min(Math.trunc(target) || 0, steps.length - 1));
    const step = steps[now], atEnd = now === steps.length - 1;
    one(".kind").textContent = one(".kind").dataset.kind = step.kind;
    one(".results").hidden = !atEnd;
    one(".network").hidden = atEnd || !arcs.size;
    one(".says").textContent = step.says;
    one("output").textContent = `${now + 1} / ${steps.length}`;
    slider.value = now + 1;
    for (const [name, stuck] of [["first", !now], ["back", !now], ["next", atEnd], ["last", atEnd]]) {
      one(`[data-do=${name}]`).setAttribute("aria-disabled", stuck);
    }
    showInput(step);
    showArc(step);
    showTable(step);
    if (atEnd) pause();
    clearTimeout(addressing); // Browsers refuse changes of address that come too often.
    if (keepsAddress) addressing = setTimeout(() => history.replaceState(null, "", `#${now + 1}`), 300);
  }

  function move(by) {
    let target = now + by;
    while (skip.checked && steps[target]?.kind === "ARC") target += by;
    go(target);
  }

  function pause() {
    clearInterval(timer);
    timer = null;
    one("[data-do=play]").textContent = "Play";
  }

  function play() {
    if (now === steps.length - 1) go(0);
    timer = setInterval(() => move(1), PAUSE);
    one("[data-do=play]").textContent = "Pause";
  }

  const actions = {
    first: () => go(0), back: () => move(-1), next: () => move(1), last: () => go(steps.length - 1),
    play: () => (timer ? pause() : play()), skip: () => (skip.checked = !skip.checked),
  };
  root.addEventListener("click", (event) => {
    const button = event.target.closest("[data-do]"), part = event.target.closest("[data-step], [data-goes]");
    if (button) actions[button.dataset.do]();
    else if (part && getSelection().isCollapsed) go(Number(part.dataset.step ?? part.dataset.goes));
    if (event.detail) document.activeElement.blur(); // After a click of the mouse, the space bar still means next.
  });
  slider.addEventListener("input", () => go(slider.value - 1));
  for (const svg of all(".subnet svg")) svg.style.setProperty("--width", svg.getAttribute("width"));
  const goToAddress = () => go(keepsAddress ? location.hash.slice(1) - 1 : 0);
  if (keepsAddress) addEventListener("hashchange", goToAddress);
  goToAddress();
  return { root, actions };
}

const roots = [...document.querySelectorAll(".stepper")];
const steppers = roots.map((root) => stepper(root, roots.length === 1 && window === top));

// The keys work the trace that is most in view.
addEventListener("keydown", (event) => {
  const action = KEYS[event.key.length === 1 ? event.key.toLowerCase() : event.key];
  const pressesControl = event.key === " " && event.target.matches?.("button, [type=checkbox]");
  if (!action || pressesControl || event.altKey || event.ctrlKey || event.metaKey || !steppers.length) return;
  const distance = ({ root }) => Math.abs(root.getBoundingClientRect().top);
  steppers.reduce((nearest, other) => (distance(other) < distance(nearest) ? other : nearest)).actions[action]();
  event.preventDefault();
});
