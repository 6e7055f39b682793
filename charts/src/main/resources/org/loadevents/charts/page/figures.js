// An event in words and figures, and the tooltip that shows them.

/** @type {(item: Item) => string} */
const kindOf = (item) => ({ step: "Step event", long: "Long event", missed: "Missed true event" })[item.kind];

/**
 * A label that is an instant has none.
 * @param {Item} item
 */
const durationOf = (item) => lengthOf(item) || undefined;

/**
 * How an item fared against the true events.
 * @param {Item} item
 */
function outcomeOf(item) {
  if (item.credit === 0) {
    return isMissed(item) ? "Missed" : "False alarm";
  }
  return item.credit === 1 ? "Correct" : `${formatShare(item.credit)} match`;
}

/**
 * The edge detector's events have a window of one sample.
 * @type {(meter: Meter, window: number) => string}
 */
const windowName = (meter, window) => (isEdge(meter, window) ? "Edge" : formatDuration(window));

/** @type {(meter: Meter, window: number) => boolean} */
const isEdge = (meter, window) => Math.abs(window - meter.series.interval) < 1e-3;

/**
 * @param {Meter} meter
 * @param {Item} item
 * @returns {[string, string][]} those that are known
 */
function figuresOf(meter, item) {
  /** @type {[string, number | undefined, (value: number) => string][]} */
  const figures = [
    ["Change", item.deltaP, formatChange],
    ["Reactive", item.deltaQ, (value) => formatChange(value, "var")],
    ["Range", item.rangeP, formatPower],
    ["Duration", durationOf(item), formatDuration],
    ["Window", item.window, (value) => windowName(meter, value)],
    ["Pattern", item.motif, String],
    ["Result", item.credit, () => outcomeOf(item)],
    ["Timestamp", (meter.clock.hasDates && meter.clock.number(item.start)) || undefined, String],
  ];
  return figures.flatMap(([name, value, format]) => (value === undefined ? [] : [[name, format(value)]]));
}

/** @type {(pointer: MouseEvent, view: View, item: Item) => void} */
function showItemTooltip(pointer, view, item) {
  showTooltip(
    pointer,
    element("strong", {}, swatched(colourOf(view, item), kindOf(item))),
    element("p", {}, view.clock.text(item.start)),
    element("dl", {}, ...terms(figuresOf(view.meter, item))),
  );
}

/**
 * Beside the pointer, on whichever side has room.
 * @param {MouseEvent} pointer
 * @param {...Content} content
 */
function showTooltip({ clientX, clientY }, ...content) {
  const tooltip = byId("tooltip");
  tooltip.replaceChildren(...content);
  tooltip.hidden = false;
  /** @type {(at: number, size: number, room: number) => string} */
  const beside = (at, size, room) => `${Math.max(0, at + 14 + size <= room ? at + 14 : at - 14 - size)}px`;
  tooltip.style.left = beside(clientX, tooltip.offsetWidth, document.documentElement.clientWidth);
  tooltip.style.top = beside(clientY, tooltip.offsetHeight, innerHeight);
}

function hideTooltip() {
  byId("tooltip").hidden = true;
}
