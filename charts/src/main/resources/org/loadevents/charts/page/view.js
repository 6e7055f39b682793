// What the reader is looking at. The parts of the page change it and follow it; they do not know one another.

/** @typedef {"meter" | "range" | "selection" | "colouring" | "filter"} Aspect */

const FEWEST_SAMPLES_SHOWN = 6;

class View {
  /** @type {{aspects: Aspect[], listener: () => void}[]} */
  #followers = [];
  /** @type {Set<Aspect>} */
  #changes = new Set();

  /** @type {Item | undefined} */
  selection;
  /** @type {string} "kind" or "motif" */
  colouring = "kind";
  /** @type {string} the key of one of the list's filters */
  filter = "all";

  /** @param {Meter} meter */
  constructor(meter) {
    this.meter = meter;
    this.range = meter.series.extent;
  }

  /**
   * Calls the listener now, and once in each frame in which the meter or one of the aspects has changed.
   * @param {Aspect[]} aspects
   * @param {() => void} listener
   */
  follow(aspects, listener) {
    this.#followers.push({ aspects: ["meter", ...aspects], listener });
    listener();
  }

  get clock() {
    return this.meter.clock;
  }

  get isZoomed() {
    return lengthOf(this.range) < lengthOf(this.meter.series.extent);
  }

  /**
   * Keeps the zoom if the new meter has that time too, so that meters can be compared.
   * @param {Meter} meter
   */
  showMeter(meter) {
    const keepsZoom = this.isZoomed && touch(this.range, meter.series.extent);
    this.meter = meter;
    this.selection = undefined;
    this.filter = "all";
    this.colouring = meter.patterns.length > 0 ? this.colouring : "kind";
    this.zoomTo(keepsZoom ? this.range : meter.series.extent);
    this.#changed("meter");
  }

  /**
   * Shows a range, moved and stretched as far as needed to lie in the recording and hold a few samples.
   * @param {Span} range
   */
  zoomTo(range) {
    const { extent, interval } = this.meter.series;
    const length = Math.max(lengthOf(range), FEWEST_SAMPLES_SHOWN * interval);
    const start = Math.max(extent.start, Math.min(middleOf(range) - length / 2, extent.end - length));
    this.range = length >= lengthOf(extent) ? extent : { start, end: start + length };
    this.#changed("range");
  }

  /**
   * @param {number} factor below 1 zooms in
   * @param {number} pivot the time that stays in place; by default the chosen event, if it is in sight
   */
  zoomBy(factor, pivot = middleOf(this.selection && touch(this.selection, this.range) ? this.selection : this.range)) {
    const { start, end } = this.range;
    this.zoomTo({ start: pivot - (pivot - start) * factor, end: pivot + (end - pivot) * factor });
  }

  reset() {
    this.zoomTo(this.meter.series.extent);
  }

  /** @param {Item | undefined} item */
  select(item) {
    this.selection = item;
    this.#changed("selection");
  }

  /** @param {Item} item */
  jumpTo(item) {
    this.select(item);
    this.zoomTo(widened(item, Math.max(2 * lengthOf(item), 60 * this.meter.series.interval)));
  }

  /** @param {string} colouring */
  colourBy(colouring) {
    this.colouring = colouring;
    this.#changed("colouring");
  }

  /** @param {string} filter */
  filterBy(filter) {
    this.filter = filter;
    this.#changed("filter");
  }

  /** @param {Aspect} aspect */
  #changed(aspect) {
    if (this.#changes.size === 0) {
      requestAnimationFrame(() => {
        const changes = this.#changes;
        this.#changes = new Set();
        this.#followers.filter(({ aspects }) => aspects.some((a) => changes.has(a))).forEach((f) => f.listener());
      });
    }
    this.#changes.add(aspect);
  }
}

/** @typedef {{key: string, label: string, passes: (item: Item) => boolean}} Filter */

/** @type {(pattern: Pattern) => Filter} */
const patternFilter = ({ id }) => ({ key: `motif-${id}`, label: `Pattern ${id}`, passes: (item) => item.motif === id });

/**
 * The subsets of a meter's items that can be listed.
 * @param {Meter} meter
 * @returns {Filter[]}
 */
function filtersOf(meter) {
  /** @type {Filter[]} */
  const kinds = [
    { key: "all", label: meter.comparison ? "Events and misses" : "All events", passes: () => true },
    { key: "step", label: "Step events", passes: (item) => item.kind === "step" },
    { key: "long", label: "Long events", passes: (item) => item.kind === "long" },
  ];
  /** @type {Filter[]} */
  const errors = [
    { key: "missed", label: "Misses", passes: isMissed },
    { key: "false-alarm", label: "False alarms", passes: isFalseAlarm },
  ];
  if (meter.events[0]?.rowId !== undefined) {
    kinds.push({ key: "selected", label: "Selected events", passes: (item) => item.isSelected === true });
  }
  return [...kinds, ...(meter.comparison ? errors : []), ...meter.patterns.map(patternFilter)];
}

/** @type {(view: View) => Filter["passes"]} */
const filterOf = ({ meter, filter }) => filtersOf(meter).find(({ key }) => key === filter)?.passes ?? (() => true);
