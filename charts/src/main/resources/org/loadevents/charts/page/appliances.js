// The table of where the energy went.

/**
 * Rows with no runs, such as the base load, are grey.
 * @type {(appliance: Appliance, largest: number) => HTMLElement}
 */
function shareBar({ share = 0, typicalDuration }, largest) {
  const style = `width: ${Math.max(0, (100 * share) / largest)}%`;
  return element("div", { class: typicalDuration === undefined ? "share rest" : "share", style });
}

/** @param {View} view */
function followWithAppliances(view) {
  view.follow([], () => {
    const { appliances } = view.meter;
    const largest = Math.max(...appliances.map(({ share = 0 }) => share), Number.MIN_VALUE);
    const mostKwh = Math.max(...appliances.map(({ energyKwh = 0 }) => Math.abs(energyKwh)));
    const decimals = mostKwh < 10 ? 3 : mostKwh < 100 ? 2 : 1;
    byId("appliances-card").hidden = appliances.length === 0;
    byId("appliances").replaceChildren(
      table(appliances, [
        { title: "Appliance", style: "", cell: (row) => row.name },
        { title: "Energy", style: "number", cell: (row) => formatEnergy(row.energyKwh, decimals) },
        { title: "Share", style: "number", cell: (row) => formatShare(row.share, 1) },
        { title: "", style: "share-bar minor", cell: (row) => shareBar(row, largest) },
        { title: "Typical power", style: "number", cell: (row) => formatPower(row.typicalP) },
        { title: "Runs a day", style: "number minor", cell: (row) => formatFixed(row.runsPerDay, 1) },
        { title: "Typical run", style: "number", cell: (row) => formatDuration(row.typicalDuration) },
      ]),
    );
  });
}
