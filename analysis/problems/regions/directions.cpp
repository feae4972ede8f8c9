#include "problems/regions/directions.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace clipcount::analysis {
namespace {

// A bit for each direction that a vector may still have.
using Choices = std::uint64_t;
using AllChoices = std::array<Choices, vector_count>;

constexpr std::size_t direction_count = (6 * (1 + most_free_vectors)) + 1;

constexpr int sign_of_int(int number) { return (number > 0 ? 1 : 0) - (number < 0 ? 1 : 0); }

bool can_sum_to(const IntegerVector& a, const IntegerVector& b, const IntegerVector& sum) {
  if (const int turn = sign_of_int(cross_of(a, b)); turn != 0) {
    return sign_of_int(cross_of(a, sum)) == turn && sign_of_int(cross_of(sum, b)) == turn;
  }
  if (cross_of(a, sum) != 0 || cross_of(b, sum) != 0) return false;
  if (dot_of(a, b) < 0) return true;
  const IntegerVector both{a[0] + b[0], a[1] + b[1]};
  return both == IntegerVector{} ? sum == both : dot_of(both, sum) > 0;
}

struct Tables {
  // The fixed lines come first and in their order, then the zero vector, and then ever longer vectors.
  std::vector<IntegerVector> directions{{1, 0}, {1, 1}, {0, 1}, {-1, 0}, {-1, -1}, {0, -1}, {0, 0}};
  std::array<std::array<Choices, 8>, direction_count>
      with_cross{};  // [a][signs]: each b for which a x b has one of them
  std::array<std::array<Choices, direction_count>, direction_count> sums{};

  Tables() {
    constexpr std::array<IntegerVector, most_free_vectors> mixes{
        {{1, 1}, {2, 1}, {1, 2}, {3, 1}, {1, 3}, {3, 2}, {2, 3}}};
    for (const auto& [p, q] : mixes) {
      for (std::size_t sector = 0; sector < 6; ++sector) {
        const IntegerVector from = directions[sector], to = directions[(sector + 1) % 6];
        directions.push_back({(p * from[0]) + (q * to[0]), (p * from[1]) + (q * to[1])});
      }
    }
    for (std::size_t a = 0; a < direction_count; ++a) {
      for (std::size_t b = 0; b < direction_count; ++b) add_pair(a, b);
    }
  }

  void add_pair(std::size_t a, std::size_t b) {
    for (SignMask signs = 0; signs <= any_sign; ++signs) {
      if ((signs & mask_of(sign_of_int(cross_of(directions[a], directions[b])))) != 0)
        with_cross[a][signs] |= Choices{1} << b;
    }
    for (std::size_t c = 0; c < direction_count; ++c) {
      if (can_sum_to(directions[a], directions[b], directions[c])) sums[a][b] |= Choices{1} << c;
    }
  }
};

// A constant, built on first use.
const Tables& tables() {
  static const Tables all;
  return all;
}

template <class Visit>
void for_each_choice(Choices choices, Visit visit) {
  for (; choices != 0; choices &= choices - 1) visit(static_cast<std::size_t>(std::countr_zero(choices)));
}

constexpr Choices first_of(Choices choices) { return Choices{1} << std::countr_zero(choices); }

// Those that lie between the same two fixed lines as the first does. One on a line, or the zero vector, stands alone.
constexpr Choices sector_of_first(Choices choices) {
  constexpr int first_between_lines = 7;
  constexpr Choices every_sixth = 0b1'000001'000001'000001'000001'000001'000001;
  const int first = std::countr_zero(choices);
  return first < first_between_lines ? first_of(choices) : choices & (every_sixth << first);
}

// Backtracking. After each choice it strikes out every direction that some rule no longer allows. It may give
// each vector its sector first, since within a sector the rules are a plain order, which leaves little to guess.
class DirectionSearch {
 public:
  explicit DirectionSearch(const DirectionProblem& problem) : problem_(problem) {
    if (!problem.places_sectors_first) return;
    for (const auto& [rule, allowed] : problem.requirements) placed_first_ |= vectors_in(*rule);
    for (const auto& [low, high, width] : problem.sums) {
      const unsigned together = (1U << low) | (1U << high) | (1U << width);
      if ((placed_first_ & together) != 0) placed_first_ |= together;
    }
  }

  std::optional<Directions> run() {
    constexpr Choices diagonal = 1U << 1U, zero_vector = 1U << 6U;
    const Choices widths = problem_.may_be_flat ? diagonal | zero_vector : diagonal;
    AllChoices choices;
    for (std::size_t i = 0; i < vector_count; ++i) {
      choices[i] = i < most_free_vectors ? (Choices{1} << direction_count) - 1
                   : i < first_width     ? Choices{1} << (i - most_free_vectors)
                                         : widths;
    }
    if (!solve(choices, ~0U)) return std::nullopt;
    Directions found;
    for (std::size_t i = 0; i < vector_count; ++i)
      found.vectors[i] = tables_.directions[static_cast<std::size_t>(std::countr_zero(now_[i]))];
    found.is_certain = std::ranges::all_of(problem_.requirements, [&](const DirectionProblem::Requirement& required) {
      return (signs_without(*required.rule, nullptr) & ~required.allowed) == 0;
    });
    return found;
  }

 private:
  // On success, now_ holds the answer. `changed` has a bit for each vector whose rules must be looked at again.
  bool solve(const AllChoices& start, unsigned changed) {
    now_ = start;
    if (!strike_out(changed)) return false;
    const std::optional<std::size_t> unplaced = most_constrained(placed_first_, sector_of_first);
    std::optional<std::size_t> next = unplaced ? unplaced : most_constrained(placed_first_, first_of);
    if (!next) next = most_constrained(~0U, first_of);
    if (!next) return true;
    const AllChoices before = now_;
    for (Choices left = before[*next]; left != 0;) {
      AllChoices choices = before;
      choices[*next] = unplaced ? sector_of_first(left) : first_of(left);
      left &= ~choices[*next];
      if (solve(choices, 1U << *next)) return true;
    }
    return false;
  }

  // Vectors that have been in dead ends come first, so that a contradiction is not found again for each of the others.
  [[nodiscard]] std::optional<std::size_t> most_constrained(unsigned among, Choices (*first_part)(Choices)) const {
    std::optional<std::size_t> best;
    for (std::size_t i = 0; i < vector_count; ++i) {
      if ((among >> i & 1U) == 0 || first_part(now_[i]) == now_[i]) continue;
      if (!best || std::popcount(now_[i]) * (1 + dead_ends_[*best]) < std::popcount(now_[*best]) * (1 + dead_ends_[i]))
        best = i;
    }
    return best;
  }

  bool strike_out(unsigned changed) {
    for (; changed != 0; changed = std::exchange(changed_, 0)) {
      for (const auto& [rule, allowed] : problem_.requirements) {
        if (!apply(vectors_in(*rule), changed, [&, rule = rule, allowed = allowed] { require(*rule, allowed); }))
          return false;
      }
      for (const DirectionProblem::Sum& sum : problem_.sums) {
        if (!apply((1U << sum[0]) | (1U << sum[1]) | (1U << sum[2]), changed, [&] { require(sum); })) return false;
      }
      if (const auto& pair = problem_.on_one_side_of_diagonal) {
        if (!apply((1U << (*pair)[0]) | (1U << (*pair)[1]), changed, [&] { require_one_side(*pair); })) return false;
      }
    }
    return true;
  }

  template <class Rule>
  bool apply(unsigned vectors, unsigned changed, Rule rule) {
    if ((vectors & changed) == 0) return true;
    rule();
    if (!std::exchange(is_dead_end_, false)) return true;
    changed_ = 0;
    for_each_choice(vectors, [&](std::size_t i) { ++dead_ends_[i]; });
    return false;
  }

  // A rule on no vector is looked at once, as if it were on a fixed one.
  static unsigned vectors_in(const SignRule& rule) {
    unsigned vectors = 1U << most_free_vectors;
    for (const auto* factors : {&rule.odd, &rule.even}) {
      for (const CrossProduct& cross : *factors) vectors |= (1U << cross.first) | (1U << cross.second);
    }
    return vectors;
  }

  void keep(std::size_t vector, Choices allowed) {
    if ((now_[vector] & ~allowed) != 0) changed_ |= 1U << vector;
    now_[vector] &= allowed;
    is_dead_end_ = is_dead_end_ || now_[vector] == 0;
  }

  // The directions b for which a x b has one of the signs, for some choice a of the vector.
  [[nodiscard]] Choices reached_from(std::size_t vector, SignMask signs) const {
    Choices reached = 0;
    for_each_choice(now_[vector], [&](std::size_t a) { reached |= tables_.with_cross[a][signs]; });
    return reached;
  }

  [[nodiscard]] SignMask signs_of(const CrossProduct& cross) const {
    SignMask signs = 0;
    for_each_choice(now_[cross.first], [&](std::size_t a) {
      for (const SignMask sign : {negative, zero, positive})
        signs |= (tables_.with_cross[a][sign] & now_[cross.second]) != 0 ? sign : 0;
    });
    return signs;
  }

  [[nodiscard]] SignMask signs_without(const SignRule& rule, const CrossProduct* left_out) const {
    SignMask signs = rule.has_unknown_factor ? any_sign : positive;
    for (const CrossProduct& cross : rule.odd)
      signs = &cross == left_out ? signs : signs_of_product(signs, signs_of(cross));
    for (const CrossProduct& cross : rule.even)
      signs = &cross == left_out ? signs : signs_of_product(signs, signs_of_square(signs_of(cross)));
    return signs;
  }

  void require(const CrossProduct& cross, SignMask signs) {
    if (signs == any_sign) return;
    keep(cross.second, reached_from(cross.first, signs));
    keep(cross.first, reached_from(cross.second, mirrored(signs)));
  }

  void require(const SignRule& rule, SignMask allowed) {
    if (rule.odd.empty() && rule.even.empty()) is_dead_end_ = (signs_without(rule, nullptr) & allowed) == 0;
    for (const auto* factors : {&rule.odd, &rule.even}) {
      for (const CrossProduct& cross : *factors) {
        const SignMask others = signs_without(rule, &cross);
        SignMask own = 0;
        for (const SignMask sign : {negative, zero, positive}) {
          if ((signs_of_product(others, factors == &rule.odd ? sign : signs_of_square(sign)) & allowed) != 0)
            own |= sign;
        }
        require(cross, own);
      }
    }
  }

  void require(const DirectionProblem::Sum& sum) {
    std::array<Choices, 3> possible{};
    for_each_choice(now_[sum[0]], [&](std::size_t a) {
      for_each_choice(now_[sum[1]], [&](std::size_t b) {
        const Choices sums = tables_.sums[a][b] & now_[sum[2]];
        if (sums != 0)
          possible = {possible[0] | (Choices{1} << a), possible[1] | (Choices{1} << b), possible[2] | sums};
      });
    });
    for (std::size_t i = 0; i < sum.size(); ++i) keep(sum[i], possible[i]);
  }

  void require_one_side(const std::array<std::size_t, 2>& pair) {
    constexpr std::size_t diagonal = most_free_vectors + 1;
    const SignMask shared = signs_of({diagonal, pair[0]}) & signs_of({diagonal, pair[1]});
    for (const std::size_t vector : pair) keep(vector, reached_from(diagonal, shared));
  }

  const DirectionProblem& problem_;
  const Tables& tables_ = tables();
  unsigned placed_first_ = 0;  // a bit for each vector that a requirement bears on, if sectors go first
  AllChoices now_{};
  unsigned changed_ = 0;
  bool is_dead_end_ = false;
  std::array<std::int64_t, vector_count> dead_ends_{};
};

}  // namespace

std::optional<Directions> directions_for(const DirectionProblem& problem) { return DirectionSearch(problem).run(); }

// If the two are not parallel the multiple is unique, by Cramer's rule. If they are opposite, `a` overshoots and `b`
// comes back. If they point the same way, each gives half.
ExactPair first_part_of(const IntegerVector& sum, const IntegerVector& a, const IntegerVector& b) {
  const auto a_times = [&](const Rational& factor) { return ExactPair{factor * a[0], factor * a[1]}; };
  if (cross_of(a, b) != 0) return a_times({cross_of(sum, b), cross_of(a, b)});
  if (a == IntegerVector{}) return {};
  const Rational whole(dot_of(sum, a), dot_of(a, a));
  if (dot_of(a, b) < 0) return a_times(abs(whole) + 1);
  return a_times(b == IntegerVector{} ? whole : whole / 2);
}

}  // namespace clipcount::analysis
