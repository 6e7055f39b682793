// A card for each recurring pattern, with its members drawn over one another from a common start.

const FIRST_PATTERNS = 10;
const MOST_SHAPES = 150;

/** @type {(values: number[], share?: number) => number} */
const quantile = (values, share = 0.5) => [...values].sort((a, b) => a - b)[Math.round(share * (values.length - 1))];

/**
 * Each member's power from its own start, in time and in level. Of many members, an even spread.
 * @type {(series: Series, members: Item[], range: Span, columnSeconds: number) => Trace[]}
 */
function shapesOf(series, members, range, columnSeconds) {
  const stride = Math.ceil(members.length / MOST_SHAPES);
  return members
    .filter((_, i) => i % stride === 0)
    .map(({ start, end }) => {
      // Each ends soon after its event, before whatever happened next.
      const { times, watts } = series.trace({ start: start + range.start, end: end - range.start }, columnSeconds);
      const level = series.watts[series.indexAt(start)];
      return { times: times.map((time) => time - start), watts: watts.map((w) => (w === null ? w : w - level)) };
    });
}

/** @type {(canvas: HTMLCanvasElement, meter: Meter, pattern: Pattern) => void} */
function paintPattern(canvas, meter, { id, members }) {
  const { series } = meter;
  const longest = quantile(members.map(lengthOf), 0.95);
  const range = widened({ start: 0, end: longest }, Math.max(0.1 * longest, 2 * series.interval));
  const box = { left: 52, top: 6, width: Math.max(1, canvas.clientWidth - 56), height: canvas.clientHeight - 24 };
  const shapes = shapesOf(series, members, range, lengthOf(range) / box.width);
  const ranges = shapes.map(({ watts }) => powerRange(watts));
  const low = quantile(ranges.map(([lowest]) => lowest), 0.1);
  const high = quantile(ranges.map(([, highest]) => highest), 0.9);
  const margin = 0.08 * (high - low);
  const painter = new Painter(freshContext(canvas), box, range, [low - margin, high + margin]);
  for (const watts of multiples(roundStep((high - low) / 3.5), low - margin, high + margin)) {
    painter.bands([range], INK.grid, { top: Math.round(painter.y(watts)), height: 1 });
    painter.label(formatPower(watts), box.left - 5, painter.y(watts), INK.muted, "right", 10);
  }
  for (const time of multiples(roundStep(lengthOf(range) / 4), 0, range.end - 12 * painter.columnSeconds)) {
    painter.label(`${formatNumber(time, 3)} s`, painter.x(time), box.top + box.height + 10, INK.muted, "center", 10);
  }
  painter.context.beginPath();
  painter.context.rect(box.left, 0, box.width, box.top + box.height);
  painter.context.clip();
  painter.context.globalAlpha = Math.max(0.12, Math.min(0.8, 1.5 / Math.sqrt(shapes.length)));
  shapes.forEach((shape) => painter.line(shape, patternColour(meter, id), 1.2));
}

/** @type {(view: View, pattern: Pattern) => {card: HTMLElement, paint: () => void, key: string}} */
function patternCard(view, pattern) {
  const { meter } = view;
  const { key, label } = patternFilter(pattern);
  const change = formatChange(quantile(pattern.members.map(({ deltaP }) => deltaP ?? 0)));
  const duration = formatDuration(quantile(pattern.members.map(lengthOf)));
  const canvas = element("canvas", {});
  const name = element("strong", {}, swatched(patternColour(meter, pattern.id), label));
  const card = element(
    "button",
    { class: "pattern", type: "button" },
    element("span", {}, name, counted(pattern.members.length, "event")),
    element("span", { class: "muted" }, `Typically ${change} in ${duration}`),
    canvas,
  );
  card.addEventListener("click", () => {
    const wasChosen = view.filter === key;
    view.filterBy(wasChosen ? "all" : key);
    if (!wasChosen) {
      view.reset();
      byId("signal-card").scrollIntoView({ block: "nearest" });
    }
  });
  return { card, key, paint: () => paintPattern(canvas, meter, pattern) };
}

/** @param {View} view */
function followWithPatterns(view) {
  const more = byId("more-patterns");
  /** @type {ReturnType<typeof patternCard>[]} */
  let cards = [];
  const paint = () => cards.forEach((card) => card.paint());
  const markChosen = () => cards.forEach(({ card, key }) => (card.ariaPressed = String(key === view.filter)));
  /** @param {number} wanted made up to whole rows */
  const show = (wanted) => {
    const { patterns } = view.meter;
    const columns = getComputedStyle(byId("patterns")).gridTemplateColumns.split(" ").length;
    const count = Math.ceil(wanted / columns) * columns;
    cards = patterns.slice(0, count).map((pattern) => patternCard(view, pattern));
    byId("patterns").replaceChildren(...cards.map(({ card }) => card));
    byId("patterns-note").textContent =
      patterns.length > 0
        ? "Events of the same shape and size, drawn over one another. Click one to see when it occurs."
        : "None of these events belongs to a recurring pattern.";
    more.hidden = patterns.length <= count;
    more.textContent = `Show more (${formatNumber(patterns.length - count)} left)`;
    paint();
    markChosen();
  };
  more.addEventListener("click", () => show(cards.length + 4 * FIRST_PATTERNS));
  onWidthChange(byId("patterns"), paint);
  view.follow([], () => show(FIRST_PATTERNS));
  view.follow(["filter"], markChosen);
}
