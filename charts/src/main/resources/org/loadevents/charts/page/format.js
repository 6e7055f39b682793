// Numbers as text, with their units. What is not known is a dash.

const UNKNOWN = "\u2013";
const DOT = " \u00b7 ";

/** @type {Record<string, Intl.NumberFormat>} */
const numberFormats = {};

/**
 * @param {number | undefined} value
 * @param {number} most decimals
 * @param {number} fewest decimals
 */
function formatNumber(value, most = 0, fewest = 0) {
  const digits = { maximumFractionDigits: most, minimumFractionDigits: fewest };
  const format = (numberFormats[`${fewest} to ${most}`] ??= new Intl.NumberFormat("en-US", digits));
  return value === undefined ? UNKNOWN : format.format(value).replace(/^-(?=[0.]+$)/, "").replace("-", "\u2212");
}

/** @type {(value: number | undefined, decimals: number) => string} */
const formatFixed = (value, decimals) => formatNumber(value, decimals, decimals);

/** @type {(value: number | undefined, unit?: string) => string} */
const formatPower = (value, unit = "W") =>
  value === undefined ? UNKNOWN : `${formatNumber(value, Math.abs(value) < 10 ? 1 : 0)} ${unit}`;

/** @type {(value: number | undefined, unit?: string) => string} */
const formatChange = (value, unit) => (value !== undefined && value > 0 ? "+" : "") + formatPower(value, unit);

/** @type {(share: number | undefined, decimals?: number) => string} */
const formatShare = (share, decimals = 0) =>
  share === undefined ? UNKNOWN : `${formatFixed(100 * share, decimals)}%`;

/** @param {number | undefined} seconds */
function formatDuration(seconds) {
  if (seconds === undefined) {
    return UNKNOWN;
  }
  if (seconds < 300) {
    return `${formatNumber(seconds, seconds < 1 ? 3 : seconds < 60 ? 1 : 0)} s`;
  }
  if (seconds < 2 * 3600) {
    return `${formatNumber(seconds / 60)} min`;
  }
  return seconds < 2 * 86400 ? `${formatNumber(seconds / 3600, 1)} h` : `${formatNumber(seconds / 86400, 1)} days`;
}

/** @type {(count: number, noun: string) => string} */
const plural = (count, noun) => (count === 1 ? noun : `${noun}s`);

/** @type {(count: number, noun: string) => string} */
const counted = (count, noun) => `${formatNumber(count)} ${plural(count, noun)}`;

/** @type {(kwh: number | undefined, decimals: number) => string} */
const formatEnergy = (kwh, decimals) => (kwh === undefined ? UNKNOWN : `${formatFixed(kwh, decimals)} kWh`);
