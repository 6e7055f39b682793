// Builds elements. Strings become text nodes and never markup, so a name may hold anything.

/** @typedef {Node | string} Content */

/** @type {(id: string) => HTMLElement} */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {(id: string) => HTMLSelectElement} */
const selectById = (id) => /** @type {HTMLSelectElement} */ (byId(id));

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {...Content} children
 */
function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.append(...children);
  return made;
}

/** @type {(colour: string, text: string) => HTMLElement} */
const swatched = (colour, text) =>
  element("span", {}, element("span", { class: "swatch", style: `background: ${colour}` }), text);

/**
 * The contents of a description list.
 * @param {[string, string][]} pairs
 */
function terms(pairs) {
  return pairs.map(([term, value]) => element("div", {}, element("dt", {}, term), element("dd", {}, value)));
}

/**
 * @template Row
 * @param {Row[]} rows
 * @param {{title: string, style: string, cell: (row: Row) => Content}[]} columns
 */
function table(rows, columns) {
  const head = columns.map(({ title, style }) => element("th", { class: style, scope: "col" }, title));
  const body = rows.map((row) =>
    element("tr", {}, ...columns.map(({ style, cell }) => element("td", { class: style }, cell(row)))),
  );
  return element("table", {}, element("thead", {}, element("tr", {}, ...head)), element("tbody", {}, ...body));
}

/**
 * Calls back when an element's width has changed; in the next frame, so that the callback may resize what it likes.
 * @param {HTMLElement} watched
 * @param {() => void} callback
 */
function onWidthChange(watched, callback) {
  let width = watched.clientWidth;
  new ResizeObserver(() => {
    if (watched.clientWidth !== width) {
      width = watched.clientWidth;
      requestAnimationFrame(callback);
    }
  }).observe(watched);
}

/**
 * Clears a canvas and gives it the screen's resolution; the context draws in CSS pixels.
 * @param {HTMLCanvasElement} canvas
 */
function freshContext(canvas) {
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = canvas.clientHeight * devicePixelRatio;
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.scale(devicePixelRatio, devicePixelRatio);
  return context;
}
