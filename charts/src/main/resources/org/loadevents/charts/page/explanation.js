// "Why here?": what each window saw at the chosen event, and what became of it.

/** @typedef {Candidate & {fate: string, colour: string}} JudgedCandidate */

const WON = "Chosen";
const LOST = "Not chosen";

/** @type {(a: Span, b: Span) => boolean} */
const isSameSpan = (a, b) => a.start === b.start && a.end === b.end;

/**
 * The candidates at an item, by window, each with its fate.
 * @param {Meter} meter
 * @param {Item} item
 * @returns {JudgedCandidate[]}
 */
function candidatesAt(meter, item) {
  const reach = reachOf(item, meter.comparison);
  return meter.candidates
    .filter((candidate) => overlap(candidate, reach))
    .sort((a, b) => a.window - b.window || a.start - b.start)
    .map((candidate) => ({ ...candidate, ...fateOf(meter, candidate) }));
}

/** @type {(meter: Meter, candidate: Candidate) => {fate: string, colour: string}} */
function fateOf({ events }, candidate) {
  const event = events.find((other) => isSameSpan(other, candidate));
  if (event?.window === candidate.window) {
    return { fate: WON, colour: INK[event.kind] };
  }
  if (candidate.rejection) {
    return { fate: `Removed: ${candidate.rejection}`, colour: "#c2c9d2" };
  }
  return event ? { fate: "The same cut", colour: `${INK[event.kind]}70` } : { fate: LOST, colour: INK.muted };
}

/** @type {(meter: Meter, range: Span, candidates: JudgedCandidate[]) => Lane[]} */
function candidateLanes(meter, range, candidates) {
  const lanes = [...grouped(candidates, ({ window }) => window)].map(([window, seen]) => ({
    label: windowName(meter, window),
    marks: seen.map((candidate) => ({ spans: [candidate], colour: candidate.colour })),
  }));
  const truth = meter.comparison?.truth.filter((label) => touch(label, range));
  return truth ? [...lanes, { label: "True", marks: [{ spans: truth, colour: INK.truth }] }] : lanes;
}

/** @type {(meter: Meter, item: Item, candidates: JudgedCandidate[]) => HTMLElement} */
function candidateTable(meter, item, candidates) {
  /** @type {(seconds: number) => string} */
  const shift = (seconds) =>
    seconds === 0 ? "same" : `${formatDuration(Math.abs(seconds))} ${seconds < 0 ? "earlier" : "later"}`;
  const alike = [...grouped(candidates, ({ start, end, fate }) => [start, end, fate].join()).values()];
  const rows = alike.map((same) => ({ ...same[0], windows: same.map(({ window }) => windowName(meter, window)) }));
  rows.sort((a, b) => Number(b.fate === WON) - Number(a.fate === WON));
  return table(rows, [
    { title: "Window", style: "", cell: (c) => c.windows.join(", ").replaceAll(" s,", ",") },
    { title: "Starts", style: "number", cell: (c) => shift(c.start - item.start) },
    { title: "Ends", style: "number", cell: (c) => shift(c.end - item.end) },
    { title: "Change", style: "number minor", cell: (c) => formatChange(c.deltaP) },
    { title: "Outcome", style: "", cell: (c) => swatched(c.colour, c.fate) },
  ]);
}

/** @param {View} view */
function followWithExplanation(view) {
  const plot = new LanedPlot(byId("why-chart"));
  view.follow(["selection"], () => {
    const { meter, selection: item } = view;
    byId("why").hidden = !item;
    byId("why-empty").hidden = !!item;
    byId("why-when").textContent = item ? kindOf(item) + DOT + view.clock.text(item.start) : "";
    if (!item) {
      return;
    }
    const candidates = candidatesAt(meter, item);
    byId("why-figures").replaceChildren(...terms(figuresOf(meter, item)));
    byId("why-text").textContent = reasonFor(meter, item, candidates);
    byId("why-candidates").replaceChildren(candidates.length > 0 ? candidateTable(meter, item, candidates) : "");
    const spans = [item, ...candidates];
    const all = { start: Math.min(...spans.map((s) => s.start)), end: Math.max(...spans.map((s) => s.end)) };
    const range = widened(all, Math.max(0.15 * lengthOf(all), 8 * meter.series.interval));
    plot.show({
      meter,
      range,
      powerHeight: 120,
      lanes: candidateLanes(meter, range, candidates),
      highlight: item,
      paint: (painter) => painter.boldEvent(meter.series, item, INK[item.kind]),
    });
  });
}
