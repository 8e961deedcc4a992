// Sends forms without leaving the page, so that a refusal or a stopped server loses nothing that was typed.

import { all, one, showingFailure } from "./dom.js";
import { ask, fieldsOf, Question, upload } from "./server.js";

/**
 * @param {HTMLFormElement} form
 * @param {Record<string, string>} more
 */
async function send(form, more) {
  const address = form.getAttribute("action") ?? "";
  const meter = form.querySelector("progress");
  if (!meter) {
    return (await ask(address, fieldsOf(form, more))).headers.get("Location") ?? "/";
  }
  meter.hidden = false;
  return upload(address, new FormData(form), (done) => {
    meter.value = done;
  }).finally(() => {
    meter.hidden = true;
  });
}

/**
 * After a warning, only the button beside it goes on, and only while the form stays as it was warned of.
 * @param {HTMLFormElement} form
 * @param {Record<string, string>} [more]
 */
async function submit(form, more = {}) {
  if (form.ariaBusy === "true") {
    return;
  }
  const problem = one(".problem", form);
  const sending = send(form, more);
  form.ariaBusy = "true";
  await showingFailure(problem, async () => location.assign(await sending));
  form.ariaBusy = "false";
  if (await sending.catch((failure) => failure) instanceof Question) {
    const goOn = Object.assign(document.createElement("button"), { type: "button", textContent: "Go on anyway" });
    goOn.addEventListener("click", () => submit(form, { ...more, answered: "on" }));
    form.addEventListener("input", () => problem.replaceChildren(), { once: true });
    problem.append(goOn);
    problem.scrollIntoView({ block: "nearest" });
  }
}

for (const form of /** @type {HTMLFormElement[]} */ (all("form[method=post]:has(.problem)"))) {
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const button = event.submitter;
    submit(form, button instanceof HTMLButtonElement && button.name ? { [button.name]: button.value } : {});
  });
}

// Enter in a field presses a form's first button. One that destroys something must be pressed itself.
document.addEventListener("keydown", (event) => {
  const field = event.target;
  if (event.key === "Enter" && (field instanceof HTMLInputElement || field instanceof HTMLSelectElement)
    && field.form?.querySelector("button:not([type=button])")?.matches(".danger")) {
    event.preventDefault();
  }
});

// Files may be dropped anywhere on a page that takes them, where the browser would otherwise open them.
for (const input of /** @type {HTMLInputElement[]} */ (all(".drop input"))) {
  document.addEventListener("dragover", (event) => event.preventDefault());
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    if (event.dataTransfer?.files.length) {
      input.files = event.dataTransfer.files;
      input.form?.requestSubmit();
    }
  });
}

for (const button of all("[data-print]")) {
  button.addEventListener("click", () => print());
}
