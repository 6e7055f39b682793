// The sortable list of events. Only the rows in sight exist, so a year's events scroll like a day's.

/**
 * @typedef {object} Column
 * @property {string} title
 * @property {string} style its CSS classes; on a narrow panel, minor, middling and lesser columns give way in turn
 * @property {(item: Item) => number | undefined} key what it sorts by
 * @property {(item: Item) => Content} cell
 */

const ROW_HEIGHT = 26;
/** Browsers cut off taller elements, so in a longer list a pixel of scrolling passes more than a pixel of rows. */
const TALLEST_LIST = 8e6;

/**
 * @param {View} view
 * @returns {Column[]}
 */
function columnsOf(view) {
  const isScored = view.meter.comparison !== undefined;
  const kinds = { step: "Step", long: "Long", missed: "True" };
  /** @type {Column[]} */
  const columns = [
    { title: "Start", style: "time", key: (item) => item.start, cell: (item) => view.clock.text(item.start) },
    { title: "Change", style: "number", key: (item) => item.deltaP, cell: (item) => formatChange(item.deltaP) },
    { title: "Duration", style: "number lesser", key: durationOf, cell: (item) => formatDuration(durationOf(item)) },
    {
      title: "Pattern",
      style: isScored ? "number minor" : "number middling",
      key: (item) => item.motif,
      cell: (item) => `${item.motif ?? UNKNOWN}`,
    },
    {
      title: "Kind",
      style: isScored ? "label minor" : "label",
      key: (item) => Object.keys(kinds).indexOf(item.kind),
      cell: (item) => swatched(colourOf(view, item), kinds[item.kind]),
    },
  ];
  /** @type {Column} */
  const result = {
    title: "Result",
    style: "label",
    key: (item) => (isMissed(item) ? -1 : item.credit),
    cell: (item) => {
      const wrong = { class: "wrong", style: `color: ${isMissed(item) ? INK.missed : INK.falseAlarm}` };
      return element("span", item.credit === 0 ? wrong : { class: "muted" }, outcomeOf(item));
    },
  };
  return isScored ? [...columns, result] : columns;
}

class EventList {
  /** @type {Column[]} */
  #columns = [];
  /** @type {Item[]} */
  #rows = [];
  #sorting = { column: 0, sign: 1 };

  /** @param {View} view */
  constructor(view) {
    this.view = view;
    this.grid = byId("events");
    this.body = byId("events-body");
    this.grid.style.setProperty("--row-height", `${ROW_HEIGHT}px`);
    this.grid.addEventListener("scroll", () => this.#showRows());
    this.grid.addEventListener("mouseleave", hideTooltip);
    new ResizeObserver(() => requestAnimationFrame(() => this.#showRows())).observe(this.grid);
    this.#listenToRows();
    const filter = selectById("filter");
    filter.addEventListener("change", () => view.filterBy(filter.value));
    view.follow([], () => this.#showMeter(filter));
    view.follow(["filter"], () => {
      filter.value = view.filter;
      this.#sort();
      this.#showSelection();
    });
    view.follow(["selection", "colouring"], () => this.#showSelection());
  }

  /**
   * Jumps to the next or the previous row; with none chosen, to the first that the chart shows.
   * @param {1 | -1} direction
   */
  step(direction) {
    const { selection, range } = this.view;
    const chosen = selection ? this.#rows.indexOf(selection) : -1;
    const firstInSight = this.#rows.find((item) => touch(item, range)) ?? this.#rows.at(0);
    const item = chosen < 0 ? firstInSight : this.#rows[chosen + direction];
    if (item) {
      hideTooltip();
      this.view.jumpTo(item);
    }
  }

  /** @param {HTMLSelectElement} filter */
  #showMeter(filter) {
    const { meter } = this.view;
    const options = filtersOf(meter).map(({ key, label }) => element("option", { value: key }, label));
    filter.replaceChildren(...options);
    this.grid.style.setProperty("--rows", String(Math.max(4, meter.items.length)));
    this.#columns = columnsOf(this.view);
    this.#sorting = { column: 0, sign: 1 };
    const titles = this.#columns.map(({ title, style }, column) => {
      const button = element("button", { type: "button" }, title);
      button.addEventListener("click", () => {
        this.#sorting = { column, sign: this.#sorting.column === column ? -this.#sorting.sign : 1 };
        this.#sort();
      });
      return element("div", { class: style, role: "columnheader" }, button);
    });
    byId("events-head").replaceChildren(...titles);
  }

  /** What is not known comes last either way, and equal rows stay in time order. */
  #sort() {
    const { column, sign } = this.#sorting;
    const { key } = this.#columns[column];
    /** @type {(item: Item) => number} */
    const rank = (item) => sign * (key(item) ?? sign * Number.MAX_VALUE);
    this.#rows = this.view.meter.items.filter(filterOf(this.view)).sort((a, b) => rank(a) - rank(b));
    [...byId("events-head").children].forEach((title, i) => {
      title.ariaSort = i === column ? (sign > 0 ? "ascending" : "descending") : null;
    });
    byId("events-heading").textContent = `Events (${formatNumber(this.#rows.length)})`;
    byId("events-empty").hidden = this.#rows.length > 0;
    this.grid.ariaRowCount = String(this.#rows.length + 1);
    this.body.style.height = `${Math.min(TALLEST_LIST, this.#rows.length * ROW_HEIGHT)}px`;
    this.grid.scrollTop = 0;
    this.#showRows();
  }

  /** The height in which rows show, and the pixels of rows that one pixel of scrolling passes. */
  #geometry() {
    const height = this.grid.clientHeight - ROW_HEIGHT;
    const full = this.#rows.length * ROW_HEIGHT;
    return { height, pace: full > TALLEST_LIST ? (full - height) / (TALLEST_LIST - height) : 1 };
  }

  #showSelection() {
    const top = this.view.selection ? this.#rows.indexOf(this.view.selection) * ROW_HEIGHT : -1;
    if (top >= 0) {
      const { height, pace } = this.#geometry();
      this.grid.scrollTop = Math.max(Math.min(this.grid.scrollTop * pace, top), top + ROW_HEIGHT - height) / pace;
    }
    this.#showRows();
  }

  #showRows() {
    const { height, pace } = this.#geometry();
    const scrolled = this.grid.scrollTop;
    const first = Math.max(0, Math.floor((scrolled * pace) / ROW_HEIGHT) - 4);
    const rows = this.#rows.slice(first, first + height / ROW_HEIGHT + 9).map((item, i) => {
      const attributes = {
        class: item.isSelected ? "row selected" : "row",
        role: "row",
        style: `top: ${(first + i) * ROW_HEIGHT - scrolled * (pace - 1)}px`,
        "aria-rowindex": String(first + i + 2),
        "aria-selected": String(item === this.view.selection),
      };
      const cells = this.#columns.map(({ style, cell }) =>
        element("div", { class: style, role: "gridcell" }, cell(item)),
      );
      return element("div", attributes, ...cells);
    });
    this.body.replaceChildren(...rows);
  }

  #listenToRows() {
    /** @type {(pointer: MouseEvent) => Item | undefined} */
    const itemUnder = ({ target }) =>
      this.#rows[Number(/** @type {Element} */ (target).closest(".row")?.ariaRowIndex) - 2];
    this.body.addEventListener("click", (pointer) => {
      const item = itemUnder(pointer);
      if (item) {
        this.view.jumpTo(item);
      }
    });
    this.grid.addEventListener("mousemove", (pointer) => {
      const item = itemUnder(pointer);
      return item ? showItemTooltip(pointer, this.view, item) : hideTooltip();
    });
  }
}
