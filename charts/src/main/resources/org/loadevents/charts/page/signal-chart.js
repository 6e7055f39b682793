// The main chart: the signal with its events, and the ways to zoom it and to pick an event in it.

/** With at least this many pixels to an event, events are drawn boldly. */
const ROOMY_PIXELS = 8;
const PICKING_PIXELS = 8;

class SignalChart {
  /** @type {Item[]} the items in range */
  #visible = [];
  /** @type {Filter["passes"]} */
  #isListed = () => true;

  /** @param {View} view */
  constructor(view) {
    this.view = view;
    this.plot = new LanedPlot(byId("signal"), (range) => view.zoomTo(range));
    this.#listen(this.plot.uplot.over);
    view.follow(["range", "selection", "colouring", "filter"], () => this.#show());
  }

  #show() {
    const { meter, range, selection } = this.view;
    this.#visible = meter.items.filter((item) => touch(item, range));
    this.#isListed = filterOf(this.view);
    this.plot.show({
      meter,
      range,
      powerHeight: Math.round(Math.max(170, Math.min(420, 0.28 * innerHeight))),
      lanes: this.#lanes(),
      highlight: selection,
      paint: (painter) => this.#paintItems(painter),
    });
  }

  /**
   * What the list's filter leaves out is faded and not hidden, lest it seem undetected.
   * @type {(item: Item, colour?: string) => string}
   */
  #colourOf(item, colour = colourOf(this.view, item)) {
    return this.#isListed(item) ? colour : faded(colour);
  }

  /** @returns {Lane[]} */
  #lanes() {
    const { comparison, gaps } = this.view.meter;
    /** @type {(label: string, holds: Filter["passes"], ink?: string) => Lane} */
    const itemLane = (label, holds, ink) => {
      const byColour = grouped(this.#visible.filter(holds), (item) => this.#colourOf(item, ink));
      const marks = [...byColour].map(([colour, spans]) => ({ colour, spans }));
      return { label, holds, marks: marks.sort((a, b) => prominenceOf(a.colour) - prominenceOf(b.colour)) };
    };
    /** @type {(label: string, spans: Span[], colour: string) => Lane} */
    const spanLane = (label, spans, colour) => ({
      label,
      marks: [{ spans: spans.filter((span) => touch(span, this.view.range)), colour }],
    });
    const lanes = [itemLane("Step", ({ kind }) => kind === "step"), itemLane("Long", ({ kind }) => kind === "long")];
    if (comparison) {
      lanes.push(
        spanLane("True", comparison.truth, INK.truth),
        itemLane("Missed", isMissed),
        itemLane("False alarm", isFalseAlarm, INK.falseAlarm),
      );
    }
    if (this.view.meter.events[0]?.rowId !== undefined) {
      lanes.push(itemLane("Selected", (item) => item.isSelected === true, INK.text));
    }
    return gaps.length > 0 ? [...lanes, spanLane("Gap", gaps, INK.power)] : lanes;
  }

  /** @param {Painter} painter */
  #paintItems(painter) {
    const { series } = this.view.meter;
    const listed = this.#visible.filter(this.#isListed);
    /** @type {(items: Item[]) => boolean} */
    const areRoomy = (items) => items.length * ROOMY_PIXELS <= painter.box.width;
    const shown = areRoomy(this.#visible) ? this.#visible : listed;
    const events = shown.filter((item) => !isMissed(item));
    if (!areRoomy(shown)) {
      for (const event of SignalChart.#largestOfEachColumn(painter, events)) {
        painter.line(series.trace(event, painter.columnSeconds), this.#colourOf(event), 1);
      }
      return;
    }
    events.forEach((event) => painter.boldEvent(series, event, this.#colourOf(event)));
    listed.forEach((item, i) => this.#paintSign(painter, item, listed[i - 1]));
  }

  /**
   * Above an item, what is wrong with it, or else its pattern's number if there is room.
   * @type {(painter: Painter, item: Item, previous: Item | undefined) => void}
   */
  #paintSign(painter, item, previous) {
    const peak = powerRange(this.view.meter.series.trace(item, painter.columnSeconds).watts)[1];
    const x = painter.x(middleOf(item));
    const hasRoom = !previous || x - painter.x(middleOf(previous)) > 12;
    const y = Math.max(painter.y(peak) - 12, painter.box.top + 8);
    if (isMissed(item)) {
      painter.label("\u25bc", x, y, INK.missed, "center", 13);
    } else if (isFalseAlarm(item)) {
      painter.label("\u00d7", x, y, INK.falseAlarm, "center", 18);
    } else if (this.view.colouring === "motif" && item.motif !== undefined && hasRoom) {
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
        view.select(this.#itemNear(pointer, timeAt(pointer)));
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
    const item = this.#itemNear(pointer, time);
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
   * The nearest item within reach of the pointer, and in its lane if it is over one. Of those a pixel or less away, the
   * one that is seen: listed before faded, and then the largest.
   * @type {(pointer: MouseEvent, time: number) => Item | undefined}
   */
  #itemNear(pointer, time) {
    const isInLane = this.plot.laneAt(pointer)?.holds ?? (() => true);
    const pixel = lengthOf(this.view.range) / this.plot.uplot.over.clientWidth;
    /** @type {(item: Item) => number} */
    const distance = (item) => Math.max(pixel, item.start - time, time - item.end);
    return this.#visible
      .filter((item) => distance(item) <= PICKING_PIXELS * pixel && isInLane(item))
      .sort(
        (a, b) =>
          distance(a) - distance(b) ||
          Number(this.#isListed(b)) - Number(this.#isListed(a)) ||
          (b.rangeP ?? 0) - (a.rangeP ?? 0),
      )
      .at(0);
  }
}
