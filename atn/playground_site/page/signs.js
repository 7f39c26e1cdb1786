// Buttons that type the signs which a keyboard lacks. A row of them is one stop for Tab, and the arrow keys move in it.

for (const row of document.querySelectorAll(".signs")) {
  const field = document.getElementById(row.dataset.for);
  for (const sign of row.dataset.signs) {
    const button = Object.assign(document.createElement("button"), { type: "button", textContent: sign });
    button.tabIndex = row.firstChild ? -1 : 0;
    button.addEventListener("click", () => {
      field.focus();
      document.execCommand("insertText", false, sign); // Unlike a change of the value, this can be undone.
    });
    row.append(button);
  }
  row.addEventListener("keydown", ({ key, target }) => {
    ({ ArrowLeft: target.previousSibling, ArrowRight: target.nextSibling })[key]?.focus();
  });
}
