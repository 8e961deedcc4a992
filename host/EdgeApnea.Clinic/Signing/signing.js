import { one, showingFailure } from "./dom.js";
import * as night from "./night.js";
import { fieldsOf } from "./server.js";

/** Saves the interpretation and signs. The text is always saved first, so a refused signature does not lose it. */
export function watchSigning() {
  const form = /** @type {HTMLFormElement} */ (one("#signing"));
  const text = /** @type {HTMLTextAreaElement} */ (one("textarea", form));
  const status = one("[role=status]", form);
  const problem = one(".problem", form);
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

  async function discard() {
    if (confirm("Discard every change since the last signature?")) {
      await night.change("discard", new URLSearchParams());
      saved = text.value;
      location.reload();
    }
  }

  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const action = event.submitter?.getAttribute("value");
    if (form.ariaBusy !== "true" && (text.value === saved || night.mayChange())) {
      form.ariaBusy = "true";
      await showingFailure(problem, action === "discard" ? discard : () => save(action === "sign"));
      await night.refreshRegions().catch(() => {});
      form.ariaBusy = "false";
    }
  });
  text.addEventListener("change", () => night.isSigned() || showingFailure(problem, () => save(false)));
  text.addEventListener("input", () => {
    status.textContent = text.value === saved ? "" : "Not saved yet.";
  });
  addEventListener("beforeunload", (event) => {
    if (text.value !== saved) {
      event.preventDefault();
    }
  });
}
