/* global Fraction */
/* exported BOUND_NAMES, END_NAMES, ClipWindow, ONE, ZERO, onGrid, signsOf, snapped, facesAround, visibleEnds */

const END_NAMES = ["x1", "y1", "x2", "y2"];
const BOUND_NAMES = ["xmin", "ymin", "xmax", "ymax"];

// A point is [x, y] and a line is a point with a direction, all in Fractions.
const [ZERO, ONE] = [0, 1].map(number => new Fraction(number));

class ClipWindow {
  constructor(bounds) {
    const [xmin, ymin, xmax, ymax] = bounds;
    this.bounds = bounds;
    this.corners = [[xmin, ymin], [xmax, ymin], [xmax, ymax], [xmin, ymax]];
    const [low, , high] = this.corners;
    this.boundaries = { L: [low, [ZERO, ONE]], R: [high, [ZERO, ONE]], B: [low, [ONE, ZERO]], T: [high, [ONE, ZERO]] };
    this.diagonals = [step(low, high), step(this.corners[3], this.corners[1])];
  }
}

const step = (from, to) => [to[0].minus(from[0]), to[1].minus(from[1])];
const cross = (a, b) => a[0].times(b[1]).minus(a[1].times(b[0]));
const sideOf = ([origin, direction], point) => cross(direction, step(origin, point));
const lengthOf = vector => Math.hypot(vector[0].approximate, vector[1].approximate);

// Null for parallel lines.
function meeting([origin, direction], other) {
  const scale = cross(direction, other[1]);
  if (scale.sign === 0) return null;
  const along = sideOf(other, origin).over(scale);
  return origin.map((coordinate, axis) => coordinate.plus(along.times(direction[axis])));
}

// The sixteen signs, as the table of cases spells them.
function signsOf(p1, p2, { bounds, corners, diagonals }) {
  const [dx, dy] = step(p1, p2);
  const quantities = [
    ...[...p1, ...p2].flatMap((number, i) => [number.minus(bounds[i % 2]), number.minus(bounds[2 + (i % 2)])]),
    dx,
    dy,
    ...corners.map(corner => sideOf([p1, [dx, dy]], corner)),
    ...diagonals.map(diagonal => cross(diagonal, [dx, dy])),
  ];
  return quantities.map(quantity => "-0+"[quantity.sign + 1]).join("");
}

// Where a sign is zero as one end moves and the other stays at `fixed`.
function linesAround(fixed, { corners, boundaries, diagonals }) {
  const directions = [[ONE, ZERO], [ZERO, ONE], ...diagonals, ...corners.map(corner => step(fixed, corner))];
  return [...Object.values(boundaries), ...directions.filter(lengthOf).map(direction => [fixed, direction])];
}

const onGrid = (place, grid) => place.map(number => grid.times(new Fraction(Math.round(number / grid.approximate))));

// The pointer's place on the grid; or on a line within `reach`; or where two such lines meet.
function snapped(place, grid, fixed, window, reach) {
  const point = onGrid(place, grid);
  const pointer = onGrid(place, grid.over(new Fraction(50)));
  const distanceTo = line => Math.abs(sideOf(line, pointer).approximate) / lengthOf(line[1]);
  const near = linesAround(fixed, window).filter(line => distanceTo(line) < reach);
  if (near.length === 0) return point;

  const crossing = near.map(line => meeting(near[0], line)).find(at => at && lengthOf(step(pointer, at)) < 1.5 * reach);
  const [dx, dy] = near[0][1].map(component => Math.abs(component.approximate));
  return crossing || meeting(near[0], [point, dx >= dy ? [ZERO, ONE] : [ONE, ZERO]]);
}

// The convex faces into which those lines cut the frame.
function facesAround(fixed, window, frame) {
  let faces = [frame.corners];
  for (const line of linesAround(fixed, window)) {
    faces = faces.flatMap(face => {
      const sides = face.map(vertex => sideOf(line, vertex).sign);
      const partOn = side => face.flatMap((vertex, i) => {
        const next = (i + 1) % face.length;
        const cut = sides[i] * sides[next] < 0 ? [meeting([vertex, step(vertex, face[next])], line)] : [];
        return sides[i] === -side ? cut : [vertex, ...cut];
      });
      return [partOn(1), partOn(-1)].filter(part => part.length >= 3);
    });
  }
  return faces;
}

// Nothing is decided here: the case's outcome already names the boundary on which each moved end lands.
function visibleEnds(p1, p2, { regions, outcome }, { boundaries }) {
  if (outcome === "miss") return null;
  const landings = outcome.match(/\[[A-Z]+\]|[A-Z]/g) || [];
  return [p1, p2].map((end, i) => {
    if (regions[i] === "CM") return end;
    const letters = landings.shift().match(/[A-Z]/g);
    return meeting(boundaries[letters[0]], letters.length > 1 ? boundaries[letters[1]] : [p1, step(p1, p2)]);
  });
}
