/* exported Fraction, roundingOf */

// An exact rational, so that a point on a boundary is seen to be on it.
class Fraction {
  constructor(top, bottom = 1n) {
    const [numerator, denominator] = [BigInt(top), BigInt(bottom)];
    let [divisor, rest] = [numerator < 0n ? -numerator : numerator, denominator < 0n ? -denominator : denominator];
    while (rest) [divisor, rest] = [rest, divisor % rest];
    if (denominator < 0n) divisor = -divisor;
    this.top = numerator / divisor;
    this.bottom = denominator / divisor;
  }

  // Reads 0.1, 1/3 or -2e3; null for anything else.
  static parse(text) {
    const parts = text.replace(/[\u2212\u2013]/g, "-").split("/").map(part => {
      const match = /^([+-]?)(\d{0,40})(?:\.(\d{0,40}))?(?:e([+-]?\d{1,2}))?$/i.exec(part.trim());
      if (!match || !(match[2] || match[3])) return null;
      const [, sign, whole, decimals = "", exponent = "0"] = match;
      const digits = BigInt(sign + whole + decimals);
      const shift = Number(exponent) - decimals.length;
      const scale = 10n ** BigInt(Math.abs(shift));
      return shift < 0 ? new Fraction(digits, scale) : new Fraction(digits * scale);
    });
    if (parts.length > 2 || parts.includes(null)) return null;
    if (parts.length === 1) return parts[0];
    return parts[1].sign === 0 ? null : parts[0].over(parts[1]);
  }

  plus(other) {
    return new Fraction(this.top * other.bottom + other.top * this.bottom, this.bottom * other.bottom);
  }

  minus(other) {
    return this.plus(other.negated);
  }

  times(other) {
    return new Fraction(this.top * other.top, this.bottom * other.bottom);
  }

  over(other) {
    return new Fraction(this.top * other.bottom, this.bottom * other.top);
  }

  get negated() {
    return new Fraction(-this.top, this.bottom);
  }

  // As clipcount writes it.
  get exact() {
    return this.bottom === 1n ? String(this.top) : `${this.top}/${this.bottom}`;
  }

  get sign() {
    return Number(this.top > 0n) - Number(this.top < 0n);
  }

  get approximate() {
    return Number(this.top) / Number(this.bottom);
  }

  // The nearest decimal that has at least `digits` significant digits, and all of those before the point.
  rounded(digits) {
    const size = this.top * BigInt(this.sign);
    let scale = 1n;
    while (size > 0n && size * scale < this.bottom * 10n ** BigInt(digits - 1)) scale *= 10n;
    return new Fraction(BigInt(this.sign) * ((2n * size * scale + this.bottom) / (2n * this.bottom)), scale);
  }

  // In full, as 1366.25 or 2.5e-9. A number whose digits never end stays a fraction.
  get decimal() {
    const places = this.bottom.toString(2).length;
    const scaled = this.times(new Fraction(10n ** BigInt(places)));
    if (scaled.bottom !== 1n || this.bottom === 1n) return this.exact;
    const digits = String(scaled.top * BigInt(this.sign));
    const withPoint = (text, at) => `${text.slice(0, at)}.${text.slice(at)}`.replace(/\.?0*$/, "");
    const exponent = digits.length - places - 1;
    return (this.sign < 0 ? "-" : "") +
      (exponent < -6 ? `${withPoint(digits, 1)}e${exponent}` : withPoint(digits.padStart(places + 1, "0"), -places));
  }

  toString() {
    const isShortDecimal = 1000n % this.bottom === 0n && Math.abs(this.approximate) < 1e9;
    return isShortDecimal ? String(this.approximate) : this.exact;
  }
}

// A function that rounds any of these values, which are read together. Each gets three digits, or as many more as keep
// it on its own side of the other values and of every bound. A value that is on a bound is not rounded.
function roundingOf(values, bounds) {
  const rounded = new Map(bounds.map(bound => [bound.exact, bound]));
  for (const value of values) {
    if (rounded.has(value.exact)) continue;
    const others = [...values.filter(other => other.exact !== value.exact), ...rounded.values()];
    const isFaithful = number => others.every(other => number.minus(other).sign === value.minus(other).sign);
    let digits = 3;
    while (!isFaithful(value.rounded(digits))) digits++;
    rounded.set(value.exact, value.rounded(digits));
  }
  return value => rounded.get(value.exact);
}
