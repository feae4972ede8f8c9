/* global CaseTable, Fraction, PlaneView, saveInAddress, signsOf, snapped, stateInAddress, visibleEnds */

// Joins the explorer's controls to the drawing and the table of counts.
const byId = id => document.getElementById(id);
const data = JSON.parse(byId("case-data").textContent);
const cases = new CaseTable(data);
const view = new PlaneView(byId("plane"));
const fields = ["x1", "y1", "x2", "y2"].map(byId);
let ends = [];

function element(tag, text, parent) {
  const created = document.createElement(tag);
  created.textContent = text;
  return parent.appendChild(created);
}

const boxes = data.algorithms.map(algorithm => {
  const label = element("label", "", byId("choices"));
  const box = Object.assign(element("input", "", label), { type: "checkbox", checked: algorithm.chosen });
  label.append(` ${algorithm.name}${algorithm.is_from_description ? " \u2021" : ""}`);
  return box;
});
const chosen = () => data.algorithms.filter((_, i) => boxes[i].checked);
Object.keys(data.conventions).forEach(name => element("option", name, byId("convention")));
const sumOfColumns = "sum of the columns";
[sumOfColumns, ...Object.keys(data.cost_models)].forEach(name => element("option", name, byId("cost-model")));
byId("cost-model").value = data.cost_model || sumOfColumns;
byId("convention").value = data.convention;

// The convention's columns, any kind that the cost weighs otherwise than they imply, and the cost.
function shownColumns() {
  const columns = data.conventions[byId("convention").value];
  const cost = data.cost_models[byId("cost-model").value] || Object.assign({}, ...Object.values(columns));
  const further = data.kinds.filter(kind => {
    const column = Object.values(columns).find(weights => kind in weights);
    return (cost[kind] || 0) !== (column ? cost[Object.keys(column)[0]] || 0 : 0);
  });
  return { ...columns, ...Object.fromEntries(further.map(kind => [kind, { [kind]: 1 }])), cost };
}

function showCounts(item) {
  const ids = byId("mean").checked ? item.images : [item.id];
  const columns = shownColumns();
  const rows = chosen().map(algorithm => {
    const ranges = Object.values(columns).map(weights => cases.range(algorithm, ids, weights));
    return { algorithm, ranges, cost: ranges[ranges.length - 1] };
  });

  const table = byId("counts");
  table.replaceChildren();
  const heading = table.createTHead().insertRow();
  ["algorithm", ...Object.keys(columns)].forEach(title => element("th", title, heading));
  const body = table.createTBody();
  for (const { algorithm, ranges, cost } of rows) {
    const rivals = rows.filter(row =>
      row.cost && row.algorithm !== algorithm && row.algorithm.problem === algorithm.problem);
    const line = body.insertRow();
    const isCheapest = cost && rivals.length > 0 && rivals.every(row => cost[1] <= row.cost[0]);
    line.classList.toggle("cheapest", Boolean(isCheapest));
    element("th", algorithm.name, line);
    ranges.forEach(range => element("td", range ? [...new Set(range)].join("..") : "none", line));
  }
}

function pointText(point) {
  const exact = `(${point.join(",\u00a0")})`;
  const rounded = point.map(coordinate => Number(coordinate.approximate.toPrecision(3)));
  return /\/\d\d/.test(exact) ? `${exact} \u2248 (${rounded.join(",\u00a0")})` : exact;
}

function show() {
  const item = cases.caseWith(signsOf(...ends));
  const visible = visibleEnds(...ends, item);
  const algorithms = chosen();
  view.draw(ends, visible);
  view.drawLabels(data.words);
  view.drawSubregions(ends[0], boxes.map(box => box.checked), signs => {
    const { id, regions, outcome } = cases.caseWith(signs);
    return { outcome, key: [regions[1], outcome, ...algorithms.map(algorithm => algorithm.list_of_case[id])].join() };
  });
  const [from, to] = item.regions.map(code => (code === "CM" ? "the window" : `the ${data.words[code]} region`));
  const cuts = [...new Set(data.outcomes[item.outcome].replace("cut ", "").split(" & "))].join(" and the ");
  const fate = { miss: "misses the window", inside: "is wholly inside" }[item.outcome] || `is cut at the ${cuts}`;
  byId("story").textContent = `The segment runs from ${from} to ${to}, and ${fate}.`;
  byId("clipped").textContent = visible ? `It is visible from ${visible.map(pointText).join(" to ")}.` : "";
  byId("case").textContent = `case ${item.id}, which is ${item.signs.includes("0") ? "degenerate" : "generic"}`;
  showCounts(item);
}

function showEnds() {
  ends.flat().forEach((coordinate, i) => {
    fields[i].value = coordinate;
    fields[i].removeAttribute("aria-invalid");
  });
  byId("problem").textContent = "";
  show();
}

// Four numbers in one field, such as -2 0 2 0, (1,2)-(3,4) or 0,5;1;2;3. Null for anything else.
function typedSegment(text) {
  const betweenPoints = /[)\]]\s*(?:[-\u2212\u2013]>?|\u2192|to|[,;])?\s*[([]/;
  const plain = text.replace(betweenPoints, "|").replace(/[()[\]]/g, "").trim();
  const hasDecimalCommas = plain.split(/[;|]/).length === 4;
  const parts = (hasDecimalCommas ? plain.replace(/,/g, ".") : plain).split(/(\s*[,;|]\s*|\s+)/);
  const numbers = parts.filter((_, i) => i % 2 === 0).map(Fraction.parse);
  // Both ends are written alike, which 0,5 1 2 is not.
  return parts.length === 7 && parts[1].trim() === parts[5].trim() && !numbers.includes(null) ? numbers : null;
}

// True if one field holds the whole segment.
function readFields() {
  const wholeSegment = fields.map(field => typedSegment(field.value)).find(Boolean);
  const numbers = wholeSegment || fields.map(field => Fraction.parse(field.value));
  const invalid = numbers.map(number => number === null || Math.abs(number.approximate) > 1e6);
  fields.forEach((field, i) => field.setAttribute("aria-invalid", invalid[i]));
  byId("problem").textContent = invalid.includes(true) ?
    "Write a number up to a million, as 0.1, 1/3 or 2e3, or a whole segment, as (1,2)-(3,4)." : "";
  if (invalid.includes(true)) return false;
  ends = [numbers.slice(0, 2), numbers.slice(2)];
  view.fit(ends);
  show();
  return Boolean(wholeSegment);
}

["p1", "p2"].map(name => view.part(name)).forEach((handle, end) => {
  handle.addEventListener("pointerdown", event => handle.setPointerCapture(event.pointerId));
  handle.addEventListener("pointermove", event => {
    if (!handle.hasPointerCapture(event.pointerId)) return;
    const { place, pixel } = view.locate(event);
    ends[end] = snapped(place, ends[1 - end], 6 * pixel);
    showEnds();
  });
  handle.addEventListener("keydown", event => {
    const move = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1] }[event.key];
    if (!move) return;
    event.preventDefault();
    // A key moves to the next tenth, so that the boundaries are among the stops.
    ends[end] = ends[end].map((coordinate, axis) => {
      const stride = event.shiftKey ? 10 : 1;
      const tenths = Math.floor(move[axis] * coordinate.times(new Fraction(10)).approximate) + stride;
      return move[axis] === 0 ? coordinate : new Fraction(move[axis] * tenths, 10);
    });
    view.fit(ends);
    showEnds();
  });
});

// The controls' values, as a claim's card and the page's address hold them.
function state() {
  return { segment: ends.flat().join(), algorithms: chosen().map(algorithm => algorithm.name),
    convention: byId("convention").value, cost_model: byId("cost-model").value, mean: byId("mean").checked };
}

// A cost model that the page lacks is a list such as compare=1,div=8, or comes with its weights.
function setState({ segment, algorithms, convention, cost_model: costModel, weights, mean }) {
  boxes.forEach((box, i) => (box.checked = algorithms.includes(data.algorithms[i].name)));
  const listed = (costModel || "").split(",").map(item => item.split("="));
  const isList = listed.every(([kind, weight]) => data.kinds.includes(kind) && Fraction.parse(weight || ""));
  if ((weights || isList) && !Object.hasOwn(data.cost_models, costModel)) {
    data.cost_models[costModel] =
      weights || Object.fromEntries(listed.map(([kind, weight]) => [kind, Fraction.parse(weight).approximate]));
    element("option", costModel, byId("cost-model"));
  }
  byId("cost-model").value = Object.hasOwn(data.cost_models, costModel) ? costModel : sumOfColumns;
  if (Object.hasOwn(data.conventions, convention)) byId("convention").value = convention;
  byId("mean").checked = mean;
  fields.forEach((field, i) => (field.value = String(segment).split(",")[i] || ""));
  readFields();
}

for (const button of document.querySelectorAll("[data-example]")) {
  button.addEventListener("click", () => {
    setState(JSON.parse(button.dataset.example));
    saveInAddress(state());
    byId("explorer").scrollIntoView();
    view.part("p2").focus({ preventScroll: true });
  });
}

fields.forEach(field => field.addEventListener("input", readFields));
fields.forEach(field => field.addEventListener("change", () => readFields() && showEnds()));
const settings = [...boxes, ...["convention", "cost-model", "mean"].map(byId)];
settings.forEach(control => control.addEventListener("change", show));
for (const action of ["pointerup", "keyup", "change"]) {
  document.querySelector(".explorer").addEventListener(action, () => saveInAddress(state()));
}
readFields();
const saved = stateInAddress();
if (saved) setState(saved);
