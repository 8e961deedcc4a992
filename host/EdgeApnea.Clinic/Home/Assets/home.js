// A tab may outlive the server. It says so when it is looked at again, before a link leads nowhere.

import { one } from "./dom.js";

const notice = Object.assign(document.createElement("p"), {
  className: "news troubled",
  role: "alert",
  textContent: "EdgeApnea is closed. Start it again, as you did the first time. It opens your nights in a new tab.",
});

async function check() {
  const isRunning = await fetch("/assets/icon.svg", { cache: "no-store" }).then(() => true, () => false);
  if (isRunning) {
    notice.remove();
  } else {
    one("main").prepend(notice);
    notice.scrollIntoView({ block: "nearest" });
  }
}

if (document.querySelector("header nav")) {
  addEventListener("focus", check);
  document.addEventListener("visibilitychange", () => document.hidden || check());
}
