import { one, showingFailure } from "./dom.js";
import * as night from "./night.js";
import { fieldsOf } from "./server.js";

/** Saves the interpretation and signs. The text is always saved first, so a refused signature does not lose it. */
export function watchSigning() {
  const form = /** @type {HTMLFormElement} */ (one("#signing"));
  const text = /** @type {HTMLTextAreaElement} */ (one("textarea", form));
  const status = one("[role=status]", form);
  let saved = text.defaultValue;

  /** @param {boolean} signs */
  async function save(signs) {
    const [fields, typed] = [fieldsOf(form), text.value];
    await night.change("interpretation", fields);
    saved = typed;
    status.textContent = "Saved.";
    if (signs) {
      await night.change("signature", fields);
      status.textContent = "Signed.";

      // Every signature is confirmed afresh.
      /** @type {HTMLInputElement} */ (one("[name=reviewed]", form)).checked = false;
    }
  }

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const signs = event.submitter?.getAttribute("value") === "sign";
    showingFailure(one(".problem", form), () => save(signs).finally(night.refreshRegions));
  });
  text.addEventListener("input", () => {
    status.textContent = text.value === saved ? "" : "Not saved yet.";
  });
  addEventListener("beforeunload", (event) => {
    if (text.value !== saved) {
      event.preventDefault();
    }
  });
}
