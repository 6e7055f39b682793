// Time as the user's table has it: date-times on the recording's own clock, whatever the browser's zone, or numbers.

const DAY = 86400;
const MONTH = 30 * DAY;
const CLOCK_STEPS = [0.001, 0.005, 0.02, 0.1, 0.5, 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600]
  .concat([2, 3, 6, 12].map((hours) => hours * 3600))
  .concat([1, 2, 7, 14].map((days) => days * DAY))
  .concat([1, 3, 6, 12, 60, 600].map((months) => months * MONTH));
const MONTH_NAMES = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/**
 * The least of 1, 2, 5, 10, 20 and so on that is not below a value.
 * @param {number} least
 */
function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/**
 * The multiples of a step from one value to another.
 * @type {(step: number, from: number, to: number) => number[]}
 */
const multiples = (step, from, to) => {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) => (first + i) * step);
};

class Clock {
  /** @param {TimeKind} kind */
  constructor(kind) {
    this.label = kind.label;
    this.offsets = kind.offsets ?? [];
    this.hasDates = kind.offsets !== undefined;
    this.unit = (kind.numbers?.unitNanos ?? NaN) / 1e9;
    this.zero = kind.numbers?.zero ?? NaN;
  }

  /**
   * The number that the user's table has for a time; NaN if it has date-times.
   * @param {number} time
   */
  number(time) {
    return Number((this.zero + time / this.unit).toPrecision(15));
  }

  /** @param {number} time */
  text(time) {
    if (!this.hasDates) {
      return String(Number(this.number(time).toFixed(9)));
    }
    return this.#wall(time).toISOString().replace("T", " ").replace(/\.?0*Z$/, "");
  }

  /**
   * Round times within a span, with their labels.
   * @param {Span} span
   * @param {number} pixels the width that the span is drawn in
   * @returns {{time: number, label: string}[]}
   */
  ticks(span, pixels) {
    const labelPixels = this.hasDates ? 70 : 40 + 9 * this.number(span.end).toFixed(0).length;
    const least = (lengthOf(span) * labelPixels) / Math.max(pixels, labelPixels);
    if (!this.hasDates) {
      const values = multiples(roundStep(least / this.unit), this.number(span.start), this.number(span.end));
      return values.map((value) => ({ time: (value - this.zero) * this.unit, label: formatNumber(value, 9) }));
    }
    const step = CLOCK_STEPS.find((seconds) => seconds >= least) ?? 6000 * MONTH;
    const times = this.offsets.flatMap(({ from, seconds }, i) => {
      const start = i === 0 ? span.start : Math.max(span.start, from);
      const end = Math.min(span.end, (this.offsets[i + 1]?.from ?? Infinity) - 1e-3);
      return Clock.#roundTimes(step, start + seconds, end + seconds).map((wall) => wall - seconds);
    });
    return times.map((time, i) => ({ time, label: this.#tickLabel(time, times[i - 1], step) }));
  }

  /** @type {(step: number, from: number, to: number) => number[]} */
  static #roundTimes(step, from, to) {
    if (step < MONTH) {
      return multiples(step, from, to);
    }
    const [first, last] = [from, to].map((wall) => new Date(wall * 1000).getUTCFullYear() * 12);
    return multiples(step / MONTH, first, last + 12)
      .map((month) => new Date(0).setUTCFullYear(0, month) / 1000)
      .filter((wall) => wall >= from && wall <= to);
  }

  /**
   * The second line gives the day or the year, where it differs from the tick before.
   * @type {(time: number, previous: number | undefined, step: number) => string}
   */
  #tickLabel(time, previous, step) {
    /** @type {(date: Date) => [string, string]} */
    const lines = (date) => {
      const day = `${date.getUTCDate()} ${MONTH_NAMES[date.getUTCMonth()]}`;
      const clock = date.toISOString().split("T")[1];
      const digits = step >= 60 ? 5 : step >= 1 ? 8 : step >= 0.1 ? 10 : 12;
      return step >= DAY ? [day, String(date.getUTCFullYear())] : [clock.slice(0, digits), day];
    };
    const [first, second] = lines(this.#wall(time));
    return previous !== undefined && lines(this.#wall(previous))[1] === second ? first : `${first}\n${second}`;
  }

  /**
   * A date whose UTC fields read as the recording's clock did.
   * @param {number} time
   */
  #wall(time) {
    const offset = this.offsets.findLast(({ from }) => from <= time) ?? this.offsets[0];
    return new Date(Math.round((time + offset.seconds) * 1000));
  }
}
