/* global BOUND_NAMES, ClipWindow, Fraction, facesAround, onGrid, signsOf */
/* exported Frame, PlaneView */

// The square of the plane that is drawn, with the grid on which things are dragged.
class Frame {
  constructor(centre = [0, 0], size = 4) {
    this.grid = Fraction.parse(`5e${Math.max(-60, Math.floor(Math.log10(size / 1.5)) - 2)}`);
    const [low, high] = [-size, size].map(reach => onGrid(centre.map(number => number + reach), this.grid));
    this.corners = new ClipWindow([...low, ...high]).corners;
    Object.assign(this, { centre, size });
  }

  // This frame, unless a point lies outside it or all of them are huddled in a small part of it.
  fittedTo(points) {
    const spans = [0, 1].map(axis =>
      [Math.min, Math.max].map(pick => pick(...points.map(point => point[axis].approximate))));
    const width = Math.max(...spans.map(([low, high]) => high - low));
    const suits = ({ centre, size }) =>
      width > size / 4 && spans.every((span, axis) => span.every(number => Math.abs(number - centre[axis]) <= size));
    return [this, new Frame()].find(suits) || new Frame(spans.map(([low, high]) => (low + high) / 2), 0.7 * width || 1);
  }
}

// Draws into one picture of the plane.
class PlaneView {
  constructor(svg) {
    this.svg = svg;
    this.frame = new Frame();
    this.drawnFor = "";
  }

  part(name) {
    return this.svg.querySelector(`.${name}`);
  }

  // The pointer's place in the plane, and the length there of one pixel.
  locate(event) {
    const { centre, size } = this.frame;
    const box = this.svg.getBoundingClientRect();
    const pixel = 2 * size / box.width;
    const offset = [(event.clientX - box.left) * pixel - size, size - (event.clientY - box.top) * pixel];
    return { place: offset.map((value, axis) => centre[axis] + Math.max(-size, Math.min(size, value))), pixel };
  }

  // In the drawing's own units, from -100 to 100 with y downwards.
  drawn(point) {
    const { centre, size } = this.frame;
    return [100, -100].map((scale, axis) =>
      Number((scale * (point[axis].approximate - centre[axis]) / size).toFixed(3)));
  }

  path(points) {
    return `M${points.map(point => this.drawn(point)).join("L")}`;
  }

  add(group, tag, attributes, text = "") {
    const added = this.part(group).appendChild(document.createElementNS(this.svg.namespaceURI, tag));
    Object.entries(attributes).forEach(([name, value]) => added.setAttribute(name, value));
    added.textContent = text;
  }

  place(name, point) {
    this.part(name).setAttribute("transform", `translate(${this.drawn(point)})`);
  }

  draw(window, ends, visible) {
    this.part("window").setAttribute("d", `${this.path(window.corners)}Z`);
    this.part("segment").setAttribute("d", this.path(ends));
    this.part("visible").setAttribute("d", visible ? this.path(visible) : "");
  }

  placeHandles(ends) {
    ends.forEach((end, i) => {
      this.place(`p${i + 1}`, end);
      const [label, isNearRightEdge] = [this.part(`p${i + 1} text`), this.drawn(end)[0] > 50];
      label.setAttribute("text-anchor", isNearRightEdge ? "end" : "start");
    });
  }

  // The whole lines of these bounds, as the part of that name.
  drawBoundaries(window, bounds, name) {
    const drawn = [0, 2].flatMap(corner => this.drawn(window.corners[corner]));
    this.part(name).setAttribute("d", bounds.map(bound => {
      const at = drawn[BOUND_NAMES.indexOf(bound)];
      return bound.startsWith("x") ? `M${at},-100v200` : `M-100,${at}h200`;
    }).join(""));
  }

  // Points on the line through `ends`. A label goes beside the line, on the upper side or with -1 on the lower, and
  // leans towards its own end, so that it hides no crossing.
  drawMarks(group, marks, ends, side = 1) {
    this.part(group).replaceChildren();
    const [from, to] = ends.map(end => this.drawn(end));
    const angle = Math.atan2(to[1] - from[1], to[0] - from[0]);
    const turn = (Math.cos(angle) >= 0 ? -1 : 1) * side;
    for (const { point, end, label } of marks) {
      const [x, y] = this.drawn(point);
      this.add(group, "circle", { cx: x, cy: y, r: 2.6 });
      if (!label) continue;
      const [dx, dy] = [Math.cos, Math.sin].map(part => part(angle + turn * Math.PI * (end === 0 ? 0.6 : 0.4)));
      const [halfWidth, halfHeight] = [2.3 * label.length, 4];
      const across = [Math.sin(angle), Math.cos(angle)].map(Math.abs);
      const reach = 5 + across[0] * halfWidth + across[1] * halfHeight;
      const within = (number, half) => Math.max(half - 99, Math.min(99 - half, number));
      // A label that would leave the picture slides along the line.
      const middle = within(x + reach * dx, halfWidth);
      const slide = (middle - x - reach * dx) * Math.max(-1.5, Math.min(1.5, Math.tan(angle)));
      this.add(group, "text", { x: middle, y: within(y + reach * dy + slide, halfHeight) + 3, "text-anchor": "middle" },
        label);
    }
  }

  // The regions' names, by their codes, where they have room.
  drawLabels(window, names) {
    this.part("labels").replaceChildren();
    const [[left, bottom], , [right, top]] = window.corners.map(corner => this.drawn(corner));
    const columns = { L: [-97, "start", left + 100], C: [(left + right) / 2, "middle", right - left],
      R: [97, "end", 100 - right] };
    const rows = { T: [-93, top + 100], M: [top + 8, bottom - top], B: [96, 100 - bottom] };
    for (const [code, name] of Object.entries(names)) {
      const [[x, anchor, width], [y, height]] = [columns[code[0]], rows[code[1]]];
      if (width > 3.3 * name.length && height > 10) this.add("labels", "text", { x, y, "text-anchor": anchor }, name);
    }
  }

  // `describe(signs)` gives a face's outcome, and a key that it shares with the faces that count the same.
  drawSubregions(p1, window, choice, describe) {
    const subject = `${p1} ${window.bounds} ${this.frame.corners} ${choice}`;
    if (this.drawnFor === subject) return;
    this.drawnFor = subject;
    const fills = ["", "", ""];
    const borders = new Set();
    for (const face of facesAround(p1, window, this.frame)) {
      const centre = [0, 1].map(axis =>
        face.reduce((sum, vertex) => sum.plus(vertex[axis]), new Fraction(0)).over(new Fraction(face.length)));
      const { outcome, key } = describe(signsOf(p1, centre, window));
      fills[(outcome.match(/\[[A-Z]+\]|[A-Z]/g) || []).length] += `${this.path(face)}Z`;
      face.forEach((vertex, i) => {
        const edge = [vertex, face[(i + 1) % face.length]].map(point => this.drawn(point)).sort();
        const border = `M${edge.join("L")}|${key}`;
        if (!borders.delete(border)) borders.add(border);
      });
    }
    this.part("one-moved").setAttribute("d", fills[1]);
    this.part("two-moved").setAttribute("d", fills[2]);
    this.part("borders").setAttribute("d", [...borders].map(border => border.split("|")[0]).join(""));
  }
}
