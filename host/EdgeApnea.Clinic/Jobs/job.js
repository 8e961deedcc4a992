import { one } from "./dom.js";
import { ask } from "./server.js";

const pollMilliseconds = 250;

/**
 * @typedef {object} JobState As JobPage.cs gives it.
 * @property {boolean} hasEnded
 * @property {string} step
 * @property {number | null} done
 * @property {string} summary
 * @property {string} lines HTML.
 * @property {string} problems
 */

/**
 * Shows a job's progress in a meter until it ends.
 * @param {string} address
 * @param {HTMLElement} meter
 * @param {(state: JobState) => void} [show]
 * @returns {Promise<JobState>}
 */
export async function follow(address, meter, show) {
  const bar = one("progress", meter);
  one("button", meter).onclick = () => ask(`${address}/stop`, new URLSearchParams());
  try {
    for (;;) {
      /** @type {JobState} */
      const state = await (await ask(`${address}/state`)).json();
      show?.(state);
      if (state.hasEnded) {
        return state;
      }
      meter.hidden = false;
      one("span", meter).textContent = state.step;
      if (state.done === null) {
        bar.removeAttribute("value");
      } else {
        bar.setAttribute("value", String(state.done));
      }
      await new Promise((wake) => setTimeout(wake, pollMilliseconds));
    }
  } finally {
    meter.hidden = true;
  }
}
