/* global Fraction */
/* exported StepGraph */

// Follows an algorithm's recorded paths for one input. No algorithm is written here: at each comparison this only
// works out the answer, and takes the recorded branch.
class StepGraph {
  constructor({ formulas, steps, nodes }, kinds) {
    Object.assign(this, { formulas, steps, nodes, kinds });
  }

  // A function from a formula's index to its value: a Fraction, or an infinity or NaN as a plain number.
  // `inputs` has a Fraction for each of x1 to ymax.
  valuesFor(inputs) {
    const known = [];
    const valueOf = index => {
      if (known[index] !== undefined) return known[index];
      const [text, ...operands] = this.formulas[index];
      const leaf = () => ({ inf: Infinity, "-inf": -Infinity, nan: NaN, ...inputs })[text];
      known[index] = operands.length > 0 ? StepGraph.computed(text, ...operands.map(valueOf)) :
        /\d$/.test(text) && !inputs[text] ? new Fraction(...text.split("/")) : leaf();
      return known[index];
    };
    return valueOf;
  }

  static computed(symbol, a, b) {
    if (typeof a === "number" || typeof b === "number" || (symbol === "/" && b.sign === 0)) return NaN;
    if (b === undefined) return symbol === "abs" && a.sign >= 0 ? a : a.negated;
    return a[{ "+": "plus", "-": "minus", "*": "times", "/": "over" }[symbol]](b);
  }

  static holds(relation, a, b) {
    const rough = value => (typeof value === "number" ? value : 0);
    const [p, q] = a instanceof Fraction && b instanceof Fraction ? [a.minus(b).sign, 0] : [rough(a), rough(b)];
    return { "<": p < q, ">": p > q, "<=": p <= q, ">=": p >= q, "==": p === q, "!=": p !== q }[relation];
  }

  // The steps, and how the run ends: "miss", "visible", "fault", "zero" for a division by zero, or "lost".
  run(inputs) {
    const valueOf = this.valuesFor(inputs);
    const steps = [];
    let [first, ...rest] = this.nodes[this.nodes.length - 1];
    while (typeof first === "number") {
      const [kindIndex, symbol, formulas, formula, at, text] = this.steps[first];
      const [kind, operands] = [this.kinds[kindIndex], formulas.map(valueOf)];
      const [place, result] = [at && { file: at[0], line: at[1] }, formula === null ? null : valueOf(formula)];
      const step = { kind, symbol, formulas, operands, result, place, text };
      steps.push(step);
      if (kind === "div" && operands[1].sign === 0) {
        step.result = null;
        return { steps, ending: "zero" };
      }
      if (kind === "compare") step.result = StepGraph.holds(symbol, ...operands);
      if (kind === "flag_test" || (kind === "code_test" && operands.length === 2)) step.result = step.result.sign !== 0;
      [first, ...rest] = this.nodes[rest[kind === "compare" ? Number(step.result) : 0]];
    }
    const ends = first === "visible" ? rest.map(valueOf) : null;
    return { steps, ending: first, fault: rest[0], visible: ends && [ends.slice(0, 2), ends.slice(2)] };
  }
}
