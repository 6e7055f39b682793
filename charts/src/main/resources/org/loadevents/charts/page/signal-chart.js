// The main chart: the signal with its events, and the ways to zoom it and to pick an event in it.

/** With at least this many pixels to an event, events are drawn boldly. */
const ROOMY_PIXELS = 8;
const PICKING_PIXELS = 8;

class SignalChart {
  /** @type {Item[]} the items that pass the filter and are in range */
  #visible = [];

  /** @param {View} view */
  constructor(view) {
    this.view = view;
    this.plot = new LanedPlot(byId("signal"), (range) => view.zoomTo(range));
    this.#listen(this.plot.uplot.over);
    view.follow(["range", "selection", "colouring", "filter"], () => this.#show());
  }

  #show() {
    const { meter, range, selection } = this.view;
    this.#visible = filteredItems(this.view).filter((item) => touch(item, range));
    this.plot.show({
      meter,
      range,
      powerHeight: Math.round(Math.max(170, Math.min(420, 0.28 * innerHeight))),
      lanes: this.#lanes(),
      highlight: selection,
      paint: (painter) => this.#paintItems(painter),
    });
  }

  /** @returns {Lane[]} */
  #lanes() {
    const { meter, range } = this.view;
    /** @type {(label: string, spans: Span[], colour: string) => Lane} */
    const lane = (label, spans, colour) => ({ label, marks: [{ spans, colour }] });
    /** @type {(label: string, kind: Item["kind"]) => Lane} */
    const kindLane = (label, kind) => {
      const items = this.#visible.filter((item) => item.kind === kind);
      const colours = [...new Set(items.map((item) => colourOf(this.view, item)))];
      const marks = colours.map((colour) => ({ colour, spans: items.filter((i) => colourOf(this.view, i) === colour) }));
      return { label, marks };
    };
    const kinds = [kindLane("Step", "step"), kindLane("Long", "long")];
    if (!meter.comparison) {
      return kinds;
    }
    const truth = meter.comparison.truth.filter((label) => touch(label, range));
    return [
      ...kinds,
      lane("True", truth, INK.truth),
      kindLane("Missed", "missed"),
      lane("False alarm", this.#visible.filter(isFalseAlarm), INK.falseAlarm),
    ];
  }

  /** @param {Painter} painter */
  #paintItems(painter) {
    const { series } = this.view.meter;
    const isRoomy = this.#visible.length * ROOMY_PIXELS <= painter.box.width;
    const events = this.#visible.filter((item) => !isMissed(item));
    for (const event of isRoomy ? events : SignalChart.#largestOfEachColumn(painter, events)) {
      const colour = colourOf(this.view, event);
      if (isRoomy) {
        painter.boldEvent(series, event, colour);
      } else {
        painter.line(series.trace(event, painter.columnSeconds), colour, 1);
      }
    }
    if (isRoomy) {
      this.#visible.forEach((item) => this.#paintSign(painter, item));
    }
  }

  /**
   * Above an item, what is wrong with it, or else its pattern's number.
   * @type {(painter: Painter, item: Item) => void}
   */
  #paintSign(painter, item) {
    const peak = powerRange(this.view.meter.series.trace(item, painter.columnSeconds).watts)[1];
    const x = painter.x((item.start + item.end) / 2);
    const y = Math.max(painter.y(peak) - 12, painter.box.top + 8);
    if (isMissed(item)) {
      painter.label("\u25bc", x, y, INK.missed, "center", 13);
    } else if (isFalseAlarm(item)) {
      painter.label("\u00d7", x, y, INK.falseAlarm, "center", 18);
    } else if (this.view.colouring === "motif" && item.motif !== undefined) {
      painter.label(String(item.motif), x, y, INK.text);
    }
  }

  /**
   * However many events there are, a frame then draws no more than a few for each column of pixels.
   * @type {(painter: Painter, events: Item[]) => Iterable<Item>}
   */
  static #largestOfEachColumn(painter, events) {
    /** @type {Map<number, Item>} */
    const largest = new Map();
    for (const event of events) {
      const halfColumn = Math.floor(2 * painter.x(event.start));
      if ((event.rangeP ?? 0) >= (largest.get(halfColumn)?.rangeP ?? 0)) {
        largest.set(halfColumn, event);
      }
    }
    return largest.values();
  }

  /** @param {HTMLElement} area */
  #listen(area) {
    const view = this.view;
    /** @type {(pointer: MouseEvent) => number} */
    const timeAt = (pointer) => this.plot.uplot.posToVal(pointer.clientX - area.getBoundingClientRect().left, "x");
    let pressedAt = 0;
    area.addEventListener("mousedown", (pointer) => (pressedAt = pointer.clientX));
    area.addEventListener("click", (pointer) => {
      if (Math.abs(pointer.clientX - pressedAt) < 4) {
        view.select(this.#itemNear(timeAt(pointer)));
      }
    });
    area.addEventListener("dblclick", () => view.reset());
    area.addEventListener("mouseleave", hideTooltip);
    area.addEventListener("mousemove", (pointer) =>
      pointer.buttons ? hideTooltip() : this.#describe(pointer, timeAt(pointer)),
    );
    // A bare wheel is left to scroll the page. Browsers report a pinch as a wheel with Ctrl.
    area.addEventListener("wheel", (wheel) => {
      if (wheel.ctrlKey || wheel.metaKey) {
        wheel.preventDefault();
        view.zoomBy(Math.exp(Math.max(-0.4, Math.min(0.4, wheel.deltaY / 100))), timeAt(wheel));
      }
    });
  }

  /** @type {(pointer: MouseEvent, time: number) => void} */
  #describe(pointer, time) {
    const { meter, clock } = this.view;
    const item = this.#itemNear(time);
    const power = meter.series.at(time);
    if (item) {
      showItemTooltip(pointer, this.view, item);
    } else if (power === undefined) {
      showTooltip(pointer, "No samples");
    } else {
      const sampled = meter.series.times[meter.series.indexAt(time)];
      showTooltip(pointer, element("strong", {}, formatPower(power)), element("p", {}, clock.text(sampled)));
    }
  }

  /**
   * The nearest item within reach of the pointer; of those a pixel or less away, the largest, which is the one seen.
   * @param {number} time
   */
  #itemNear(time) {
    const pixel = lengthOf(this.view.range) / this.plot.uplot.over.clientWidth;
    /** @type {(item: Item) => number} */
    const distance = (item) => Math.max(pixel, item.start - time, time - item.end);
    return this.#visible
      .filter((item) => distance(item) <= PICKING_PIXELS * pixel)
      .sort((a, b) => distance(a) - distance(b) || (b.rangeP ?? 0) - (a.rangeP ?? 0))
      .at(0);
  }
}
