// Keeps the review page in step with the server's night, and a study's page with its study.

import { all, one } from "./dom.js";
import { ask } from "./server.js";

const root = one("#review");

export const address = root.dataset.address ?? "";
export const seconds = Number(root.dataset.seconds);

/** That which the reviewer has seen. The server refuses a change to any other. */
let revision = root.dataset.revision ?? "";
/** @type {Promise<unknown>} */
let changes = Promise.resolve();

export function isSigned() {
  return one("[data-signed]").dataset.signed === "yes";
}

/** Asks first, where a change would end a signed night's being signed. */
export function mayChange() {
  const subject = root.dataset.subject ?? "night";
  return !isSigned() || confirm(`This ${subject} is signed. Begin a new version, which must be signed again?`);
}

/**
 * Changes go one at a time, in the order in which they were made, however fast that was.
 * @param {string} route
 * @param {URLSearchParams} fields
 */
export function change(route, fields) {
  const done = changes.then(async () => {
    fields.set("revision", revision);
    revision = await (await ask(`${address}/${route}`, fields)).text();
  });
  changes = done.catch(() => {});
  return done;
}

/** Replaces each region of the page whose markup the server now gives otherwise. */
export const refreshRegions = latestOnly(async () => {
  const fresh = new DOMParser().parseFromString(await (await ask(address)).text(), "text/html");
  for (const region of all("[data-region]")) {
    const markup = one(`[data-region="${region.dataset.region}"]`, fresh).innerHTML;
    if (region.innerHTML !== markup) {
      region.innerHTML = markup;
    }
  }
});

/**
 * Work that never runs twice at once. Calls that come while it runs are all served by one more run.
 * @param {() => Promise<void>} work
 * @returns {() => Promise<void>}
 */
export function latestOnly(work) {
  let running = Promise.resolve();
  /** @type {Promise<void> | null} */
  let waiting = null;
  return () => {
    waiting ??= running.then(() => {
      waiting = null;
      return work();
    });
    running = waiting.catch(() => {});
    return waiting;
  };
}
