// The table of objects. Only the rows in view exist, so its size does not matter.

class ObjectTable {
  static ROW_HEIGHT = 28;
  static ROWS_IN_VIEW = 15;
  // Browsers cannot scroll through much more.
  static TALLEST = 8e6;
  static COLUMNS = [
    { title: "Kind", key: "kind", className: "kind" },
    { title: "Id", key: "id", className: "number" },
    { title: "Name", key: "name" },
    { title: "Address", key: "address", sortKey: "start", className: "number" },
    { title: "Size", key: "size", className: "number", format: grouped },
    { title: "Memory", key: "memory", className: "number" },
    { title: "Offset", key: "offset", className: "number", format: grouped },
    { title: "Created", key: "created", className: "number" },
    { title: "Ended", key: "ended", className: "number" },
    { title: "Status", key: "status", className: "status" },
  ];

  constructor(objects, onChoose) {
    Object.assign(this, { objects: [...objects], onChoose, chosen: null, sorting: {}, scroller: byId("scroller") });
    this.scroller.onscroll = () => this.draw();
    this.drawTitles();
  }

  drawTitles() {
    byId("titles").replaceChildren(...ObjectTable.COLUMNS.map((column) => {
      const arrow = this.sorting.column !== column ? "" : this.sorting.sign > 0 ? " ↑" : " ↓";
      const button = element("button", column.title + arrow, column.className === "number" ? "number" : "");
      button.onclick = () => this.sortBy(column);
      return button;
    }));
  }

  sortBy(column) {
    const sign = this.sorting.column === column ? -this.sorting.sign : 1;
    const key = column.sortKey ?? column.key;
    this.sorting = { column, sign };
    this.objects.sort((a, b) => sign * compare(a[key] ?? Infinity, b[key] ?? Infinity));
    this.drawTitles();
    this.refresh();
  }

  // Lists the objects that the search has left in.
  refresh() {
    this.listed = this.objects.filter((object) => object.isFound);
    const [listed, all] = [this.listed.length, this.objects.length];
    byId("count").textContent = listed === all ? grouped(all) : `${grouped(listed)} of ${grouped(all)}`;
    byId("spacer").style.height = Math.min(listed * ObjectTable.ROW_HEIGHT, ObjectTable.TALLEST) + "px";
    this.scroller.scrollTop = 0;
    this.draw();
  }

  // How far the scroller moves for one row.
  get pitch() {
    const beyondView = this.listed.length - ObjectTable.ROWS_IN_VIEW;
    return beyondView > 0 ? (this.scroller.scrollHeight - this.scroller.clientHeight) / beyondView : Infinity;
  }

  reveal(object) {
    const index = this.listed.indexOf(object);
    if (index >= 0) this.scroller.scrollTop = (index - 3) * this.pitch;
  }

  draw() {
    const first = Math.round(this.scroller.scrollTop / this.pitch);
    const inView = this.listed.slice(first, first + ObjectTable.ROWS_IN_VIEW);
    byId("rows").replaceChildren(...inView.map((object) => this.row(object)));
  }

  row(object) {
    const row = element("div", "", `row ${object.paint}${object === this.chosen ? " chosen" : ""}`);
    for (const { key, className, format = String } of ObjectTable.COLUMNS) {
      const cell = element("span", object[key] === null ? "–" : format(object[key]), className);
      row.append(Object.assign(cell, { role: "cell", title: key === "status" ? object.remark : cell.textContent }));
    }
    return Object.assign(row, { role: "row", onclick: () => this.onChoose(object) });
  }
}
