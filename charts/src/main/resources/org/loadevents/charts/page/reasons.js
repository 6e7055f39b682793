// Why an event was cut where it was, or why a true one was missed, in words.

const NO_CANDIDATES = "What the windows saw is not known, because this page was made without the candidates.";

/** @type {(motifs: number[]) => string} */
function cutName(motifs) {
  const distinct = [...new Set(motifs)];
  return `${counted(motifs.length, "event")} of pattern${distinct.length > 1 ? "s" : ""} ${distinct.join(", ")}`;
}

/** @param {ContestedArea} area */
function contestText({ candidates, groups, chosenMotifs, chosenLength, rivalMotifs, rivalLength }) {
  const opening = `${counted(candidates, "distinct candidate")} competed here.`;
  if (groups === 0) {
    return `${opening} None of them recurs elsewhere, so no pattern could decide among them.`;
  }
  if (chosenLength === undefined) {
    return `${opening} Only the cut as ${cutName(chosenMotifs)} recurs elsewhere.`;
  }
  return (
    `${opening} The cut as ${cutName(chosenMotifs)} beat that as ${cutName(rivalMotifs)}: its description length ` +
    `is ${formatNumber(chosenLength)} samples against ${formatNumber(rivalLength)}, and the shorter wins.`
  );
}

/** @type {(area: ContestedArea, item: Item) => string} */
function sequelText({ overruled, groups, chosenMotifs }, { motif }) {
  if (overruled) {
    return " The result showed only pieces of a transition, so a candidate that covers all of it took their place.";
  }
  const isLeftover = groups > 0 && !chosenMotifs.some((id) => id === motif);
  return isLeftover ? " This event lies in the time that the winning cut left free." : "";
}

/**
 * For an event outside every contested area. Its rivals, if it had any, fell to the screening of the motif miner.
 * @type {(meter: Meter, candidates: JudgedCandidate[]) => string}
 */
function uncontestedText({ contested }, candidates) {
  if (candidates.some(({ fate }) => fate === LOST)) {
    return contested
      ? "The windows cut this in different ways. Of overlapping candidates of like size and duration, only " +
          "the tightest fit is kept, and that left this one without a rival."
      : "It was chosen among overlapping candidates.";
  }
  if (candidates.some(({ rejection }) => rejection)) {
    return "Every other cut was removed, for the reason given below.";
  }
  if (candidates.length === 0) {
    return "No window saw a change here.";
  }
  return candidates.length > 1 ? "All the windows that saw this cut it in the same way." : "No other window saw this.";
}

/** @type {(meter: Meter, item: Item, candidates: JudgedCandidate[]) => string} */
function missText({ events, comparison, explained }, item, candidates) {
  const isInstant = lengthOf(item) === 0;
  if (isInstant && events.some((event) => touch(event, reachOf(item, comparison)))) {
    return "A detected event lies within reach, but it already counts for another true one.";
  }
  if (!isInstant && events.some((event) => overlap(event, item))) {
    return "A detected event overlaps this true one, but they share too little of their change for it to count.";
  }
  if (explained === "none") {
    return `No detected event matches this true one. ${NO_CANDIDATES}`;
  }
  return candidates.length > 0
    ? "No detected event matches this true one. This is what the windows saw."
    : "No detected event matches this true one, and no window saw a change here.";
}

/** @type {(meter: Meter, item: Item, candidates: JudgedCandidate[]) => string} */
function reasonFor(meter, item, candidates) {
  if (isMissed(item)) {
    return missText(meter, item, candidates);
  }
  const area = meter.contested?.find((other) => overlap(other, item));
  if (area) {
    return contestText(area) + sequelText(area, item);
  }
  // An event with no window was not found by this method.
  if (item.kind === "step" && item.window !== undefined && candidates.every(({ window }) => isEdge(meter, window))) {
    return "A short edge. The edge detector settles these, and no window competes.";
  }
  return meter.explained === "none" ? NO_CANDIDATES : uncontestedText(meter, candidates);
}
