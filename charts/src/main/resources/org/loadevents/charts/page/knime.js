// Shares the selection with KNIME's other views and tables, when the page is a node's view.
// KNIME shows the page in a frame, and the two talk in window messages. Events are known to KNIME by their RowIDs.

/** @typedef {{nodeId: string, projectId: string, workflowId: string}} NodeAddress */
/** @typedef {{nodeId: string, mode: "REPLACE" | "ADD" | "REMOVE", selection: string[] | null}} SelectionChange */

class KnimeSelection {
  /** @type {Set<string>} the RowIDs that are selected in KNIME, of all meters */
  #rowIds = new Set();
  /** @type {NodeAddress | undefined} known once KNIME has answered */
  #node;
  /** @type {Meter} */
  #meter;
  /** @type {Item | undefined} the chosen event, as KNIME last knew it */
  #chosen;

  /** @param {View} view */
  constructor(view) {
    this.view = view;
    this.#meter = view.meter;
    this.#chosen = view.selection;
    addEventListener("message", ({ source, data }) => source === parent && this.#receive(data));
    KnimeSelection.#ask("getConfig");
  }

  /** @type {(method: string, ...params: unknown[]) => void} */
  static #ask(method, ...params) {
    parent.postMessage({ type: "UIExtensionRequest", requestId: method, payload: { method, params } }, "*");
  }

  /** @param {{type?: string, requestId?: string, payload?: any} | null} message */
  #receive(message) {
    if (message?.type === "UIExtensionResponse" && message.requestId === "getConfig") {
      this.#connect(message.payload);
    } else if (message?.type === "UIExtensionPushEvent" && message.payload.eventType === "SelectionEvent") {
      this.#apply(message.payload.payload);
    }
  }

  /** @param {NodeAddress & {initialSelection?: string[]}} config */
  #connect({ nodeId, projectId, workflowId, initialSelection }) {
    const { view } = this;
    this.#node = { nodeId, projectId, workflowId };
    byId("select-shown").hidden = false;
    byId("select-shown").addEventListener("click", () => {
      const shown = view.meter.events.filter(filterOf(view)).filter((event) => touch(event, view.range));
      this.#chosen = undefined;
      view.select(undefined);
      this.#publish(shown);
    });
    view.follow(["selection"], () => this.#followReader());
    if (initialSelection?.length) {
      this.#apply({ nodeId, mode: "REPLACE", selection: initialSelection });
    }
  }

  /** Stepping through the list of selected events, or choosing another meter, leaves KNIME's selection as it is. */
  #followReader() {
    const { meter, selection, filter } = this.view;
    if (meter !== this.#meter) {
      this.#meter = meter;
      this.#mark();
    } else if (selection !== this.#chosen && filter !== "selected") {
      this.#publish(selection ? [selection] : []);
    }
    this.#chosen = selection;
  }

  /** @param {Item[]} items */
  #publish(items) {
    const selection = items.flatMap(({ rowId }) => rowId ?? []);
    this.#rowIds = new Set(selection);
    this.#mark();
    KnimeSelection.#ask("updateDataPointSelection", { ...this.#node, mode: "REPLACE", selection });
  }

  /** @param {SelectionChange} change */
  #apply({ nodeId, mode, selection }) {
    if (nodeId !== this.#node?.nodeId || !selection) {
      return;
    }
    if (mode === "REPLACE") {
      this.#rowIds.clear();
    }
    selection.forEach((rowId) => (mode === "REMOVE" ? this.#rowIds.delete(rowId) : this.#rowIds.add(rowId)));
    this.#mark();
    const selected = this.view.meter.events.filter((event) => event.isSelected);
    if (selected.length === 1 && selected[0] !== this.view.selection) {
      this.view.jumpTo(selected[0]);
    } else if (this.view.selection?.rowId !== undefined && !this.view.selection.isSelected) {
      this.view.select(undefined);
    }
    this.#chosen = this.view.selection;
  }

  #mark() {
    const { view } = this;
    view.meter.events.forEach((event) => (event.isSelected = this.#rowIds.has(event.rowId ?? "")));
    if (view.filter === "selected") {
      view.filterBy(view.filter);
    }
    view.colourBy(view.colouring);
  }
}
