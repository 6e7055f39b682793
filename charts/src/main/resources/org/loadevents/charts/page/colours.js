// Which colour stands for what. The inks are those of the picture; the patterns' hues are Okabe and Ito's too.

const INK = (() => {
  const style = getComputedStyle(document.documentElement);
  /** @type {(name: string) => string} */
  const ink = (name) => style.getPropertyValue(`--${name}`).trim();
  return {
    text: ink("text"),
    muted: ink("muted"),
    grid: ink("grid"),
    power: ink("power"),
    step: ink("step"),
    long: ink("long"),
    fluctuation: ink("fluctuation"),
    gap: ink("gap"),
    truth: ink("truth"),
    missed: ink("missed"),
    falseAlarm: ink("false-alarm"),
    chosen: ink("chosen"),
  };
})();

/** For the commonest patterns. More hues could not be told apart, so the rest share one and go by their number. */
const PATTERN_HUES = ["#0072b2", "#e08a00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00"];
const NO_PATTERN = "#aab2bd";

/** @type {(meter: Meter, motif: number) => string} */
const patternColour = (meter, motif) =>
  PATTERN_HUES.find((_, rank) => meter.patterns[rank]?.id === motif) ?? INK.muted;

/** @param {string} colour */
const faded = (colour) => `${colour}38`;

/**
 * Where marks crowd, hues lie over greys, and greys over what is faded.
 * @param {string} colour
 */
const prominenceOf = (colour) =>
  colour.length > INK.muted.length ? 0 : [INK.muted, NO_PATTERN].includes(colour) ? 1 : 2;

/** @type {(view: View, item: Item) => string} */
function colourOf({ colouring, meter }, item) {
  if (colouring === "kind" || isMissed(item)) {
    return INK[item.kind];
  }
  return item.motif === undefined ? NO_PATTERN : patternColour(meter, item.motif);
}

/**
 * The colours in use, each with what it stands for.
 * @param {View} view
 * @returns {[string, string][]}
 */
function legendOf({ colouring, meter }) {
  const byKind = colouring === "kind";
  /** @type {[boolean, string, string][]} */
  const patterns = meter.patterns
    .slice(0, PATTERN_HUES.length)
    .map(({ id }) => [!byKind, patternColour(meter, id), `Pattern ${id}`]);
  /** @type {[boolean, string, string][]} */
  const entries = [
    [true, INK.power, "Power"],
    [byKind, INK.step, "Step event"],
    [byKind, INK.long, "Long event"],
    ...patterns,
    [!byKind && meter.patterns.length > PATTERN_HUES.length, INK.muted, "Other patterns"],
    [!byKind, NO_PATTERN, "No pattern"],
    [meter.comparison !== undefined, INK.truth, "True event"],
    [meter.comparison !== undefined, INK.missed, "Missed (\u25bc)"],
    [meter.comparison !== undefined, INK.falseAlarm, "False alarm (\u00d7)"],
    [meter.fluctuation.length > 0, INK.fluctuation, "Fluctuation"],
    [meter.gaps.length > 0, INK.gap, "Gap"],
  ];
  return entries.filter(([isUsed]) => isUsed).map(([, colour, label]) => [colour, label]);
}
