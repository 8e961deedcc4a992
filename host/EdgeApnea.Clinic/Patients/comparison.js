import { all } from "./dom.js";
import { draw } from "./plots.js";

for (const place of all("[data-plot]")) {
  draw(place, JSON.parse(place.dataset.plot ?? ""));
}
