// Sends forms without leaving the page, so that a refusal or a stopped server loses nothing that was typed.

import { all, one, showingFailure } from "./dom.js";
import { ask, fieldsOf, upload } from "./server.js";

/** @param {HTMLFormElement} form */
async function send(form) {
  const address = form.getAttribute("action") ?? "";
  const meter = form.querySelector("progress");
  if (!meter) {
    return (await ask(address, fieldsOf(form))).headers.get("Location") ?? "/";
  }
  meter.hidden = false;
  return upload(address, new FormData(form), (done) => {
    meter.value = done;
  }).finally(() => {
    meter.hidden = true;
  });
}

for (const form of /** @type {HTMLFormElement[]} */ (all("form[method=post]:has(.problem)"))) {
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (form.ariaBusy !== "true") {
      form.ariaBusy = "true";
      await showingFailure(one(".problem", form), async () => location.assign(await send(form)));
      form.ariaBusy = "false";
    }
  });
}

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
