// Keeps a page's view as the server has it, and sends the view's forms. Asking is also what keeps a watch going.

import { one, showingFailure } from "./dom.js";
import { ask, fieldsOf } from "./server.js";

const pollMilliseconds = 400;
const staleMilliseconds = 3000;
const settleMilliseconds = 1500;

const live = one("#live");
const unanswered = one("#unanswered");
const announcer = one("#announcement");
const address = `${location.pathname.replace(/\/$/, "")}/state`;
let shownAt = Date.now();
let announcement = { text: "", since: 0 };
let isSending = false;

/**
 * Changes only what differs, so that the focus, a reader's place and what is being typed all stay.
 * @param {Node} shown
 * @param {Node} wanted
 */
function patch(shown, wanted) {
  const children = [...wanted.childNodes];
  children.forEach((child, index) => {
    const old = shown.childNodes[index];
    if (!old) {
      shown.appendChild(child);
    } else if (old instanceof Element && child instanceof Element && old.tagName === child.tagName
      && old.id === child.id) {
      patchAttributes(old, child);
      patch(old, child);
    } else if (!old.isEqualNode(child)) {
      old.replaceWith(child);
    }
  });
  for (const surplus of [...shown.childNodes].slice(children.length)) {
    surplus.remove();
  }
}

/**
 * @param {Element} shown
 * @param {Element} wanted
 */
function patchAttributes(shown, wanted) {
  for (const name of new Set([...shown.getAttributeNames(), ...wanted.getAttributeNames()])) {
    const value = wanted.getAttribute(name);
    if (value === null) {
      shown.removeAttribute(name);
    } else if (value !== shown.getAttribute(name)) {
      shown.setAttribute(name, value);
    }
  }
}

/** @param {string} content */
function show(content) {
  const hadFocus = live.contains(document.activeElement);
  patch(live, Object.assign(document.createElement("template"), { innerHTML: content }).content);

  // A heading and never a button, which a second press of Enter would choose unread.
  if (hadFocus && !live.contains(document.activeElement)) {
    (live.querySelector("input") ?? one("h2", live)).focus();
  }
}

/** @param {string} text */
function announce(text) {
  if (text !== announcement.text) {
    announcement = { text, since: Date.now() };
  } else if (Date.now() - announcement.since >= settleMilliseconds && announcer.textContent !== text) {
    announcer.textContent = text;
  }
}

/** What the server has not just confirmed is hidden. It goes by the date, which runs on while a computer sleeps. */
function hideIfStale() {
  const isStale = Math.abs(Date.now() - shownAt) > staleMilliseconds;
  unanswered.hidden = !isStale;
  live.classList.toggle("stale", isStale);
  if (isStale) {
    announce(unanswered.textContent ?? "");
  }
}

/** @returns {Promise<{ content: string, announcement: string, next: string | null } | null>} */
function look() {
  return ask(address).then((reply) => reply.json()).catch(() => null);
}

async function keepUp() {
  for (;;) {
    const askedAt = Date.now();
    const view = await look();
    if (view?.next) {
      location.replace(view.next);
      return;
    }
    if (view) {
      shownAt = askedAt;
      show(view.content);
      announce(view.announcement);
      hideIfStale();
    }
    await new Promise((wake) => setTimeout(wake, pollMilliseconds));
  }
}

live.addEventListener("submit", async (event) => {
  event.preventDefault();
  const form = /** @type {HTMLFormElement} */ (event.target);
  const { name, value } = /** @type {HTMLButtonElement} */ (event.submitter);
  if (!isSending) {
    isSending = true;
    await showingFailure(one("main > .problem"), async () => {
      const reply = await ask(form.getAttribute("action") ?? "", fieldsOf(form, name ? { [name]: value } : {}));
      const next = reply.headers.get("Location");
      if (next && `${next}/state` !== address) {
        location.assign(next);
      }
    });
    isSending = false;
  }
});

document.addEventListener("visibilitychange", hideIfStale);
setInterval(hideIfStale, pollMilliseconds);
keepUp();
