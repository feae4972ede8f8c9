/* global BOUND_NAMES, END_NAMES, Fraction, ONE, PlaneView, SIDES, StepGraph, StepNames, meeting, roundingOf, step */
/* exported Stepper */

const ARITHMETIC = ["add", "sub", "mul", "div", "neg", "abs"];
const BOOKKEEPING = ["assign", "code_assign", "flag_test"];

// A function that writes any of these values. A long fraction is rounded, so that a step fits its line. A coordinate is
// read against the window's bounds, and a parameter against 1.
function shortTextFor(values, window) {
  const isLong = value => value instanceof Fraction && String(value).length > 8;
  const short = values.filter(value => value instanceof Fraction && !isLong(value));
  const round = roundingOf(values.filter(isLong), [...window.bounds, ONE, ...short]);
  return value =>
    (isLong(value) ? `${round(value).exact === value.exact ? "" : "\u2248"}${round(value).decimal}` : String(value));
}

const partText = (part, shortText) =>
  (part ? part.map(end => `(${end.map(shortText).join(", ")})`).join(" to ") : "that nothing is visible");

function written(symbol, operands) {
  const [a, b] = operands;
  if (b === undefined) return symbol === "-" && !/[-/]/.test(a) ? `-${a}` : `${symbol}(${a})`;
  const enclosed = (text, signs) => ("+-*/".includes(symbol) && signs.test(text) ? `(${text})` : text);
  return `${enclosed(a, /\//)} ${symbol} ${enclosed(b, /[-/]/)}`;
}

// A step by its names, and by its values.
function stepTexts({ kind, symbol, formulas, formula, operands, result }, nameOf, window) {
  const shortText = shortTextFor([...operands, result], window);
  const values = operands.map(shortText);
  if (kind === "compare") return [written(symbol, formulas.map(nameOf)), `${written(symbol, values)}, ${result}`];
  if (kind === "assign") return [`store ${nameOf(formulas[0])}`, values[0]];
  if (kind === "flag_test") return ["test a flag", String(result)];
  if (ARITHMETIC.includes(kind)) {
    const [operation, name] = [written(symbol, formulas.map(nameOf)), nameOf(formula)];
    const isAnInput = [...END_NAMES, ...BOUND_NAMES].includes(name);
    const definition = isAnInput ? `${operation}, which is ${name}` : `${name} = ${operation}`;
    const worked = kind === "neg" ? `-(${values[0]})` : written(symbol, values);
    return [operation === name ? `negate ${nameOf(formulas[0])}` : definition,
      `${worked} = ${result === null ? "undefined" : shortText(result)}`];
  }
  const bits = code => (code.sign < 0 ? String(code) : code.top.toString(2).padStart(4, "0"));
  const operation = written(symbol, operands.map(bits));
  if (kind === "code_assign") return ["store a code", bits(operands[0])];
  return kind === "code_test" ? ["test a code", `${operation}, ${result}`] :
    ["combine codes", `${operation} = ${bits(result)}`];
}

// One algorithm's run, as a list of steps beside a picture of what it has found out so far.
class Stepper {
  constructor(panel, kinds) {
    Object.assign(this, { panel, kinds, view: new PlaneView(panel.querySelector("svg")), at: 0, steps: [] });
    this.slider = this.part("slider");
    this.slider.addEventListener("input", () => this.goTo(Number(this.slider.value)));
    this.part("back").addEventListener("click", () => this.goTo(this.at - 1));
    this.part("next").addEventListener("click", () => this.goTo(this.at + 1));
    this.part("steps").addEventListener("click", ({ target }) => {
      if (target.closest("tr")) this.goTo(target.closest("tr").rowIndex + 1);
    });
  }

  part(name) {
    return this.panel.querySelector(`.${name}`);
  }

  // A run that was shown to its end stays at its end while the input changes.
  show(algorithm, scene, showsBookkeeping) {
    this.part("run").hidden = !algorithm;
    if (!algorithm) return;
    if (algorithm !== this.algorithm) {
      this.graph = new StepGraph(algorithm.graph, this.kinds);
      this.names = new StepNames(this.graph);
    }
    const wasAtEnd = this.at > this.steps.length;
    const numbers = [...scene.ends.flat(), ...scene.window.bounds];
    this.inputs = Object.fromEntries([...END_NAMES, ...BOUND_NAMES].map((name, i) => [name, numbers[i]]));
    Object.assign(this, { algorithm, scene, run: this.graph.run(this.inputs) });
    this.steps = this.run.steps.filter(each => showsBookkeeping || !BOOKKEEPING.includes(each.kind));

    const nameOf = this.names.forOneRun();
    this.texts = this.steps.map(each => stepTexts(each, nameOf, scene.window));
    const table = this.part("steps");
    table.replaceChildren();
    [...this.texts.map((texts, i) => [i + 1, ...texts]), ["", this.ending()]].forEach(texts => {
      const row = table.insertRow();
      texts.forEach(text => (row.insertCell().textContent = text));
      row.lastChild.colSpan = 4 - texts.length;
    });
    this.slider.max = this.steps.length + 1;
    this.goTo(wasAtEnd ? this.steps.length + 1 : this.at);
  }

  ending() {
    const { ending, visible, fault } = this.run;
    const shortText = shortTextFor([visible, this.scene.visible].flat(2), this.scene.window);
    if (visible || ending === "miss") return `It returns ${partText(visible, shortText)}.${this.wrongness(shortText)}`;
    if (ending === "fault") return `It fails: ${fault}.`;
    if (ending === "zero" && !this.algorithm.is_ieee) return "It fails, since it divides by zero.";
    return "This page cannot follow the run any further. clipcount count --trace gives all of it.";
  }

  // The scene's exact clip is that of a segment, so it says nothing of a clipper of lines.
  wrongness(shortText) {
    const [found, exact] = [this.run.visible, this.scene.visible].map(part => (part || []).map(String).sort().join());
    const isWrong = this.algorithm.problem === "segment" && found !== exact;
    return isWrong ? ` That is wrong: it should return ${partText(this.scene.visible, shortText)}.` : "";
  }

  // At 0 nothing has been done, and one past the last step the run has ended.
  goTo(wanted) {
    this.at = Math.max(0, Math.min(this.steps.length + 1, wanted));
    this.slider.value = this.at;
    const done = this.steps.slice(0, this.at);
    const [table, rows] = [this.part("steps"), [...this.part("steps").rows]];
    rows.forEach((row, i) => (row.className = i + 1 === this.at ? "current" : i < this.at ? "" : "to-come"));
    const row = rows[Math.max(0, this.at - 1)];
    table.parentElement.scrollTop = row.offsetTop - (table.parentElement.clientHeight - row.offsetHeight) / 2;

    const count = kinds => done.filter(each => kinds.includes(each.kind)).length;
    const now = this.at === 0 ? "Press Next to take the first step." : this.at > this.steps.length ? this.ending() :
      `Step ${this.at} of ${this.steps.length}: ${this.texts[this.at - 1].join("; ")}`;
    this.part("now").textContent = now;
    this.slider.setAttribute("aria-valuetext", now);
    this.part("so-far").textContent =
      `So far, comparisons: ${count(["compare"])}; arithmetic operations: ${count(ARITHMETIC)}.`;
    this.draw(done);
  }

  // Top, bottom, right and left, with ? for a boundary that the end has not been compared with.
  outcodeOf(end, done) {
    const compared = done.filter(each => each.kind === "compare").map(each =>
      each.formulas.map(formula => this.names.meaningOf(formula).input).sort().join());
    const bits = ["ymax", "ymin", "xmax", "xmin"].map(bound => {
      const coordinate = `${bound[0]}${end + 1}`;
      const isBeyond = this.inputs[coordinate].minus(this.inputs[bound]).sign === (bound.endsWith("max") ? 1 : -1);
      return compared.includes(`${coordinate},${bound}`) ? Number(isBeyond) : "?";
    }).join("");
    return bits === "????" ? "" : ` ${bits}`;
  }

  // The boundaries whose crossings have been computed, each with its point, and its parameter if that was computed.
  crossings(done) {
    const found = new Map();
    const { ends: [p1, p2], window: { boundaries } } = this.scene;
    for (const { formula, result } of done.filter(each => ARITHMETIC.includes(each.kind) && each.result)) {
      const { crosses, isParameter, isNegated } = this.names.meaningOf(formula);
      const point = crosses && meeting([p1, step(p1, p2)], boundaries[SIDES[crosses][0].toUpperCase()]);
      if (!point || (found.has(crosses) && !isParameter)) continue;
      found.set(crosses, { point, t: isParameter && (isNegated ? result.negated : result) });
    }
    return found;
  }

  // What is left of the segment inside those boundaries.
  cutAt(crossings) {
    let ends = this.scene.ends;
    for (const [bound, { point }] of crossings) {
      const outwards = bound.endsWith("max") ? 1 : -1;
      const isBeyond = ends.map(end => end["xy".indexOf(bound[0])].minus(this.inputs[bound]).sign === outwards);
      if (isBeyond[0] && isBeyond[1]) return null;
      ends = ends.map((end, i) => (isBeyond[i] ? point : end));
    }
    return ends;
  }

  draw(done) {
    const { ends, window, frame } = this.scene;
    const hasReturned = this.at > this.steps.length && ["visible", "miss"].includes(this.run.ending);
    const current = this.steps[this.at - 1];
    const crossings = this.crossings(done);
    this.view.frame = frame;
    this.view.draw(window, ends, hasReturned ? this.run.visible : this.cutAt(crossings));
    this.view.drawBoundaries(window, BOUND_NAMES, "borders");
    this.view.drawBoundaries(window, current ? this.names.boundsIn(current.formulas) : [], "tested");
    const dots = [...crossings.values()];
    const shortText = shortTextFor(dots.map(({ t }) => t), window);
    this.view.drawDots(dots.map(({ point, t }) => ({ point, label: t ? `t = ${shortText(t)}` : "" })));
    ends.forEach((_, i) => (this.part(`p${i + 1} text`).textContent = `P${i + 1}${this.outcodeOf(i, done)}`));
  }
}
