// Draws spans, lines and labels on a canvas, given in time and power and measured in CSS pixels.

/** @typedef {{left: number, top: number, width: number, height: number}} Box */

const CANVAS_FONT_FAMILY = getComputedStyle(document.body).fontFamily;
/** A line is crowded if it goes up and down by more than so many pixels for each pixel of the box's width. */
const CROWDED_CLIMB = 8;

class Painter {
  /**
   * @param {CanvasRenderingContext2D} context
   * @param {Box} box where the data goes
   * @param {Span} range the times at the box's left and right
   * @param {[number, number]} watts the powers at its bottom and top
   */
  constructor(context, box, range, [low, high]) {
    this.context = context;
    this.box = box;
    this.range = range;
    this.columnSeconds = lengthOf(range) / Math.max(1, box.width);
    /** @type {(time: number) => number} */
    this.x = (time) => box.left + (time - range.start) / this.columnSeconds;
    /** @type {(power: number) => number} */
    this.y = (power) => box.top + (box.height * (high - power)) / (high - low);
  }

  /**
   * Upright bands. A column of pixels is as dark as it is covered, so that a crowd of spans shows its density.
   * @param {Span[]} spans
   * @param {string} colour
   * @param {{top?: number, height?: number, faintest?: number, narrowest?: number}} style the briefest span's
   *     opacity and width in pixels
   */
  bands(spans, colour, { top = this.box.top, height = this.box.height, faintest = 0, narrowest = 0 } = {}) {
    const cover = new Float32Array(Math.max(0, Math.ceil(this.box.width)));
    for (const span of spans) {
      const widening = Math.max(0, narrowest - lengthOf(span) / this.columnSeconds) / 2;
      const left = this.x(span.start) - this.box.left - widening;
      const right = this.x(span.end) - this.box.left + widening;
      for (let x = Math.max(0, Math.floor(left)); x <= right && x < cover.length; x++) {
        cover[x] += Math.max(faintest, Math.min(right, x + 1) - Math.max(left, x));
      }
    }
    this.context.fillStyle = colour;
    for (let from = 0, to = 1; from < cover.length; from = to++) {
      while (cover[to] === cover[from]) {
        to++;
      }
      this.context.globalAlpha = Math.min(1, cover[from]);
      this.context.fillRect(this.box.left + from, top, to - from, height);
    }
    this.context.globalAlpha = 1;
  }

  /** @type {(trace: Trace, colour: string, thickness: number) => void} */
  line({ times, watts }, colour, thickness) {
    const context = this.context;
    let climbed = 0;
    context.beginPath();
    watts.forEach((power, i) => {
      if (power === null) {
        return;
      }
      if (i === 0 || watts[i - 1] === null) {
        // From just beside it, so that a lone sample shows as a dot.
        context.moveTo(this.x(times[i]) - 0.5, this.y(power));
      }
      context.lineTo(this.x(times[i]), this.y(power));
      climbed += Math.abs(this.y(power) - this.y(watts[i - 1] ?? power));
    });
    context.strokeStyle = colour;
    // A crowded line looks as solid when it is one pixel of the screen thick, and browsers draw that far faster.
    context.lineWidth = climbed > CROWDED_CLIMB * this.box.width ? 1 / devicePixelRatio : thickness;
    context.lineJoin = context.lineCap = "round";
    context.stroke();
  }

  /** @type {(time: number, power: number | undefined, colour: string) => void} */
  dot(time, power, colour) {
    if (power !== undefined) {
      this.context.beginPath();
      this.context.arc(this.x(time), this.y(power), 3, 0, 2 * Math.PI);
      this.context.fillStyle = colour;
      this.context.fill();
    }
  }

  /** @type {(text: string, x: number, y: number, colour: string, align?: CanvasTextAlign, pixels?: number) => void} */
  label(text, x, y, colour, align = "center", pixels = 11) {
    this.context.font = `${pixels}px ${CANVAS_FONT_FAMILY}`;
    this.context.fillStyle = colour;
    this.context.textAlign = align;
    this.context.textBaseline = "middle";
    this.context.fillText(text, x, y);
  }

  /**
   * An event drawn boldly over the signal, with a dot at each end.
   * @type {(series: Series, event: Span, colour: string) => void}
   */
  boldEvent(series, event, colour) {
    this.line(series.trace(event, this.columnSeconds), colour, 2.2);
    [event.start, event.end].forEach((time) => this.dot(time, series.at(time), colour));
  }
}
