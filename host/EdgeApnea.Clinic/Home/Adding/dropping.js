// Sends files as soon as they are chosen or dropped, with all that a folder holds.

import { all, one, showingFailure } from "./dom.js";

/**
 * @param {FileSystemEntry} entry
 * @returns {Promise<File[]>}
 */
async function filesOf(entry) {
  if (entry.isFile) {
    return [await new Promise((give, fail) => /** @type {FileSystemFileEntry} */ (entry).file(give, fail))];
  }
  // A folder is listed in batches, until one is empty.
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @type {() => Promise<FileSystemEntry[]>} */
  const next = () => new Promise((give, fail) => reader.readEntries(give, fail));
  const files = [];
  for (let batch = await next(); batch.length > 0; batch = await next()) {
    files.push(...(await Promise.all(batch.map(filesOf))).flat());
  }
  return files;
}

/**
 * Leaves out the system's own files, and numbers those that two folders gave the same name.
 * @param {File[]} files
 */
function listOf(files) {
  const list = new DataTransfer();
  const taken = new Set();
  for (const file of files.filter((each) => !/^(\.|thumbs\.db$|desktop\.ini$)/i.test(each.name))) {
    let name = file.name;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) {
      name = `(${copy}) ${file.name}`;
    }
    taken.add(name.toLowerCase());
    list.items.add(new File([file], name));
  }
  return list.files;
}

for (const form of /** @type {HTMLFormElement[]} */ (all("form[data-takes-drops]"))) {
  const sent = /** @type {HTMLInputElement} */ (one("input[name=files]", form));

  /** @param {() => Promise<File[]>} gather */
  const send = (gather) => showingFailure(one(".problem", form), async () => {
    sent.files = listOf(await gather());
    if (sent.files.length === 0) {
      throw new Error("There are no files in that. Choose the files that your ring’s app exported.");
    }
    form.requestSubmit();
  });

  for (const input of /** @type {HTMLInputElement[]} */ (all("input[type=file]", form))) {
    // Emptied first, so that the same files can be chosen again after a failure.
    input.addEventListener("click", () => { input.value = ""; });
    input.addEventListener("change", () => send(async () => [...input.files ?? []]));
  }

  document.addEventListener("dragover", (event) => {
    event.preventDefault();
    form.classList.add("hovered");
  });
  document.addEventListener("dragleave", () => form.classList.remove("hovered"));
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    form.classList.remove("hovered");

    // The items can be had only while the event lasts.
    const found = [...event.dataTransfer?.items ?? []].map((item) => {
      const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
      return entry ? filesOf(entry) : file ? [file] : [];
    });
    send(async () => (await Promise.all(found)).flat());
  });
}
