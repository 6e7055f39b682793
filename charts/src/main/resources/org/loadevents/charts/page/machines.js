// The answer: which machines used the energy. The table is also the legend of the bars beside it.

/**
 * One colour of the bars: a machine, or several rows of the appliance table taken together.
 * @typedef {{title: string, colour: string, reason: string, isNamed: boolean, rows: number[]}} Layer
 */

/** Okabe and Ito's hues and three of Paul Tol's. Machines beyond these share one layer. */
const MACHINE_HUES = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#332288", "#999933", "#882255"];
const OTHER_MACHINES = "#c9bda4";
const BASE_LOAD = "#6b7583";
const UNEXPLAINED = "#d5dae1";

/** A machine with no name gets a colour of its own only if it has this share of all machines' energy. */
const LEAST_SHARE_SHOWN = 0.03;

/** @type {(row: Appliance) => string} */
function titleOf({ name, kind }) {
  const title = kind ? `${kind} (${name})` : /^\d+$/.test(name) ? `machine ${name}` : name;
  return title.replace(/^[a-z]/, (first) => first.toUpperCase());
}

/**
 * Named machines, then the largest others, then what is left.
 * @param {Appliance[]} rows
 * @returns {Layer[]}
 */
function layersOf(rows) {
  const [base, rest] = ["base load", "unexplained"].map((name) => rows.findIndex((row) => row.name === name));
  const machines = [...rows.keys()].filter((i) => i !== base && i !== rest);
  const least = LEAST_SHARE_SHOWN * sumOf(machines.map((i) => rows[i].energyKwh));
  const large = machines.filter((i) => !rows[i].kind && rows[i].reason && rows[i].energyKwh >= least);
  const own = [...machines.filter((i) => rows[i].kind), ...large].slice(0, MACHINE_HUES.length);
  const others = machines.filter((i) => !own.includes(i));
  /** @type {(title: string, colour: string, reason: string, members: number[]) => Layer} */
  const group = (title, colour, reason, members) => ({ title, colour, reason, isNamed: false, rows: members });
  return [
    ...own.map((i, rank) => ({
      ...group(titleOf(rows[i]), MACHINE_HUES[rank], rows[i].reason, [i]),
      isNamed: rows[i].kind !== "",
    })),
    group("Other machines", OTHER_MACHINES, "smaller loads and one-off runs", others),
    group("Base load", BASE_LOAD, `${formatPower(rows[base]?.typicalP)} that is always on`, base < 0 ? [] : [base]),
    group("Unexplained", UNEXPLAINED, "loads with no clear switching, and runs that were missed", rest < 0 ? [] : [rest]),
  ].filter((layer) => layer.rows.length > 0);
}

/** @type {(values: number[]) => number} */
const sumOf = (values) => values.reduce((sum, value) => sum + value, 0);

/** @type {(layers: Layer[], rows: Appliance[]) => HTMLElement} */
function layerTable(layers, rows) {
  const mostKwh = Math.max(...rows.map(({ energyKwh }) => Math.abs(energyKwh)));
  const decimals = mostKwh < 1 ? 3 : mostKwh < 10 ? 2 : 1;
  /** @type {(layer: Layer) => number | undefined} */
  const shareOf = (layer) => (rows[0].share === undefined ? undefined : sumOf(layer.rows.map((i) => rows[i].share ?? 0)));
  return table(layers, [
    {
      title: "Machine",
      style: "",
      cell: (layer) => element(layer.isNamed ? "strong" : "span", {}, swatched(layer.colour, layer.title)),
    },
    {
      title: "Energy",
      style: "number",
      cell: (layer) => formatEnergy(sumOf(layer.rows.map((i) => rows[i].energyKwh)), decimals),
    },
    { title: "Share", style: "number", cell: (layer) => formatShare(shareOf(layer)) },
    { title: "What was seen", style: "reason", cell: (layer) => layer.reason },
  ]);
}

/** @param {View} view */
function followWithMachines(view) {
  const draw = () => drawEnergyBars(view, layersOf(view.meter.machines.rows));
  onWidthChange(byId("energy-bars"), draw);
  view.follow([], () => {
    const { rows } = view.meter.machines;
    const layers = layersOf(rows);
    const others = layers.find(({ colour }) => colour === OTHER_MACHINES)?.rows ?? [];
    /** @type {Layer[]} */
    const listed = others.map((i) => ({
      title: titleOf(rows[i]),
      colour: OTHER_MACHINES,
      reason: rows[i].reason,
      isNamed: rows[i].kind !== "",
      rows: [i],
    }));
    byId("machines-card").hidden = rows.length === 0;
    byId("machines").replaceChildren(layerTable(layers, rows));
    byId("other-machines").hidden = others.length === 0;
    byId("other-machines-list").replaceChildren(layerTable(listed, rows));
    draw();
  });
}
