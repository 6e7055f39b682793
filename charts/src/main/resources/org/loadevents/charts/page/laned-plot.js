// A uPlot of the power over a range, with labelled lanes of spans under it. Both charts are one of these.

/**
 * @typedef {object} Lane
 * @property {string} label
 * @property {{spans: Span[], colour: string}[]} marks the later ones lie on top
 * @property {(item: Item) => boolean} [holds] the items that can be picked in it
 */

/**
 * @typedef {object} Scene
 * @property {Meter} meter
 * @property {Span} range
 * @property {number} powerHeight in pixels, without the lanes and the time axis
 * @property {Lane[]} lanes
 * @property {Span} [highlight]
 * @property {(painter: Painter) => void} paint draws over the signal
 */

const LANE_HEIGHT = 15;
const POWER_AXIS_WIDTH = 76;
const TIME_AXIS_HEIGHT = 36;
const PLOT_PADDING = { top: 6, right: 28 };
/** Room above and below the signal, in pixels; the marks of misses and false alarms go above. */
const SIGNAL_MARGIN = { top: 20, bottom: 10 };

class LanedPlot {
  /** @type {Scene | undefined} */
  #scene;
  /** @type {Trace} */
  #trace = { times: [], watts: [] };
  /** @type {[number, number]} the powers at the plot's bottom, below the lanes, and at its top */
  #watts = [0, 1];
  /** The power at the upper edge of the lanes. */
  #floor = 0;

  /**
   * @param {HTMLElement} host
   * @param {(range: Span) => void} [onDrag] without it, the plot ignores the mouse
   */
  constructor(host, onDrag) {
    this.host = host;
    this.uplot = new uPlot(this.#options(onDrag), [[], []], host);
    onWidthChange(host, () => this.#scene && this.show(this.#scene));
  }

  /** @param {Scene} scene */
  show(scene) {
    const { meter, range, powerHeight, lanes } = scene;
    const width = Math.max(200, this.host.clientWidth);
    const columns = (width - POWER_AXIS_WIDTH - PLOT_PADDING.right) * devicePixelRatio;
    const trace = meter.series.trace(meter.series.reaching(range), lengthOf(range) / columns);
    const [low, high] = powerRange(trace.watts);
    const wattsPerPixel = (high - low) / (powerHeight - SIGNAL_MARGIN.top - SIGNAL_MARGIN.bottom);
    const lanesHeight = lanes.length * LANE_HEIGHT;
    this.#scene = scene;
    this.#trace = trace;
    this.#floor = low - SIGNAL_MARGIN.bottom * wattsPerPixel;
    this.#watts = [this.#floor - lanesHeight * wattsPerPixel, high + SIGNAL_MARGIN.top * wattsPerPixel];
    this.uplot.batch(() => {
      this.uplot.setSize({ width, height: PLOT_PADDING.top + powerHeight + lanesHeight + TIME_AXIS_HEIGHT });
      this.uplot.setData([trace.times, trace.watts], false);
      this.uplot.setScale("x", { min: range.start, max: range.end });
      this.uplot.setScale("y", { min: this.#watts[0], max: this.#watts[1] });
    });
  }

  /**
   * The lane under the pointer, if any.
   * @param {MouseEvent} pointer
   */
  laneAt({ clientY }) {
    const below = clientY - this.uplot.over.getBoundingClientRect().top - (this.#scene?.powerHeight ?? 0);
    return this.#scene?.lanes[Math.floor(below / LANE_HEIGHT)];
  }

  /** @type {(onDrag?: (range: Span) => void) => uPlot.Options} */
  #options(onDrag) {
    const axis = {
      font: `11px ${CANVAS_FONT_FAMILY}`,
      stroke: INK.muted,
      grid: { stroke: INK.grid, width: 1 },
      ticks: { show: false },
    };
    /** @type {(plot: uPlot) => ReturnType<Clock["ticks"]>} */
    const ticks = (plot) => this.#scene?.meter.clock.ticks(this.#scene.range, plot.width - POWER_AXIS_WIDTH) ?? [];
    return {
      width: 200,
      height: 200,
      padding: [PLOT_PADDING.top, PLOT_PADDING.right, 0, 0],
      legend: { show: false },
      scales: { x: { time: false, auto: false }, y: { auto: false } },
      // The painter draws the line, because uPlot clips away a stretch that is narrower than a pixel, spike and all.
      series: [
        {},
        { stroke: INK.power, paths: () => null, pxAlign: 0, points: { size: 4, space: 10, fill: INK.power } },
      ],
      axes: [
        {
          ...axis,
          size: TIME_AXIS_HEIGHT,
          lineGap: 1.25,
          splits: (plot) => ticks(plot).map(({ time }) => time),
          values: (plot) => ticks(plot).map(({ label }) => label),
        },
        {
          ...axis,
          size: POWER_AXIS_WIDTH,
          splits: () => this.#powerTicks(),
          values: (_, splits) => splits.map((watts) => `${formatNumber(watts, 2)} W`),
        },
      ],
      cursor: {
        show: onDrag !== undefined,
        y: false,
        points: { show: false },
        drag: { setScale: false, dist: 4 },
        bind: { dblclick: () => null },
      },
      hooks: {
        drawClear: [() => this.#paint(LanedPlot.#paintShading)],
        draw: [() => this.#paint((painter, scene) => this.#paintMarks(painter, scene))],
        setSelect: [
          (plot) => {
            const { left, width } = plot.select;
            plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
            if (width > 0) {
              onDrag?.({ start: plot.posToVal(left, "x"), end: plot.posToVal(left + width, "x") });
            }
          },
        ],
      },
    };
  }

  #powerTicks() {
    const [floor, top] = [this.#floor, this.#watts[1]];
    const pixel = (top - floor) / (this.#scene?.powerHeight ?? 1);
    return multiples(roundStep(28 * pixel), floor + 4 * pixel, top);
  }

  /**
   * Leaves the context as it was found, because uPlot remembers its state.
   * @param {(painter: Painter, scene: Scene) => void} paint
   */
  #paint(paint) {
    if (this.#scene) {
      const { ctx, bbox } = this.uplot;
      const ratio = uPlot.pxRatio;
      const box = { left: bbox.left / ratio, top: bbox.top / ratio, width: bbox.width / ratio };
      const height = this.#scene.powerHeight;
      ctx.save();
      ctx.scale(ratio, ratio);
      paint(new Painter(ctx, { ...box, height }, this.#scene.range, [this.#floor, this.#watts[1]]), this.#scene);
      ctx.restore();
    }
  }

  /** @type {(painter: Painter, scene: Scene) => void} */
  static #paintShading(painter, { meter, highlight, lanes }) {
    painter.bands(meter.fluctuation, INK.fluctuation);
    painter.bands(meter.gaps, INK.gap);
    const height = painter.box.height + lanes.length * LANE_HEIGHT;
    painter.bands(highlight ? [highlight] : [], INK.chosen, { height, narrowest: 7 });
  }

  /** @type {(painter: Painter, scene: Scene) => void} */
  #paintMarks(painter, { meter, lanes, range, paint }) {
    const { context, box } = painter;
    lanes.forEach(({ label, marks }, i) => {
      const top = box.top + box.height + i * LANE_HEIGHT;
      painter.bands([range], INK.grid, { top, height: 1 });
      painter.label(label, box.left - 5, top + LANE_HEIGHT / 2 + 1, INK.text, "right");
      for (const { spans, colour } of marks) {
        const narrowest = spans.length < box.width / 10 ? 2 : 0;
        painter.bands(spans, colour, { top: top + 3, height: LANE_HEIGHT - 5, faintest: 0.55, narrowest });
      }
    });
    if (!meter.clock.hasDates) {
      const bottom = box.top + box.height + lanes.length * LANE_HEIGHT + TIME_AXIS_HEIGHT;
      painter.label(meter.clock.label, box.left + box.width / 2, bottom - 8, INK.muted);
    }
    context.beginPath();
    context.rect(box.left, box.top, box.width, box.height);
    context.clip();
    painter.line(this.#trace, INK.power, 1.2);
    paint(painter);
  }
}
