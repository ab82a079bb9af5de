// The map: calls run to the right, and addresses upwards.

// Gives each object a place on an axis where a range's length counts by its cube root, so that
// 16 bytes and 16 gigabytes both show. Returns each edge's address and its place, from 0 to 1.
function layOut(objects) {
  const edge = (address) => BigInt.asUintN(64, address);
  const all = new BigUint64Array(objects.length * 2);
  objects.forEach((object, index) => all.set([object.start, object.end], index * 2));
  const edges = all.sort().filter((address, index) => index === 0 || address !== all[index - 1]);

  const opened = new Int32Array(edges.length);
  for (const object of objects) {
    opened[(object.low = lowerBound(edges, object.start))]++;
    opened[(object.high = lowerBound(edges, edge(object.end)))]--;
  }
  const places = new Float64Array(edges.length);
  for (let index = 1, depth = 0; index < edges.length; index++) {
    depth += opened[index - 1];
    const length = Math.cbrt(Number(edges[index] - edges[index - 1]));
    places[index] = places[index - 1] + (depth > 0 ? length : Math.min(length / 4, 12));
  }
  const total = places.at(-1) || 1;
  places.forEach((place, index) => (places[index] = place / total));
  for (const object of objects) [object.low, object.high] = [places[object.low], places[object.high]];
  return { edges, places };
}

class AddressMap {
  static MARGIN = { left: 142, right: 10, top: 8, bottom: 24 };
  // Later ones are drawn over earlier ones.
  static PAINTS = ["buffer", "structure", "unpinnable", "mismatch"];

  constructor(objects, calls, onChoose) {
    Object.assign(this, layOut(objects), { canvas: byId("map"), calls, chosen: null });
    const rank = (object) => AddressMap.PAINTS.indexOf(object.paint);
    this.objects = [...objects].sort((a, b) => rank(a) - rank(b) || b.size - a.size);
    this.whole = { x: [0, Math.max(calls, 1)], y: [-0.01, 1.01] };
    this.view = { ...this.whole };
    this.listen(onChoose);
  }

  listen(onChoose) {
    const { canvas } = this;
    let dragged = null;
    canvas.addEventListener("wheel", (event) => {
      event.preventDefault();
      const factor = Math.exp(Math.sign(event.deltaY || event.deltaX) * 0.25);
      this.zoom(event.altKey ? 1 : factor, event.shiftKey ? 1 : factor, this.share(event));
    }, { passive: false });
    canvas.onpointerdown = (event) => {
      dragged = { from: this.share(event), view: this.view, hasMoved: false };
      canvas.setPointerCapture(event.pointerId);
    };
    canvas.onpointermove = (event) => {
      if (!dragged) return this.showTip(event);
      const [x, y] = this.share(event).map((share, axis) => dragged.from[axis] - share);
      dragged.hasMoved ||= Math.hypot(x, y) > 0.005;
      const shift = ([low, high], by) => [low + by * (high - low), high + by * (high - low)];
      this.show(shift(dragged.view.x, x), shift(dragged.view.y, y));
    };
    canvas.onpointerup = (event) => {
      if (!dragged?.hasMoved) onChoose(this.objectAt(event));
      dragged = null;
    };
    canvas.onpointercancel = canvas.onpointerleave = () => {
      dragged = null;
      byId("tip").hidden = true;
    };
    byId("zoom-in").onclick = () => this.zoom(0.5, 0.5);
    byId("zoom-out").onclick = () => this.zoom(2, 2);
    byId("zoom-reset").onclick = () => this.show(this.whole.x, this.whole.y);
    new ResizeObserver(() => this.draw()).observe(canvas);
    matchMedia("(prefers-color-scheme: dark)").onchange = () => this.draw();
  }

  // Where the pointer is, as shares of the plot's width and height.
  share(event) {
    const { plot } = this;
    return [(event.offsetX - plot.left) / plot.width, (plot.bottom - event.offsetY) / plot.height];
  }

  zoom(timeFactor, addressFactor, [x, y] = [0.5, 0.5]) {
    const scale = ([low, high], factor, share, least) => {
      const [fixed, span] = [low + share * (high - low), Math.max((high - low) * factor, least)];
      return [fixed - share * span, fixed + (1 - share) * span];
    };
    this.show(scale(this.view.x, timeFactor, x, 4), scale(this.view.y, addressFactor, y, 1e-9));
  }

  // Brings one object to the middle, with some of its neighbours.
  focus(object) {
    const around = (low, high, margin) => [low - margin, high + margin];
    const ended = object.ended ?? this.calls;
    this.show(
      around(object.created, ended, Math.max(ended - object.created, 40)),
      around(object.low, object.high, (object.high - object.low) * 8 + 1e-9),
    );
  }

  show(x, y) {
    const within = ([low, high], [first, last]) => {
      const span = Math.min(high - low, last - first);
      const start = clamp(low, first, last - span);
      return [start, start + span];
    };
    this.view = { x: within(x, this.whole.x), y: within(y, this.whole.y) };
    const [first, last] = this.view.x.map((call) => grouped(Math.round(call)));
    byId("view").textContent = `Calls ${first} to ${last}.`;
    this.redraw();
  }

  redraw() {
    this.pending ||= requestAnimationFrame(() => {
      this.pending = 0;
      this.draw();
    });
  }

  toX(call) {
    const { x } = this.view;
    return this.plot.left + ((call - x[0]) / (x[1] - x[0])) * this.plot.width;
  }

  toY(place) {
    const { y } = this.view;
    return this.plot.bottom - ((place - y[0]) / (y[1] - y[0])) * this.plot.height;
  }

  // The object's rectangle, cut to the plot and never too small to see; null if it is out of view.
  box(object) {
    const { plot } = this;
    const left = Math.max(this.toX(object.created), plot.left);
    const right = Math.min(this.toX(object.ended ?? this.calls), plot.right);
    const top = Math.max(this.toY(object.high), plot.top);
    const bottom = Math.min(this.toY(object.low), plot.bottom);
    if (right < left || bottom < top) return null;
    const least = object.status === "mismatch" ? 3 : 1.5;
    const height = bottom - top;
    return [left, top, Math.max(right - left, least), Math.max(height > 3 ? height - 1 : height, least)];
  }

  objectAt({ offsetX, offsetY }) {
    const within = (slack) => this.objects.findLast((object) => {
      const box = object.isFound && this.box(object);
      const near = (value, start, length) => value >= start - slack && value <= start + length + slack;
      return box && near(offsetX, box[0], box[2]) && near(offsetY, box[1], box[3]);
    });
    return within(0) ?? within(3);
  }

  showTip(event) {
    const [tip, object] = [byId("tip"), this.objectAt(event)];
    tip.hidden = !object;
    if (!object) return;
    tip.textContent = [
      `${object.kind} ${object.id} ${object.name.slice(0, 200)}`,
      `${object.address}, ${grouped(object.size)} bytes`,
      `calls ${object.created} to ${object.ended ?? "the end"}`,
      object.remark.slice(0, 400),
    ].join("\n").trim();
    tip.style.left = clamp(event.offsetX + 14, 0, this.canvas.clientWidth - tip.offsetWidth) + "px";
    tip.style.top = event.offsetY + 16 + "px";
  }

  draw() {
    const { canvas } = this;
    const { left, right, top, bottom } = AddressMap.MARGIN;
    const [width, height] = [canvas.clientWidth, canvas.clientHeight];
    this.plot = {
      left, top, right: width - right, bottom: height - bottom,
      width: width - left - right, height: height - top - bottom,
    };
    [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
    const pen = canvas.getContext("2d");
    const style = getComputedStyle(canvas);
    const colour = (name) => style.getPropertyValue("--" + name);
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.font = "11px " + colour("mono");
    pen.textBaseline = "middle";
    this.drawAxes(pen, colour);
    this.drawObjects(pen, colour);
  }

  drawAxes(pen, colour) {
    const { plot, view } = this;
    const tick = (line, text, x, y) => {
      pen.fillStyle = colour("line");
      pen.fillRect(...line);
      pen.fillStyle = colour("faint");
      pen.fillText(text, x, y);
    };
    pen.textAlign = "right";
    for (let index = lowerBound(this.places, view.y[0]); this.places[index] <= view.y[1]; ) {
      const y = Math.round(this.toY(this.places[index]));
      tick([plot.left - 4, y, plot.width + 4, 1], hexadecimal(this.edges[index]), plot.left - 8, y);
      const next = this.places[index] + ((view.y[1] - view.y[0]) * 34) / plot.height;
      index = Math.max(index + 1, lowerBound(this.places, next));
    }
    pen.fillStyle = colour("faint");
    pen.fillText("call", plot.left - 24, plot.bottom + 14);

    pen.textAlign = "center";
    const rough = Math.max(((view.x[1] - view.x[0]) * 90) / Math.max(plot.width, 90), 1);
    const power = 10 ** Math.floor(Math.log10(rough));
    const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough);
    for (let call = Math.ceil(view.x[0] / step) * step; call <= view.x[1]; call += step) {
      const x = Math.round(this.toX(call));
      tick([x, plot.top, 1, plot.height + 4], x < plot.right - 20 ? grouped(call) : "", x, plot.bottom + 14);
    }
    if (this.objects.length === 0) {
      pen.fillText("The trace holds no address.", plot.left + plot.width / 2, plot.height / 2);
    }
  }

  drawObjects(pen, colour) {
    const labels = [];
    let paint = null;
    pen.strokeStyle = colour("card");
    for (const object of this.objects) {
      const box = this.box(object);
      if (!box) continue;
      if (object.paint !== paint) pen.fillStyle = colour((paint = object.paint));
      pen.globalAlpha = object.isFound ? 0.85 : 0.1;
      pen.fillRect(...box);
      // An outline keeps an object apart from one of the same colour that holds it.
      if (box[2] > 8 && box[3] > 8) pen.strokeRect(...box);
      if (object.isFound && box[2] > 60 && box[3] > 12 && labels.length < 300) labels.push([object, box]);
    }
    pen.globalAlpha = 1;
    pen.textAlign = "left";
    pen.fillStyle = "#fff";
    const written = [];
    for (const [object, [left, top, width]] of labels.reverse()) {
      const text = (object.name || `${object.kind} ${object.id}`).slice(0, (width - 10) / 6.7);
      const right = left + pen.measureText(text).width;
      if (written.some((it) => Math.abs(it.top - top) < 12 && it.left < right + 8 && left < it.right + 8)) continue;
      written.push({ left, right, top });
      pen.fillText(text, left + 5, top + 7);
    }
    const box = this.chosen && this.box(this.chosen);
    if (box) {
      [pen.strokeStyle, pen.lineWidth] = [colour("ink"), 2];
      pen.strokeRect(box[0] - 1, box[1] - 1, box[2] + 2, box[3] + 2);
    }
  }
}
