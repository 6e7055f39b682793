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

/** @type {(meter: Meter, motif: number) => string} */
const patternColour = (meter, motif) =>
  PATTERN_HUES.find((_, rank) => meter.patterns[rank]?.id === motif) ?? INK.text;

/** @type {(view: View, item: Item) => string} */
function colourOf({ colouring, meter }, item) {
  if (colouring === "kind" || isMissed(item)) {
    return INK[item.kind];
  }
  return item.motif === undefined ? INK.muted : patternColour(meter, item.motif);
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
    [!byKind && meter.patterns.length > PATTERN_HUES.length, INK.text, "Other patterns"],
    [!byKind, INK.muted, "No pattern"],
    [meter.fluctuation.length > 0, INK.fluctuation, "Fluctuation"],
    [meter.gaps.length > 0, INK.gap, "Gap"],
    [meter.comparison !== undefined, INK.missed, "Missed (\u25bc)"],
    [meter.comparison !== undefined, INK.falseAlarm, "False alarm (\u00d7)"],
  ];
  return entries.filter(([isUsed]) => isUsed).map(([, colour, label]) => [colour, label]);
}
