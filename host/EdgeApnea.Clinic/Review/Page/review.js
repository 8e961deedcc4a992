// Ties the review page's buttons and keys to what they do.

import { all, one, showingFailure } from "./dom.js";
import * as night from "./night.js";
import { watchSigning } from "./signing.js";
import { move, plot, position, redraw, showViewer, start, toFlag } from "./viewer.js";

/** @type {Record<string, (extend: boolean) => void>} By a button's data-move, or by a key in lower case. */
const moves = {
  back: () => position.turn(-1),
  on: () => position.turn(1),
  "previous-flag": () => toFlag(-1),
  "next-flag": () => toFlag(1),
  p: () => toFlag(-1),
  n: () => toFlag(1),
  arrowleft: (extend) => position.select(position.cursor - 1, extend),
  arrowright: (extend) => position.select(position.cursor + 1, extend),
  pageup: (extend) => position.turn(-1, extend),
  pagedown: (extend) => position.turn(1, extend),
  home: (extend) => position.select(0, extend),
  end: (extend) => position.select(position.slots - 1, extend),
  f: () => all("#fetching:not([hidden]) [value=window]")[0]?.click(),
  "+": () => position.stepZoom(true),
  "=": () => position.stepZoom(true),
  "-": () => position.stepZoom(false),
};

/**
 * @param {string} edit As Edit.cs names it, or "undo".
 * @param {boolean} byKey A stage's key also goes on to the next epoch, as scorers expect.
 */
function correct(edit, byKey) {
  const { first, last } = position.selection;
  return showingFailure(one("#edit-problem"), async () => {
    if (!night.mayChange()) {
      return;
    }
    const fields = new URLSearchParams({ edit, first: `${first}`, last: `${last}` });
    const stored = night.change(edit === "undo" ? "undo" : "corrections", fields);
    if (byKey && edit.startsWith("stage")) {
      position.select(last + 1);
    }
    await stored.finally(() => Promise.all([redraw(), night.refreshRegions()]));
  });
}

// Single keys work only while the plot has the focus, so that they never get in the way of typing or of a reader.
plot.addEventListener("keydown", (event) => {
  const key = event.key.toLowerCase();
  const edit = all("[data-edit]").find((button) => button.ariaKeyShortcuts?.toLowerCase() === key)?.dataset.edit;
  if (event.ctrlKey || event.altKey || event.metaKey || !(edit || key in moves)) {
    return;
  }
  event.preventDefault();
  showViewer();
  if (edit) {
    correct(edit, true);
  } else {
    move(() => moves[key](event.shiftKey));
  }
});

one("#review").addEventListener("click", (event) => {
  const button = event.target instanceof Element ? event.target.closest("button") : null;
  const { edit, move: name, first, last, zoom } = button?.dataset ?? {};
  if (edit) {
    correct(edit, false);
  } else if (name) {
    move(() => moves[name](false));
  } else if (first) {
    move(() => position.visit(Number(first), Number(last)));
    showViewer();
    plot.focus({ preventScroll: true });
  }

  // After a click of the mouse the keys go on working. From the keyboard the focus stays where it was put.
  if ((edit || name || zoom) && event.detail > 0) {
    plot.focus({ preventScroll: true });
  }
});

watchSigning();
await start();
