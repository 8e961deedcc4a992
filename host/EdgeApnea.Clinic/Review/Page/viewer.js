// Draws the window that the reviewer has chosen, and fetches its waveforms from the device.

import { all, one, showingFailure } from "./dom.js";
import { follow } from "./job.js";
import * as night from "./night.js";
import { draw, secondAt, whenDragged } from "./plots.js";
import { Position } from "./position.js";
import { ask, fieldsOf } from "./server.js";

const zooms = all("[data-zoom]");
const channels = /** @type {HTMLFormElement} */ (one("#channels"));
const fetching = /** @type {HTMLFormElement | null} */ (document.querySelector("#fetching"));
const overview = one("#overview");

export const plot = one("#plot");
export const position = new Position(night.seconds, zooms.map((button) => Number(button.dataset.zoom)));

/** Once a stretch has been fetched, each close window is fetched as it comes, until one fails. */
let keepsFetching = false;
let lastFetched = "";

export const redraw = night.latestOnly(async () => {
  const shown = { ...position.window, ...position.selection };
  const query = fieldsOf(channels, shown);
  query.set("filtered", String(query.has("filtered")));
  const view = await (await ask(`${night.address}/view?${query}`)).json();
  view.plot.layout.height = fitted(view.plot.layout.height);
  await Promise.all([draw(plot, view.plot), draw(overview, view.overview)]);
  one("#selection").innerHTML = view.selection;
  for (const button of zooms) {
    button.ariaPressed = String(position.shows(Number(button.dataset.zoom)));
  }
  if (fetching) {
    fetching.hidden = !view.lacksRaw && one(".meter", fetching).hidden;
  }
  plot.dataset.shown = `${shown.from}-${shown.to}`;
  history.replaceState(null, "", `#at-${position.toText()}`);
  if (keepsFetching && view.lacksRaw && shown.to - shown.from <= 120 && lastFetched !== plot.dataset.shown) {
    fetching?.requestSubmit();
  }
});

/**
 * On a small screen the lanes give up a quarter at most, so that all of them show at once.
 * @param {number} height
 */
function fitted(height) {
  const above = plot.getBoundingClientRect().top - one(".viewer").getBoundingClientRect().top;
  return Math.round(Math.min(height, Math.max(innerHeight - above - 16, 0.75 * height)));
}

export function showViewer() {
  const { top, bottom } = plot.getBoundingClientRect();
  if (top < 0 || bottom > innerHeight) {
    one(".viewer").scrollIntoView();
  }
}

/** @param {() => void} step Changes the position. */
export function move(step) {
  step();
  return showingFailure(one("#edit-problem"), redraw);
}

/** @param {number} direction 1 or -1. */
export function toFlag(direction) {
  const flags = all("#flags [data-first]").map((button) => Number(button.dataset.first));
  const minute = position.cursor - position.cursor % 2;
  const slot = direction > 0 ? flags.find((first) => first > minute) : flags.findLast((first) => first < minute);
  if (slot !== undefined) {
    position.visit(slot, slot);
  }
}

/**
 * @param {HTMLFormElement} form
 * @param {boolean} whole
 */
async function fetchRaw(form, whole) {
  [keepsFetching, lastFetched] = [false, plot.dataset.shown ?? ""];
  const started = await ask(`${night.address}/raw`, fieldsOf(form, whole ? {} : position.window));
  const { problems } = await follow(started.headers.get("Location") ?? "", one(".meter", form));
  keepsFetching = !problems;
  if (form.contains(document.activeElement)) {
    plot.focus({ preventScroll: true });
  }
  await night.refreshRegions();
  await redraw();
  if (problems) {
    throw new Error(problems);
  }
}

export async function start() {
  for (const button of zooms) {
    button.addEventListener("click", () => move(() => position.zoom(Number(button.dataset.zoom))));
  }
  channels.addEventListener("change", () => move(() => {}));
  fetching?.addEventListener("submit", (event) => {
    event.preventDefault();
    showingFailure(one("#fetch-problem"), () => fetchRaw(fetching, event.submitter?.getAttribute("value") === "all"));
  });
  for (const place of [plot, overview]) {
    place.addEventListener("click", (event) => {
      const second = secondAt(place, event);
      plot.focus({ preventScroll: true });
      if (second !== null) {
        move(() => position.select(Position.slotAt(second), event.shiftKey));
      }
    });
  }
  await move(() => position.fromText(location.hash));
  whenDragged(plot, (from, to) => move(() => position.show(from, to)));
}
