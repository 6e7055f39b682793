// Numbers as text, with their units. What is not known is a dash.

const UNKNOWN = "\u2013";
const DOT = " \u00b7 ";

/** @type {Intl.NumberFormat[]} */
const numberFormats = [];

/**
 * @param {number | undefined} value
 * @param {number} decimals the most to show
 */
function formatNumber(value, decimals = 0) {
  if (value === undefined) {
    return UNKNOWN;
  }
  numberFormats[decimals] ??= new Intl.NumberFormat("en-US", { maximumFractionDigits: decimals });
  return numberFormats[decimals].format(value).replace(/^-0$/, "0").replace("-", "\u2212");
}

/** @type {(value: number | undefined, unit?: string) => string} */
const formatPower = (value, unit = "W") =>
  value === undefined ? UNKNOWN : `${formatNumber(value, Math.abs(value) < 10 ? 1 : 0)} ${unit}`;

/** @type {(value: number | undefined, unit?: string) => string} */
const formatChange = (value, unit) => (value !== undefined && value > 0 ? "+" : "") + formatPower(value, unit);

/** @type {(share: number | undefined, decimals?: number) => string} */
const formatShare = (share, decimals = 0) => (share === undefined ? UNKNOWN : `${(100 * share).toFixed(decimals)}%`);

/** @param {number | undefined} seconds */
function formatDuration(seconds) {
  if (seconds === undefined) {
    return UNKNOWN;
  }
  if (seconds < 300) {
    return `${formatNumber(seconds, seconds < 1 ? 3 : 1)} s`;
  }
  if (seconds < 2 * 3600) {
    return `${formatNumber(seconds / 60)} min`;
  }
  return seconds < 2 * 86400 ? `${formatNumber(seconds / 3600, 1)} h` : `${formatNumber(seconds / 86400, 1)} days`;
}

/** @type {(count: number, noun: string) => string} */
const counted = (count, noun) => `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;

/** @type {(kwh: number | undefined) => string} */
const formatEnergy = (kwh) => (kwh === undefined ? UNKNOWN : `${kwh.toFixed(2).replace("-", "\u2212")} kWh`);
