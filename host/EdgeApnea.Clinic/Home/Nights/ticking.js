// Ticks many nights with few clicks, and shows what can be done with them.

import { all, one } from "./dom.js";

const list = one("form.list");
const boxes = /** @type {HTMLInputElement[]} */ (all("input[type=checkbox]", list));
const between = one("[data-ticks=between]", list);
const nights = (/** @type {number} */ count) => count === 1 ? "1 night" : `${count} nights`;

/** Those that are not ticked, between the first and the last that are. */
function gaps() {
  const ticked = boxes.flatMap((box, place) => box.checked ? [place] : []);
  return boxes.slice(ticked[0] ?? 0, ticked.at(-1) ?? 0).filter((box) => !box.checked);
}

function show() {
  const count = boxes.filter((box) => box.checked).length;
  one("[role=status]", list).textContent = count > 0 ? `${nights(count)} ticked` : "";
  list.classList.toggle("ticked", count > 0);
  between.hidden = gaps().length === 0;
  between.textContent = `Also tick the ${nights(gaps().length)} between`;
}

for (const button of all("[data-ticks]", list)) {
  button.addEventListener("click", () => {
    for (const box of button === between ? gaps() : boxes) {
      box.checked = button.dataset.ticks !== "none";
    }
    show();
    if (button === between) {
      one("button.primary", list).focus();
    }
  });
}

list.addEventListener("change", show);

// A browser that goes back to the page restores its ticks.
addEventListener("pageshow", show);
