// One meter's samples, and the few of them that are needed to draw a range.

/** @typedef {{times: number[], watts: (number | null)[]}} Trace A line, broken where the power is null. */

/**
 * How many of the first places pass a test that, once failed, fails for all later ones.
 * @param {number} length
 * @param {(index: number) => boolean} passes
 */
function countPassing(length, passes) {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    [low, high] = passes(middle) ? [middle + 1, high] : [low, middle];
  }
  return low;
}

class Series {
  /**
   * @param {PackedSignal} packed
   * @param {Span[]} gaps
   */
  constructor({ size, intervalMicros, bucket, decimals, delays, changes }, gaps) {
    this.size = size;
    this.bucket = bucket;
    this.interval = intervalMicros / 1e6;
    this.gaps = gaps;
    this.times = new Float64Array(delays.length);
    this.watts = new Float64Array(delays.length);
    const unitsPerWatt = 10 ** decimals;
    let micros = -intervalMicros;
    let level = 0;
    for (let i = 0; i < delays.length; i++) {
      micros += intervalMicros + delays[i];
      level += changes[i];
      this.times[i] = micros / 1e6;
      this.watts[i] = level / unitsPerWatt;
    }
    const start = this.times[0] ?? 0;
    /** @type {Span} */
    this.extent = { start, end: Math.max(this.times.at(-1) ?? 0, start + this.interval) };
  }

  /**
   * The sample nearest to a time.
   * @param {number} time
   */
  indexAt(time) {
    const after = Math.min(this.#countBefore(time), this.times.length - 1);
    return after > 0 && time - this.times[after - 1] < this.times[after] - time ? after - 1 : after;
  }

  /**
   * The power at the sample nearest to a time; undefined in a gap or outside the recording.
   * @param {number} time
   */
  at(time) {
    const gap = this.gaps[countPassing(this.gaps.length, (i) => this.gaps[i].end <= time)];
    const isMeasured = touch(this.extent, { start: time, end: time }) && !(gap && gap.start < time);
    return isMeasured ? this.watts[this.indexAt(time)] : undefined;
  }

  /**
   * How much the power changes over a span; undefined for an instant.
   * @param {Span} span
   */
  changeOver({ start, end }) {
    const [before, after] = [this.at(start), this.at(end)];
    return start === end || before === undefined || after === undefined ? undefined : after - before;
  }

  /**
   * The samples nearest to a span's ends and those between, thinned to the first, lowest, highest and last of each
   * column. That draws the same line as all of them would, so no spike is lost.
   * @param {Span} span
   * @param {number} columnSeconds the time that one pixel stands for
   * @returns {Trace}
   */
  trace(span, columnSeconds) {
    /** @type {Trace} */
    const trace = { times: [], watts: [] };
    const end = this.indexAt(span.end) + 1;
    let from = Math.max(0, this.indexAt(span.start));
    let gap = countPassing(this.gaps.length, (i) => this.gaps[i].start < this.times[from]);
    while (from < end) {
      const columnEnd = (Math.floor(this.times[from] / columnSeconds) + 1) * columnSeconds;
      const to = Math.min(end, Math.max(from + 1, this.#countBefore(columnEnd)));
      this.#addColumn(trace, from, to);
      while (gap < this.gaps.length && this.gaps[gap].start < this.times[to - 1]) {
        gap++;
      }
      if (this.gaps[gap]?.start === this.times[to - 1]) {
        trace.times.push(this.times[to - 1]);
        trace.watts.push(null);
      }
      from = to;
    }
    return trace;
  }

  /**
   * A span with the samples just beyond its ends, so that a line through it reaches the edges.
   * @param {Span} span
   * @returns {Span}
   */
  reaching({ start, end }) {
    return { start: this.times[this.#countBefore(start) - 1] ?? start, end: this.times[this.#countBefore(end)] ?? end };
  }

  /** @type {(trace: Trace, from: number, to: number) => void} */
  #addColumn(trace, from, to) {
    const watts = this.watts;
    let lowest = from;
    let highest = from;
    for (let i = from + 1; i < to; i++) {
      if (watts[i] < watts[lowest]) {
        lowest = i;
      } else if (watts[i] > watts[highest]) {
        highest = i;
      }
    }
    for (const i of new Set([from, Math.min(lowest, highest), Math.max(lowest, highest), to - 1])) {
      trace.times.push(this.times[i]);
      trace.watts.push(watts[i]);
    }
  }

  /** @param {number} time */
  #countBefore(time) {
    return countPassing(this.times.length, (i) => this.times[i] < time);
  }
}

/**
 * The lowest and highest of some powers, at least 2 W apart.
 * @param {(number | null)[]} watts
 * @returns {[number, number]}
 */
function powerRange(watts) {
  const known = watts.filter((value) => value !== null);
  const low = known.reduce((a, b) => Math.min(a, b), known[0] ?? 1);
  const high = known.reduce((a, b) => Math.max(a, b), low);
  const missing = Math.max(0, 2 + 1e-9 * Math.abs(high) - (high - low));
  return [low - missing / 2, high + missing / 2];
}
