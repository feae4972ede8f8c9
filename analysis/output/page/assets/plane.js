/* global Fraction */
/* exported signsOf, snapped, facesAround, visibleEnds */

// The geometry of the window -1,-1,1,1. A point is [x, y] and a line is a point with a direction, all in Fractions.
const [ZERO, ONE, MINUS_ONE] = [0, 1, -1].map(number => new Fraction(number));
const CORNERS = [[MINUS_ONE, MINUS_ONE], [ONE, MINUS_ONE], [ONE, ONE], [MINUS_ONE, ONE]];
const BOUNDARIES = {
  L: [CORNERS[0], [ZERO, ONE]],
  R: [CORNERS[2], [ZERO, ONE]],
  B: [CORNERS[0], [ONE, ZERO]],
  T: [CORNERS[2], [ONE, ZERO]],
};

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
function signsOf(p1, p2) {
  const [dx, dy] = step(p1, p2);
  const quantities = [
    ...[...p1, ...p2].flatMap(coordinate => [coordinate.plus(ONE), coordinate.minus(ONE)]),
    dx,
    dy,
    ...CORNERS.map(corner => sideOf([p1, [dx, dy]], corner)),
    dy.minus(dx),
    dy.plus(dx),
  ];
  return quantities.map(quantity => "-0+"[quantity.sign + 1]).join("");
}

// Where a sign is zero as one end moves and the other stays at `fixed`.
function linesAround(fixed) {
  const directions = [[ONE, ZERO], [ZERO, ONE], [ONE, ONE], [ONE, MINUS_ONE], ...CORNERS.map(c => step(fixed, c))];
  return [...Object.values(BOUNDARIES), ...directions.filter(lengthOf).map(direction => [fixed, direction])];
}

// The pointer's place on a grid of twentieths; or on a line within `reach`; or where two such lines meet.
function snapped(place, fixed, reach) {
  const point = place.map(coordinate => new Fraction(Math.round(20 * coordinate), 20));
  const pointer = place.map(coordinate => new Fraction(Math.round(1000 * coordinate), 1000));
  const distanceTo = line => Math.abs(sideOf(line, pointer).approximate) / lengthOf(line[1]);
  const near = linesAround(fixed).filter(line => distanceTo(line) < reach);
  if (near.length === 0) return point;

  const crossing = near.map(line => meeting(near[0], line)).find(at => at && lengthOf(step(pointer, at)) < 1.5 * reach);
  const [dx, dy] = near[0][1].map(component => Math.abs(component.approximate));
  return crossing || meeting(near[0], [point, dx >= dy ? [ZERO, ONE] : [ONE, ZERO]]);
}

// The convex faces into which those lines cut the square from -size to size.
function facesAround(fixed, size) {
  let faces = [CORNERS.map(corner => corner.map(coordinate => coordinate.times(new Fraction(size))))];
  for (const line of linesAround(fixed)) {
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
function visibleEnds(p1, p2, { regions, outcome }) {
  if (outcome === "miss") return null;
  const landings = outcome.match(/\[[A-Z]+\]|[A-Z]/g) || [];
  return [p1, p2].map((end, i) => {
    if (regions[i] === "CM") return end;
    const letters = landings.shift().match(/[A-Z]/g);
    return meeting(BOUNDARIES[letters[0]], letters.length > 1 ? BOUNDARIES[letters[1]] : [p1, step(p1, p2)]);
  });
}
