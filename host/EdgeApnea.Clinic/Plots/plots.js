/** @typedef {{ data: object[], layout: { margin: { l: number, r: number }, xaxis: { range: number[] } } }} Figure */

/** @type {{ react(place: HTMLElement, data: object[], layout: object, config: object): Promise<unknown> }} */
const plotly = Reflect.get(globalThis, "Plotly");

/**
 * @param {HTMLElement} place
 * @param {Figure} figure As Plot.cs makes it.
 */
export function draw(place, figure) {
  const config = { responsive: true, displayModeBar: false, doubleClick: false, showTips: false };
  return plotly.react(place, figure.data, figure.layout, config);
}

/**
 * The second of the night that is under the pointer; null beside the lanes, and before the first drawing.
 * @param {HTMLElement & Partial<Figure>} place plotly.js keeps the layout on its element.
 * @param {MouseEvent} event
 */
export function secondAt(place, event) {
  if (!place.layout) {
    return null;
  }
  const { margin, xaxis: { range: [from, to] } } = place.layout;
  const box = place.getBoundingClientRect();
  const share = (event.clientX - box.left - margin.l) / (box.width - margin.l - margin.r);
  return share >= 0 && share < 1 ? from + share * (to - from) : null;
}

/**
 * @param {HTMLElement} place Has been drawn, and so has plotly.js's own events.
 * @param {(from: number, to: number) => void} zoom
 */
export function whenDragged(place, zoom) {
  Reflect.get(place, "on")("plotly_relayout", (/** @type {Record<string, number>} */ change) => {
    if ("xaxis.range[0]" in change) {
      zoom(change["xaxis.range[0]"], change["xaxis.range[1]"]);
    }
  });
}
