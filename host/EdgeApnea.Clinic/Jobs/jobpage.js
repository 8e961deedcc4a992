import { one, showingFailure } from "./dom.js";
import { follow } from "./job.js";

const card = one("[data-job]");
let shown = "";

showingFailure(one(".problem", card), () => follow(card.dataset.job ?? "", one(".meter", card), (state) => {
  // Only a change is written, so that a link keeps the focus and nothing is read out twice.
  if (shown !== state.summary + state.lines) {
    shown = state.summary + state.lines;
    one("[role=status]", card).textContent = state.summary;
    one(".outcomes", card).innerHTML = state.lines;
  }
}));
