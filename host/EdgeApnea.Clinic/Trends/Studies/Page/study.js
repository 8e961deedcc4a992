// Ticks a study's nights, and sends the ticked ones with the forms beside the list.

import { all, one } from "./dom.js";
import { watchSigning } from "./signing.js";

const boxes = /** @type {HTMLInputElement[]} */ (all("#nights td input"));
const everything = /** @type {HTMLInputElement} */ (one("#all"));
const ticked = () => boxes.filter((box) => box.checked);
let lastClicked = 0;

function showCount() {
  const count = ticked().length;
  everything.checked = count > 0 && count === boxes.length;
  everything.indeterminate = count > 0 && count < boxes.length;
  one("#ticked [role=status]").textContent = `${count} of ${boxes.length} ticked. Hold Shift to tick a run.`;
}

for (const [index, box] of boxes.entries()) {
  box.addEventListener("click", ({ shiftKey }) => {
    if (shiftKey) {
      for (const between of boxes.slice(Math.min(lastClicked, index), Math.max(lastClicked, index) + 1)) {
        between.checked = box.checked;
      }
    }
    lastClicked = index;
    showCount();
  });
}

everything.addEventListener("change", () => {
  for (const box of boxes) {
    box.checked = everything.checked;
  }
  showCount();
});

for (const form of /** @type {HTMLFormElement[]} */ (all("#ticked form"))) {
  form.addEventListener("formdata", ({ formData }) => formData.set("nights", ticked().map((box) => box.value).join()));

  // A warning was about the nights that were ticked then.
  one("#nights > section").addEventListener("change", () => one(".problem", form).replaceChildren());
}

watchSigning();
