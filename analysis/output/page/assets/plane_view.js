/* global Fraction, facesAround, signsOf */
/* exported PlaneView */

// Draws the plane: the subregions for P1, the segment, and its two handles.
class PlaneView {
  constructor(svg) {
    this.svg = svg;
    this.size = 4;
    this.drawnFor = "";
  }

  part(name) {
    return this.svg.querySelector(`.${name}`);
  }

  // The pointer's place in the plane, and the length there of one pixel.
  locate(event) {
    const box = this.svg.getBoundingClientRect();
    const pixel = 2 * this.size / box.width;
    const place = [(event.clientX - box.left) * pixel - this.size, this.size - (event.clientY - box.top) * pixel];
    return { place: place.map(value => Math.max(-this.size, Math.min(this.size, value))), pixel };
  }

  fit(ends) {
    this.size = Math.max(4, ...ends.flat().map(coordinate => Math.floor(Math.abs(coordinate.approximate)) + 1));
  }

  // In the drawing's own units, from -100 to 100 with y downwards.
  drawn([x, y]) {
    return [100 * x.approximate / this.size, -100 * y.approximate / this.size].map(value => value.toFixed(3));
  }

  path(points) {
    return `M${points.map(point => this.drawn(point)).join("L")}`;
  }

  draw(ends, visible) {
    const corners = [[-1, -1], [1, -1], [1, 1], [-1, 1]].map(corner => corner.map(value => new Fraction(value)));
    this.part("window").setAttribute("d", `${this.path(corners)}Z`);
    this.part("segment").setAttribute("d", this.path(ends));
    this.part("visible").setAttribute("d", visible ? this.path(visible) : "");
    ends.forEach((end, i) => this.part(`p${i + 1}`).setAttribute("transform", `translate(${this.drawn(end)})`));
  }

  // The regions' names, by their codes, and the window's bounds along two edges of the drawing.
  drawLabels(names) {
    const labels = this.part("labels");
    const add = (text, x, y, anchor) => {
      const label = labels.appendChild(document.createElementNS(this.svg.namespaceURI, "text"));
      Object.entries({ x, y, "text-anchor": anchor }).forEach(([name, value]) => label.setAttribute(name, value));
      label.textContent = text;
    };
    labels.replaceChildren();
    const bound = 100 / this.size;
    if (bound < 12) return;
    for (const [code, name] of Object.entries(names)) {
      const [x, anchor] = { L: [-97, "start"], C: [0, "middle"], R: [97, "end"] }[code[0]];
      add(name, x, { T: -93, M: 8 - bound, B: 90 }[code[1]], anchor);
    }
    for (const side of [-1, 1]) {
      add(`x = ${side}`, side * (bound + 1.5), 98, side < 0 ? "end" : "start");
      add(`y = ${side}`, -97, -side * bound - 2, "start");
    }
  }

  // `describe(signs)` gives a face's outcome, and a key that it shares with the faces that count the same.
  drawSubregions(p1, choice, describe) {
    if (this.drawnFor === `${p1} ${this.size} ${choice}`) return;
    this.drawnFor = `${p1} ${this.size} ${choice}`;
    const fills = ["", "", ""];
    const borders = new Set();
    for (const face of facesAround(p1, this.size)) {
      const centre = [0, 1].map(axis =>
        face.reduce((sum, vertex) => sum.plus(vertex[axis]), new Fraction(0)).over(new Fraction(face.length)));
      const { outcome, key } = describe(signsOf(p1, centre));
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
