// The rule editor: a text area with line numbers, and the place of a mistake.

const area = document.getElementById("rules");
const lines = document.getElementById("lines");
const button = document.getElementById("fault");
let fault = null;

function number() {
  const count = area.value.split("\n").length;
  while (lines.children.length > count) lines.lastChild.remove();
  for (let line = lines.children.length + 1; line <= count; line++) {
    lines.appendChild(document.createElement("div")).textContent = line;
  }
  lines.scrollTop = area.scrollTop;
}

function goToFault() {
  const before = area.value.split("\n").slice(0, fault.line);
  const line = before.pop();
  const lead = [...line].slice(0, (fault.column ?? 1) - 1).join(""); // Python counts 𝒫 as one, and JavaScript as two.
  const start = before.reduce((length, each) => length + each.length + 1, lead.length);
  document.querySelector("[name=view][value=rules]").click();
  area.focus();
  area.setSelectionRange(start, start + line.slice(lead.length).match(/^(\w+|.?)/u)[0].length);
  area.scrollTop = before.length * lines.firstChild.getBoundingClientRect().height - area.clientHeight / 2;
  area.scrollLeft = lead.length * 0.6 * parseFloat(getComputedStyle(area).fontSize) - area.clientWidth / 2;
}

export const text = () => area.value;

export function setText(value) {
  if (area.value !== value) area.value = value;
  number();
}

/** Mark a `{line, column, message}`, or nothing. */
export function markFault(found) {
  fault = found;
  lines.querySelector(".faulty")?.classList.remove("faulty");
  if (fault) lines.children[fault.line - 1]?.classList.add("faulty");
  area.style.setProperty("--fault", fault?.line ?? "");
  area.setAttribute("aria-invalid", Boolean(fault));
  button.hidden = !fault;
  button.textContent = fault?.message ?? "";
}

area.addEventListener("input", number);
area.addEventListener("scroll", () => (lines.scrollTop = area.scrollTop));
button.addEventListener("click", goToFault);
document.getElementById("save").addEventListener("click", () => {
  const href = URL.createObjectURL(new Blob([area.value], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: "edited.rules" }).click();
});
