import { one, showingFailure } from "./dom.js";
import { follow } from "./job.js";

const card = one("[data-job]");

// The server sends a job that has ended on to the nights.
showingFailure(one(".problem", card), async () => {
  await follow(card.dataset.job ?? "", one(".meter", card));
  location.replace(location.href);
});
