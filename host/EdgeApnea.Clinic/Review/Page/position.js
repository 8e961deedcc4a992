const slotSeconds = 30;

/** Where a reviewer is in a night: the window that is shown, and the slots of 30 s that are selected. */
export class Position {
  /**
   * @param {number} nightSeconds
   * @param {number[]} zooms The lengths of window that + and − step through.
   */
  constructor(nightSeconds, zooms) {
    this.slots = Math.ceil(nightSeconds / slotSeconds);
    this.zooms = zooms.map((seconds) => this.#slotsIn(seconds)).sort((a, b) => a - b);
    /** The window's first slot. */
    this.start = 0;
    /** Its length, in slots. */
    this.span = this.slots;
    /** The end of the selection that stays while it is extended. */
    this.anchor = 0;
    /** The end that moves. */
    this.cursor = 0;
  }

  get window() {
    return { from: this.start * slotSeconds, to: (this.start + this.span) * slotSeconds };
  }

  get selection() {
    return { first: Math.min(this.anchor, this.cursor), last: Math.max(this.anchor, this.cursor) };
  }

  /** @param {number} second */
  static slotAt(second) {
    return Math.floor(second / slotSeconds);
  }

  toText() {
    return [this.start, this.span, this.cursor].join("-");
  }

  /** @param {string} text Holds what toText gave, or is passed over. */
  fromText(text) {
    const [start, span, cursor] = text.match(/\d+/g)?.map(Number) ?? [];
    if (cursor !== undefined) {
      this.show(start * slotSeconds, (start + span) * slotSeconds);
      this.select(cursor);
    }
  }

  /** @param {number} seconds */
  shows(seconds) {
    return this.span === this.#slotsIn(seconds);
  }

  /**
   * The window follows, if the cursor has left it.
   * @param {number} slot
   * @param {boolean} [extend]
   */
  select(slot, extend = false) {
    this.cursor = Math.max(0, Math.min(slot, this.slots - 1));
    this.anchor = extend ? this.anchor : this.cursor;
    if (this.cursor < this.start || this.cursor >= this.start + this.span) {
      this.centre();
    }
  }

  /**
   * Selects a stretch, and comes close enough to show its waveforms.
   * @param {number} first
   * @param {number} last
   */
  visit(first, last) {
    [this.anchor, this.cursor] = [last, first];
    this.span = this.span > this.#slotsIn(600) ? this.#slotsIn(120) : this.span;
    this.centre();
  }

  /** @param {number} seconds */
  zoom(seconds) {
    this.span = this.#slotsIn(seconds);
    this.centre();
  }

  /** @param {boolean} closer */
  stepZoom(closer) {
    const next = closer ? this.zooms.findLast((span) => span < this.span) : this.zooms.find((span) => span > this.span);
    this.zoom((next ?? this.span) * slotSeconds);
  }

  /**
   * @param {number} from
   * @param {number} to
   */
  show(from, to) {
    this.span = this.#slotsIn(to - from);
    this.#startAt(Math.round(from / slotSeconds));
    if (this.cursor < this.start || this.cursor >= this.start + this.span) {
      this.select(this.start + Math.floor(this.span / 2));
    }
  }

  /**
   * @param {number} pages
   * @param {boolean} [extend]
   */
  turn(pages, extend = false) {
    this.#startAt(this.start + pages * this.span);
    this.select(this.cursor + pages * this.span, extend);
  }

  /** Rounds to the left, since what follows an event tells more than what comes before it. */
  centre() {
    this.#startAt(this.cursor - Math.floor((this.span - 1) / 2));
  }

  /** @param {number} slot */
  #startAt(slot) {
    this.start = Math.max(0, Math.min(slot, this.slots - this.span));
  }

  /** @param {number} seconds */
  #slotsIn(seconds) {
    return Math.max(1, Math.min(Math.ceil(seconds / slotSeconds), this.slots));
  }
}
