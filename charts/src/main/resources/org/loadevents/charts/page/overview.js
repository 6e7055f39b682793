// The strip under the chart: the whole recording, with a frame around the part that the chart shows.

class Overview {
  /** @param {View} view */
  constructor(view) {
    this.view = view;
    this.strip = byId("overview");
    this.frame = byId("frame");
    this.canvas = element("canvas", {});
    this.strip.prepend(this.canvas);
    this.strip.style.margin = `0 ${PLOT_PADDING.right}px 0 ${POWER_AXIS_WIDTH}px`;
    this.strip.addEventListener("pointerdown", (pointer) => this.#drag(pointer));
    onWidthChange(this.strip, () => this.#paint());
    view.follow([], () => this.#paint());
    view.follow(["range"], () => this.#placeFrame());
  }

  #paint() {
    const { series, gaps } = this.view.meter;
    const box = { left: 0, top: 3, width: Math.max(1, this.canvas.clientWidth), height: this.canvas.clientHeight - 6 };
    const trace = series.trace(series.extent, lengthOf(series.extent) / box.width);
    const painter = new Painter(freshContext(this.canvas), box, series.extent, powerRange(trace.watts));
    painter.bands(gaps, INK.gap, { faintest: 0.6 });
    painter.line(trace, INK.power, 1);
  }

  #placeFrame() {
    const { range, meter, isZoomed } = this.view;
    const whole = meter.series.extent;
    this.frame.style.left = `min(${(100 * (range.start - whole.start)) / lengthOf(whole)}%, 100% - 5px)`;
    this.frame.style.width = `${(100 * lengthOf(range)) / lengthOf(whole)}%`;
    this.frame.classList.toggle("whole", !isZoomed);
  }

  /**
   * Dragging the frame moves it, dragging elsewhere draws a new one, and a click brings it there.
   * @param {PointerEvent} press
   */
  #drag(press) {
    const { range, meter } = this.view;
    const whole = meter.series.extent;
    const { left, width } = this.strip.getBoundingClientRect();
    /** @type {(pointer: PointerEvent) => number} */
    const timeAt = ({ clientX }) => whole.start + lengthOf(whole) * Math.max(0, Math.min(1, (clientX - left) / width));
    /** @type {(seconds: number) => void} */
    const moveBy = (seconds) => this.view.zoomTo({ start: range.start + seconds, end: range.end + seconds });
    const pressed = timeAt(press);
    const holdsFrame = press.target === this.frame;
    let hasMoved = false;
    this.strip.setPointerCapture(press.pointerId);
    this.strip.onpointermove = (pointer) => {
      hasMoved ||= Math.abs(pointer.clientX - press.clientX) > 2;
      const time = timeAt(pointer);
      if (holdsFrame) {
        moveBy(time - pressed);
      } else if (hasMoved) {
        this.view.zoomTo({ start: Math.min(pressed, time), end: Math.max(pressed, time) });
      }
    };
    this.strip.onpointerup = this.strip.onpointercancel = ({ type }) => {
      this.strip.onpointermove = this.strip.onpointerup = this.strip.onpointercancel = null;
      if (type === "pointerup" && !hasMoved && !holdsFrame) {
        moveBy(pressed - middleOf(range));
      }
    };
  }
}
