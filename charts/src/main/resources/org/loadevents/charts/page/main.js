// Starts the page and binds its keys.

/** @type {(view: View, list: EventList) => void} */
function bindKeys(view, list) {
  /** @type {Record<string, (() => void) | undefined>} */
  const actions = {
    ArrowRight: () => list.step(1),
    ArrowDown: () => list.step(1),
    ArrowLeft: () => list.step(-1),
    ArrowUp: () => list.step(-1),
    "+": () => view.zoomBy(1 / 2),
    "=": () => view.zoomBy(1 / 2),
    "-": () => view.zoomBy(2),
    0: () => view.reset(),
    Escape: () => view.select(undefined),
  };
  document.addEventListener("keydown", (press) => {
    const action = actions[press.key];
    const isVertical = press.key === "ArrowDown" || press.key === "ArrowUp";
    // Up and down keep their usual jobs in a drop-down list, and scroll the page until an event is chosen.
    const isTaken =
      isVertical && (press.target instanceof HTMLSelectElement || !(view.selection || press.target === list.grid));
    if (action && !isTaken && !press.ctrlKey && !press.metaKey && !press.altKey) {
      press.preventDefault();
      action();
    }
  });
}

async function start() {
  /** @type {PackedReport} */
  const report = JSON.parse(byId("report").textContent ?? "");
  document.title = `${report.title}${DOT}Load Events`;
  byId("title").textContent = byId("title").title = report.title;
  const view = new View(await unpackMeter(report.meters[0]));
  view.zoomTo(report.opening);
  if (view.isZoomed) {
    // Whoever asks for a range is looking at something, and the longest event has the most to explain.
    const inRange = view.meter.events.filter((event) => touch(event, view.range));
    view.select(inRange.sort((a, b) => lengthOf(b) - lengthOf(a)).at(0));
  }
  if (report.machinesFirst) {
    byId("signal-card").before(byId("machines-card"));
  }
  followWithHeading(report, view);
  followWithToolbar(view);
  new SignalChart(view);
  new Overview(view);
  bindKeys(view, new EventList(view));
  followWithExplanation(view);
  followWithMachines(view);
  followWithPatterns(view);
  if (parent !== window && report.hasRowIds) {
    new KnimeSelection(view);
  }
  document.body.dataset.state = "ready";
}

start().catch((error) => {
  document.body.dataset.state = "failed";
  byId("summary").textContent = "";
  showNotice(`This page cannot be shown. It needs a browser from 2023 or later, and the whole file. (${error})`);
  throw error;
});
