// What the page is given (by Page.java and MeterData.java), and how it is unpacked. Times are in seconds.

/** @typedef {{start: number, end: number}} Span */

/**
 * @typedef {object} PackedReport
 * @property {string} title
 * @property {number} meterCount more than the meters listed if some were left out
 * @property {boolean} hasRowIds whether the events are rows of a table in KNIME
 * @property {boolean} machinesFirst whether the page opens with the machines
 * @property {Span} opening the range of the first meter to show at first
 * @property {{name: string, eventCount: number, packed: string}[]} meters each a PackedMeter, deflated, in base 64
 */

/**
 * @typedef {object} TimeKind
 * @property {string} label the time axis's
 * @property {{from: number, seconds: number}[]} [offsets] for date-times: the clock's offsets from UTC, in time order
 * @property {{unitNanos: number, zero: number}} [numbers] if the table has numbers: their unit, and the one at time 0
 */

/**
 * A detected event, or a true one that was missed. Credit, from 0 to 1, is known only with true events.
 * In KNIME an event has the RowID of its row, and is selected if that row is.
 * @typedef {Span & {kind: "step" | "long" | "missed", deltaP?: number, deltaQ?: number, rangeP?: number,
 *     window?: number, motif?: number, credit?: number, rowId?: string, isSelected?: boolean}} Item
 */

/** @typedef {Span & {deltaP: number, window: number, rejection?: string}} Candidate */

/**
 * @typedef {Span & {candidates: number, groups: number, chosenMotifs: number[], chosenLength?: number,
 *     rivalMotifs: number[], rivalLength?: number, overruled: boolean}} ContestedArea
 */

/**
 * @typedef {{measure: string, tolerance: number, f1: number, precision: number, recall: number,
 *     truth: (Span & {credit: number})[]}} Comparison
 */

/**
 * A row of the appliance table. Kind and reason are empty where there is none.
 * @typedef {{name: string, kind: string, reason: string, typicalP?: number, energyKwh: number, share?: number}} Appliance
 */

/**
 * Only periods with samples are given. Each has the energy of each row, in the rows' order.
 * @typedef {{rows: Appliance[], periodSeconds: number, periods: {start: number, milliwattHours: number[]}[]}} Machines
 */

/**
 * @typedef {object} PackedSignal
 * @property {number} size the number of samples before any were left out
 * @property {number} intervalMicros
 * @property {number} bucket away from events, only the lowest and highest of so many samples are kept
 * @property {number} decimals of the power
 * @property {number[]} delays how many microseconds each sample comes after it was due
 * @property {number[]} changes of the power from the sample before, in its last decimal
 */

/**
 * @typedef {object} PackedMeter
 * @property {PackedSignal} signal
 * @property {TimeKind} time
 * @property {Span[]} gaps in time order
 * @property {Span[]} fluctuation
 * @property {Item[]} events in time order
 * @property {"all" | "long" | "none"} explained the events whose candidates are given
 * @property {Candidate[]} candidates
 * @property {ContestedArea[]} [contested] if it is known where candidates competed
 * @property {Machines} machines
 * @property {Comparison} [comparison]
 */

/** @typedef {{id: number, members: Item[]}} Pattern */

/**
 * Items are the events and the misses, in time order. Patterns come commonest first.
 * @typedef {Omit<PackedMeter, "signal" | "time"> &
 *     {name: string, series: Series, clock: Clock, items: Item[], patterns: Pattern[]}} Meter
 */

/**
 * @param {PackedReport["meters"][number]} listed
 * @returns {Promise<Meter>}
 */
async function unpackMeter({ name, packed }) {
  const text = atob(packed);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    bytes[i] = text.charCodeAt(i);
  }
  const inflated = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  /** @type {PackedMeter} */
  const { signal, time, ...meter } = await new Response(inflated).json();
  const series = new Series(signal, meter.gaps);
  /** @type {Item[]} */
  const missed = (meter.comparison?.truth ?? [])
    .filter((label) => label.credit === 0)
    .map((label) => ({ ...label, kind: "missed", deltaP: series.changeOver(reachOf(label, meter.comparison)) }));
  const items = [...meter.events, ...missed].sort((a, b) => a.start - b.start);
  return { ...meter, name, series, clock: new Clock(time), items, patterns: patternsOf(meter.events) };
}

/**
 * The time in which an event counts as lying at an item: for a label that is an instant, the tolerance around it.
 * @type {(item: Span, comparison: Comparison | undefined) => Span}
 */
const reachOf = (item, comparison) => (lengthOf(item) === 0 ? widened(item, comparison?.tolerance ?? 0) : item);

/** @type {(events: Item[]) => Pattern[]} */
function patternsOf(events) {
  return [...grouped(events, ({ motif }) => motif)]
    .flatMap(([id, members]) => (id === undefined ? [] : [{ id, members }]))
    .sort((a, b) => b.members.length - a.members.length || a.id - b.id);
}

/**
 * @template Value, Key
 * @param {Value[]} values
 * @param {(value: Value) => Key} keyOf
 */
function grouped(values, keyOf) {
  /** @type {Map<Key, Value[]>} */
  const groups = new Map();
  for (const value of values) {
    const key = keyOf(value);
    const group = groups.get(key) ?? [];
    group.push(value);
    groups.set(key, group);
  }
  return groups;
}

/** @type {(item: Item) => boolean} */
const isMissed = (item) => item.kind === "missed";

/** @type {(item: Item) => boolean} */
const isFalseAlarm = (item) => item.credit === 0 && !isMissed(item);

/** @type {(span: Span) => number} */
const lengthOf = (span) => span.end - span.start;

/** @type {(span: Span) => number} */
const middleOf = (span) => (span.start + span.end) / 2;

/** @type {(a: Span, b: Span) => boolean} */
const touch = (a, b) => a.start <= b.end && b.start <= a.end;

/** @type {(a: Span, b: Span) => boolean} */
const overlap = (a, b) => a.start < b.end && b.start < a.end;

/** @type {(span: Span, margin: number) => Span} */
const widened = (span, margin) => ({ start: span.start - margin, end: span.end + margin });
