// The words and controls around the chart: the title, the totals, the meter chooser, the range and the legend.

/** @type {(meter: Meter) => [string, string][]} */
function totalsOf({ events, patterns, items, comparison }) {
  /** @type {[string, string][]} */
  const totals = [
    [plural(events.length, "event"), formatNumber(events.length)],
    [plural(patterns.length, "pattern"), formatNumber(patterns.length)],
  ];
  if (comparison) {
    const falseAlarms = items.filter(isFalseAlarm).length;
    totals.push(
      ["missed", formatNumber(items.filter(isMissed).length)],
      [plural(falseAlarms, "false alarm"), formatNumber(falseAlarms)],
      ["precision", comparison.precision.toFixed(3)],
      ["recall", comparison.recall.toFixed(3)],
      [comparison.measure, comparison.f1.toFixed(3)],
    );
  }
  return totals;
}

/** @type {(report: PackedReport, view: View) => string} */
function summaryOf(report, { meter: { name, series, gaps }, clock }) {
  const recording = [
    formatDuration(lengthOf(series.extent)),
    `${counted(series.size, "sample")}, one every ${formatDuration(series.interval)}`,
    gaps.length > 0 ? counted(gaps.length, "gap") : "",
    clock.label,
  ];
  const parts = [report.meters.length === 1 ? name : "", ...(series.size > 0 ? recording : ["No samples"])];
  return parts.filter(Boolean).join(DOT);
}

/**
 * What was left out to keep the page small.
 * @type {(report: PackedReport, meter: Meter) => string}
 */
function omissionsOf({ meters, meterCount }, { series, explained }) {
  return [
    meters.length < meterCount && `This page holds the first ${meters.length} of ${formatNumber(meterCount)} meters.`,
    series.bucket > 2 &&
      `Away from events, this page keeps the lowest and highest of every ${formatNumber(series.bucket)} samples.`,
    explained === "long" && "To save room, it lists no candidates for step events.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** @param {string} text */
function showNotice(text) {
  byId("notice").textContent = text;
  byId("notice").hidden = text === "";
}

/** @type {(report: PackedReport, view: View) => void} */
function followWithHeading(report, view) {
  const chooser = selectById("meter");
  byId("meter-chooser").hidden = report.meters.length < 2;
  chooser.append(
    ...report.meters.map(({ name, eventCount }) => element("option", {}, `${name} (${counted(eventCount, "event")})`)),
  );
  chooser.addEventListener("change", async () => {
    const chosen = chooser.selectedIndex;
    const meter = await unpackMeter(report.meters[chosen]);
    if (chosen === chooser.selectedIndex) {
      view.showMeter(meter);
    }
  });
  view.follow([], () => {
    byId("summary").textContent = summaryOf(report, view);
    byId("totals").replaceChildren(...terms(totalsOf(view.meter)));
    showNotice(omissionsOf(report, view.meter));
    const hasItems = view.meter.items.length > 0;
    byId("no-events").hidden = hasItems;
    document.querySelectorAll(".of-events").forEach((part) => part.toggleAttribute("hidden", !hasItems));
  });
}

/** @param {View} view */
function followWithToolbar(view) {
  const colouring = selectById("colouring");
  colouring.addEventListener("change", () => view.colourBy(colouring.value));
  byId("zoom-in").addEventListener("click", () => view.zoomBy(1 / 2));
  byId("zoom-out").addEventListener("click", () => view.zoomBy(2));
  byId("reset").addEventListener("click", () => view.reset());
  view.follow(["colouring"], () => {
    colouring.value = view.colouring;
    colouring.disabled = view.meter.patterns.length === 0;
    byId("legend").replaceChildren(...legendOf(view).map((entry) => element("li", {}, swatched(...entry))));
  });
  view.follow(["range"], () => {
    const { range, clock, meter } = view;
    const { interval, extent, size } = meter.series;
    const [start, end] = [range.start, range.end].map((time) =>
      clock.text(extent.start + Math.round((time - extent.start) / interval) * interval),
    );
    const shown = byId("range");
    shown.textContent = size > 0 ? `${start} to ${end} (${formatDuration(lengthOf(range))})` : "No samples";
    shown.dataset.start = String(range.start);
    shown.dataset.end = String(range.end);
    ["zoom-out", "reset"].forEach((id) => byId(id).toggleAttribute("disabled", !view.isZoomed));
  });
}
