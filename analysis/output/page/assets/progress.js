/* global BOUND_NAMES, ONE, ZERO, meeting, step */
/* exported Progress, boundsUsedBy */

const SIDES = { xmin: "left", ymin: "bottom", xmax: "right", ymax: "top" };

// The bounds that a step's formula names, such as xmin for t_left. If it names none, those that its operands come from.
function boundsUsedBy({ text, formulas }, graph) {
  for (const isNamed of [bound => text.includes(bound), bound => text.includes(`_${SIDES[bound]}`)]) {
    if (BOUND_NAMES.some(isNamed)) return BOUND_NAMES.filter(isNamed);
  }
  const sources = new Set(formulas);
  for (const formula of sources) graph.formulas[formula].slice(1).forEach(operand => sources.add(operand));
  return BOUND_NAMES.filter(bound => [...sources].some(formula => graph.formulas[formula][0] === bound));
}

// What a run has found out after some of its steps. It is read from the names in their formulas, so no algorithm is
// written here.
class Progress {
  constructor({ ends, window }, steps) {
    this.line = [ends[0], step(...ends)];
    this.window = window;
    this.ends = ends.map((point, i) => ({ point, suffix: String(i + 1), tested: null }));
    this.crossings = new Map();  // by bound: its point, and its parameter t if that was computed
    this.range = null;  // of t, once a parameter has been compared with one of its limits
    for (const each of steps) {
      if (each.kind === "compare") this.noteComparison(each);
      else if (each.result) this.noteValue(each);
    }
  }

  isBeyond(point, bound) {
    const place = BOUND_NAMES.indexOf(bound);
    return point[place % 2].minus(this.window.bounds[place]).sign === (place < 2 ? -1 : 1);
  }

  // A coordinate of a crossing moves the end that lies beyond that boundary. The end must then be tested again.
  noteValue({ text, result }) {
    const [, sign, what, side] = /^(-?)(t|[xy]_at)_(\w+) =/.exec(text) || [];
    const point = side && meeting(this.line, this.window.boundaries[side[0].toUpperCase()]);
    if (!point) return;
    const bound = BOUND_NAMES.find(name => SIDES[name] === side);
    const t = what === "t" ? { t: sign ? result.negated : result } : {};
    this.crossings.set(bound, { ...this.crossings.get(bound), point, ...t });
    const beyond = this.ends.filter(end => this.isBeyond(end.point, bound));
    if (what !== "t" && beyond.length === 1) {
      Object.assign(beyond[0], { point, suffix: `_at_${side}`, tested: beyond[0].tested && new Set() });
    }
  }

  noteComparison({ text, symbol, operands }) {
    const names = text.split(` ${symbol} `);
    for (const bound of BOUND_NAMES) {
      for (const end of this.ends.filter(each => names.includes(bound) && names.includes(bound[0] + each.suffix))) {
        end.tested = (end.tested || new Set()).add(bound);
        if (this.isBeyond(end.point, bound)) end.tested.add(BOUND_NAMES[(BOUND_NAMES.indexOf(bound) + 2) % 4]);
      }
      const place = names.indexOf(`t_${SIDES[bound]}`);
      if (place >= 0 && this.crossings.has(bound)) this.narrowRange(bound, operands[place], operands[1 - place]);
    }
  }

  // Where the line enters the window, a parameter can only raise t0, and where it leaves, only lower t1.
  narrowRange(bound, t, other) {
    const place = BOUND_NAMES.indexOf(bound);
    const limit = (this.line[1][place % 2].sign > 0) === (place < 2) ? 0 : 1;
    this.range = this.range || [ZERO, ONE];
    const isTighter = t.minus(this.range[limit]).sign === (limit === 0 ? 1 : -1);
    if (isTighter && other.exact === this.range[limit].exact) this.range[limit] = t;
  }

  pointAt(t) {
    return this.line[0].map((coordinate, axis) => coordinate.plus(t.times(this.line[1][axis])));
  }

  // What is left of the segment, or null.
  get part() {
    if (!this.range) return this.ends.map(end => end.point);
    return this.range[0].minus(this.range[1]).sign > 0 ? null : this.range.map(t => this.pointAt(t));
  }

  // Top, bottom, right and left, with ? for a bit that the tests of the end, where it now lies, have left open.
  outcodeOf({ point, tested }) {
    const bit = bound => (tested.has(bound) ? Number(this.isBeyond(point, bound)) : "?");
    return tested ? ["ymax", "ymin", "xmax", "xmin"].map(bit).join("") : "";
  }
}
