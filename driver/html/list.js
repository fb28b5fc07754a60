// A scrolling list that draws only the rows in view, so that its length costs nothing.

const rowHeight = parseFloat(getComputedStyle(document.documentElement).getPropertyValue("--row"));

/** An element. Strings among the children become text, never markup. */
function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

class List {
  /** `drawRow(item, shallowest)` makes a row; `shallowest` is the least depth in view. */
  constructor(box, items, drawRow) {
    Object.assign(this, { box, items, drawRow, cursor: -1, sheet: element("div", "sheet") });
    box.append(this.sheet);
    box.tabIndex = 0;
    box.role = "listbox";
    box.addEventListener("scroll", () => this.draw());
    new ResizeObserver(() => this.draw()).observe(box);
  }

  get pageRows() {
    return Math.max(1, Math.floor(this.box.clientHeight / rowHeight));
  }

  draw() {
    this.sheet.style.height = `${this.items.length * rowHeight}px`;
    const first = Math.min(
      Math.floor(this.box.scrollTop / rowHeight),
      Math.max(0, this.items.length - 1),
    );
    const visible = this.items.slice(first, first + this.pageRows + 2);
    const shallowest = Math.min(...visible.map((item) => item.depth ?? 0));
    this.sheet.style.paddingTop = `${first * rowHeight}px`;
    this.box.ariaActiveDescendantElement = null;
    this.sheet.replaceChildren(
      ...visible.map((item, at) => {
        const row = this.drawRow(item, shallowest);
        row.dataset.index = first + at;
        row.role = "option";
        row.classList.toggle("cursor", first + at === this.cursor);
        return row;
      }),
    );
    this.box.ariaActiveDescendantElement = this.sheet.querySelector(".cursor");
  }

  /** Scrolls only if it must: just far enough for a near row, or to put a far one near the top. */
  reveal(index) {
    if (!(index >= 0)) return;
    this.sheet.style.height = `${this.items.length * rowHeight}px`;
    const top = this.box.scrollTop / rowHeight,
      bottom = top + this.pageRows - 1;
    if (index >= top && index <= bottom) return;
    const isNear = index >= top - 1 && index <= bottom + 1;
    const rowsAbove = !isNear ? Math.floor(this.pageRows / 4) : index < top ? 0 : this.pageRows - 1;
    this.box.scrollTop = (index - rowsAbove) * rowHeight;
  }

  /** The item of a mouse event. Rows are drawn anew so often that its target may be gone. */
  itemAt(event) {
    const y = event.clientY - this.box.getBoundingClientRect().top;
    return y < this.box.clientHeight
      ? this.items[Math.floor((y + this.box.scrollTop) / rowHeight)]
      : undefined;
  }

  /** Moves the cursor if the key is one for that, and returns the item that it is then on. */
  move(key) {
    const distance = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: this.pageRows,
      PageUp: -this.pageRows,
      End: Infinity,
      Home: -Infinity,
    }[key];
    if (!distance) return undefined;
    this.cursor = Math.max(0, Math.min(this.items.length - 1, this.cursor + distance));
    this.reveal(this.cursor);
    return this.items[this.cursor];
  }
}
