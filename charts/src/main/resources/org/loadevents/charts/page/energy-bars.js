// Energy by machine and period, as stacked bars. A click on a bar shows its period in the chart of the power.

/** @type {Record<number, string>} */
const PERIOD_NAMES = { 3600: "hour", 86400: "day", 604800: "week" };

/** @type {(view: View, layers: Layer[]) => void} */
function drawEnergyBars(view, layers) {
  const { periods, periodSeconds } = view.meter.machines;
  const plot = byId("energy-bars");
  byId("energy-unit").textContent = `kWh in each ${PERIOD_NAMES[periodSeconds]}`;
  if (periods.length === 0) {
    plot.replaceChildren();
    return;
  }
  const whole = { start: periods[0].start, end: periods[periods.length - 1].start + periodSeconds };
  const stacks = periods.map(({ milliwattHours }) =>
    layers.map(({ rows }) => sumOf(rows.map((i) => milliwattHours[i])) / 1e6),
  );
  const highest = Math.max(1e-6, ...stacks.map((stack) => sumOf(stack.filter((kwh) => kwh > 0))));
  const step = roundStep(highest / 5);
  const top = step * Math.ceil(highest / step);
  /** @type {(seconds: number) => string} */
  const across = (seconds) => `${(100 * seconds) / lengthOf(whole)}%`;

  const grid = multiples(step, 0, top + step / 2).map((kwh) =>
    element("div", { class: "level", style: `bottom: ${(100 * kwh) / top}%` }, element("span", {}, formatNumber(kwh, 9))),
  );
  const bars = periods.map(({ start }, i) => {
    const bar = element("div", { class: "stack", style: `left: ${across(start - whole.start)}; width: ${across(periodSeconds)}` });
    for (const layer of stackingOrder(layers)) {
      const kwh = Math.max(0, stacks[i][layers.indexOf(layer)]);
      bar.append(element("div", { style: `height: ${(100 * kwh) / top}%; background: ${layer.colour}` }));
    }
    bar.onpointermove = (pointer) => showStackTooltip(pointer, view.clock.text(start), layers, stacks[i]);
    bar.onpointerleave = hideTooltip;
    bar.onclick = () => view.zoomTo({ start, end: start + periodSeconds });
    return bar;
  });
  // Asking for no more room than a label a period keeps the ticks from parting a period.
  const pixels = Math.min(plot.clientWidth, (70 * lengthOf(whole)) / periodSeconds);
  const centring = view.clock.hasDates && PERIOD_NAMES[periodSeconds] === "day" ? periodSeconds / 2 : 0;
  const ticks = view.clock
    .ticks(whole, pixels + 0.01)
    .filter(({ time }) => time < whole.end)
    .map(({ time, label }) => element("span", { class: "tick", style: `left: ${across(time + centring - whole.start)}` }, label));
  plot.replaceChildren(...grid, ...bars, ...ticks);
}

/**
 * From the bottom up. What is always on lies lowest, so that the machines stand on a level floor.
 * @param {Layer[]} layers
 */
const stackingOrder = (layers) => [
  ...layers.filter(({ colour }) => colour === BASE_LOAD),
  ...layers.filter(({ colour }) => colour !== BASE_LOAD),
];

/** @type {(pointer: PointerEvent, start: string, layers: Layer[], stack: number[]) => void} */
function showStackTooltip(pointer, start, layers, stack) {
  const lines = layers.flatMap(({ colour, title }, i) =>
    stack[i] === 0
      ? []
      : [element("div", {}, element("dt", {}, swatched(colour, title)), element("dd", {}, formatEnergy(stack[i], 2)))],
  );
  showTooltip(
    pointer,
    element("strong", {}, formatEnergy(sumOf(stack), 2)),
    element("p", {}, `from ${start}`),
    element("dl", {}, ...lines),
  );
}
