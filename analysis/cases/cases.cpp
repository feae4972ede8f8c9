#include "cases/cases.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <stdexcept>
#include <unordered_map>

#include "cases/arrangement.hpp"
#include "problems/exact_clip.hpp"

namespace clipcount::analysis {
namespace {

// A segment's ends as integers over a common denominator.
struct Witness {
  std::array<std::int64_t, 4> numerators;
  std::int64_t denominator;

  [[nodiscard]] Signs signs() const {
    return signs_of(numerators, std::array{-denominator, -denominator, denominator, denominator});
  }

  [[nodiscard]] std::int64_t complexity() const {
    std::int64_t sum = 8 * denominator;
    for (const std::int64_t numerator : numerators) sum += std::abs(numerator);
    return sum;
  }
};

Witness witness_from(const std::array<Fraction, 4>& ends) {
  Witness witness{{}, 1};
  for (const Fraction& end : ends) witness.denominator = std::lcm(witness.denominator, end.denominator());
  for (std::size_t i = 0; i < ends.size(); ++i) witness.numerators[i] = (ends[i] * witness.denominator).numerator();
  return witness;
}

// P2's arrangement changes only where P1 crosses a boundary, or a line through a corner parallel to a diagonal.
std::vector<Line<Fraction>> lines_for_p1() {
  std::vector<Line<Fraction>> lines = default_window_boundaries<Fraction>();
  for (const Point<Fraction>& corner : default_window_corners<Fraction>()) {
    for (const int dy : {1, -1}) lines.push_back(Line<Fraction>::through(corner, Fraction(1), Fraction(dy)));
  }
  return lines;
}

using Witnesses = std::map<std::uint32_t, Witness>;

void keep_if_simplest(Witnesses& simplest, const Witness& witness) {
  Witness& kept = simplest.try_emplace(key_of(witness.signs()), witness).first->second;
  if (witness.complexity() < kept.complexity()) kept = witness;
}

Witnesses construct_witnesses() {
  Witnesses found;
  for (const Point<Fraction>& p1 : points_in_every_part(lines_for_p1())) {
    if (p1.x.numerator() > 0 || p1.y.numerator() > 0) continue;  // the other quarters are mirror images
    for (const Point<Fraction>& p2 : points_in_every_part(lines_for_p2(p1))) {
      keep_if_simplest(found, witness_from({p1.x, p1.y, p2.x, p2.y}));
    }
  }
  Witnesses simplest = found;
  for (const auto& [key, witness] : found) {
    for (std::size_t symmetry = 1; symmetry < symmetry_count; ++symmetry) {
      keep_if_simplest(simplest, {image_of_ends(symmetry, witness.numerators), witness.denominator});
    }
  }
  return simplest;
}

std::string region_from(const Signs& signs, std::size_t first) {
  const auto third = [&](std::size_t at) { return (signs[at] < 0 ? 0 : 1) + (signs[at + 1] > 0 ? 1 : 0); };
  return {"LCR"[third(first)], "BMT"[third(first + 2)]};
}

std::vector<Case> construct_cases() {
  const Witnesses witnesses = construct_witnesses();
  std::vector<Case> cases;
  for (const auto& [key, witness] : witnesses) {
    Case& item = cases.emplace_back();
    item.id = cases.size() - 1;
    item.signs = witness.signs();
    for (const std::int64_t numerator : witness.numerators) item.witness.emplace_back(numerator, witness.denominator);
    item.complexity = witness.complexity();
    item.p1 = region_from(item.signs, p1_signs);
    item.p2 = region_from(item.signs, p2_signs);
    item.outcome = outcome_of(segment_problem, item.input());
    item.generic = std::ranges::count(item.signs, 0) == 0;
  }
  std::size_t orbits = 0;
  for (Case& item : cases) {
    const Witness& witness = witnesses.at(key_of(item.signs));
    for (std::size_t symmetry = 0; symmetry < symmetry_count; ++symmetry) {
      const Witness image{image_of_ends(symmetry, witness.numerators), witness.denominator};
      item.images[symmetry] = std::ranges::lower_bound(cases, image.signs(), {}, &Case::signs)->id;
    }
    const std::size_t first = std::ranges::min(item.images);
    item.orbit = first == item.id ? orbits++ : cases[first].orbit;
  }
  return cases;
}

}  // namespace

const Strings& region_names() {
  static const Strings names{"LB", "CB", "RB", "LM", "CM", "RM", "LT", "CT", "RT"};
  return names;
}

const std::vector<Case>& all_cases() {
  static const std::vector<Case> cases = construct_cases();
  return cases;
}

const Case* find_case(const Signs& signs) {
  static const auto by_key = [] {
    std::unordered_map<std::uint32_t, const Case*> index;
    for (const Case& item : all_cases()) index[key_of(item.signs)] = &item;
    return index;
  }();
  const auto found = by_key.find(key_of(signs));
  return found == by_key.end() ? nullptr : found->second;
}

const Case& case_with(const Signs& signs) {
  if (const Case* item = find_case(signs)) return *item;
  throw std::logic_error("no case has the signs " + text_of(signs));
}

const Case& case_containing(const Input<Rational>& input) { return case_with(signs_of(input.ends, input.bounds)); }

Input<Rational> witness_for(const Case& item, const Rationals& window) {
  Input<Rational> input{{}, window};
  for (std::size_t i = 0; i < item.witness.size(); ++i) {
    const Rational &low = window[i % 2], &high = window[(i % 2) + 2];
    input.ends.push_back(low + ((item.witness[i] + 1) * (high - low) / 2));
  }
  return input;
}

Rationals in_window_units(const Rationals& points, const Rationals& window) {
  Rationals scaled;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const Rational &low = window[i % 2], &high = window[(i % 2) + 2];
    scaled.push_back((2 * (points[i] - low) / (high - low)) - 1);
  }
  return scaled;
}

std::string outcome_of(const ClipProblem& problem, const Input<Rational>& input) {
  const Clipped<Rational> visible = exact_clip(problem, input);
  if (!visible) return "miss";
  std::string outcome;
  for (const std::size_t end : {0U, 2U}) {
    const Rational* point = visible->data() + end;
    if ((end == 0 ? problem.stops_at_p1 : problem.stops_at_p2) && std::equal(point, point + 2, input.ends.data() + end))
      continue;
    const Rationals inside_by = clearances(problem, point, input.bounds);
    std::string boundaries;
    for (std::size_t i = 0; i < inside_by.size(); ++i) {
      if (inside_by[i] == 0) boundaries += problem.boundaries[i].letter;
    }
    outcome += boundaries.size() > 1 ? "[" + boundaries + "]" : boundaries;
  }
  return outcome.empty() ? "inside" : outcome;
}

}  // namespace clipcount::analysis
