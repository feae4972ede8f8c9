#include "problems/polygon/triangle_signs.hpp"

#include <bit>
#include <set>

namespace clipcount::analysis {
namespace {

// The vectors are numbered: the three unit ones, then (1, 1, 1), and then the region's sides.
constexpr std::size_t all_ones = 3, first_side = 4;
using Triple = std::array<std::size_t, 3>;

// The signs that each determinant may still have. The first is the constant 1.
using OpenSigns = std::array<std::uint8_t, 32>;

// One of those determinants, times -1, 0 or 1.
struct SignedDeterminant {
  std::size_t index = 0;
  int sign = 0;
};

// Two determinants and a sign, multiplied together. An identity has three such terms, whose sum is 0.
using IdentityTerm = std::tuple<std::size_t, std::size_t, int>;
using Identity = std::array<IdentityTerm, 3>;

constexpr SignMask signs_of_sum(SignMask a, SignMask b) {
  const bool may_oppose = (mirrored(a) & b & ~zero) != 0;
  return may_oppose ? any_sign : a == 0 || b == 0 ? 0 : ((a | b) & ~zero) | (a & b & zero);
}

// The signs that a factor may have, if its product with one of `other` is to have one of `wanted`.
constexpr SignMask signs_of_factor(SignMask other, SignMask wanted) {
  return (other & wanted & zero) != 0 ? any_sign : signs_of_product(other & ~zero, wanted);
}

// Backtracking. After each choice it strikes out every sign that some identity or requirement no longer allows.
class TriangleSigns final : public SignSearch {
 public:
  explicit TriangleSigns(const UprightRegion& region)
      : region_(region), vectors_(first_side + region.boundaries.size()) {
    std::set<Identity> identities;
    for (unsigned others = 0; others < 1U << vectors_; ++others) {
      for (std::size_t a = 0; std::popcount(others) == 4 && a < vectors_; ++a) {
        if ((others >> a & 1U) == 0) identities.insert(identity_for(a, others));
      }
    }
    for (std::size_t low = first_side; low + 1 < vectors_; low += 2) {
      for (std::size_t a = 0; a < vectors_; ++a) {
        for (std::size_t b = 0; b < a; ++b) identities.insert(sum_of_opposite_sides(low, a, b));
      }
    }
    identities_.assign(identities.begin(), identities.end());
  }

  [[nodiscard]] std::vector<Symbolic> quantities(const Input<Symbolic>& input) const override {
    std::vector<std::array<Symbolic, 3>> vectors(vectors_);
    for (std::size_t vertex = 0; vertex < 3; ++vertex) {
      vectors[vertex][vertex] = vectors[all_ones][vertex] = Symbolic(1);
      const auto inside_by = region_.clearances(&input.ends[vertex * region_.axes.size()], input.bounds);
      for (std::size_t side = 0; side < inside_by.size(); ++side) vectors[first_side + side][vertex] = inside_by[side];
    }
    std::vector<Symbolic> values;
    for (const auto& [first, second, third] : triples_) {
      const auto &a = vectors[first], &b = vectors[second], &c = vectors[third];
      values.push_back((a[0] * ((b[1] * c[2]) - (b[2] * c[1]))) + (a[1] * ((b[2] * c[0]) - (b[0] * c[2]))) +
                       (a[2] * ((b[0] * c[1]) - (b[1] * c[0]))));
    }
    return values;
  }

  Found find(std::span<const Requirement> requirements) override {
    requirements_ = requirements;
    const auto surely_holds = [&](const Requirement& each) {
      return (signs_without(each, found_, nullptr) & ~each.allowed) == 0;
    };
    // One answer to a branch holds for the signs that were found last.
    if (found_[0] != 0 && std::ranges::all_of(requirements, surely_holds)) return Found::an_input;
    OpenSigns open;
    open.fill(any_sign);
    open[0] = positive;
    if (!solve(open, ~0U)) return Found::none;
    return std::ranges::all_of(requirements, surely_holds) ? Found::an_input : Found::perhaps;
  }

  [[nodiscard]] std::optional<Rationals> point() const override { return std::nullopt; }

 private:
  // A high side is a multiple of (1, 1, 1) less the low one. So beside the low side it stands for (1, 1, 1), and beside
  // that for minus the low side.
  SignedDeterminant determinant_of(Triple triple) {
    int sign = 1;
    const auto has = [&](std::size_t vector) { return std::ranges::count(triple, vector) > 0; };
    for (const bool is_beside_low : {true, false}) {
      for (std::size_t& high : triple) {
        if (high <= first_side || (high - first_side) % 2 == 0 || !has(is_beside_low ? high - 1 : all_ones)) continue;
        high = is_beside_low ? all_ones : high - 1;
        if (!is_beside_low) sign = -sign;
      }
    }
    for (const std::size_t i : {0U, 1U, 0U}) {
      if (triple[i] == triple[i + 1]) return {};
      if (triple[i] < triple[i + 1]) continue;
      std::swap(triple[i], triple[i + 1]);
      sign = -sign;
    }
    if (triple[2] < first_side) return {0, triple == Triple{0, 2, all_ones} ? -sign : sign};
    const auto index = static_cast<std::size_t>(std::ranges::find(triples_, triple) - triples_.begin());
    if (index == triples_.size()) triples_.push_back(triple);
    return {index, sign};
  }

  // `others` has a bit for each of four vectors.
  Identity identity_for(std::size_t a, unsigned others) {
    std::array<std::size_t, 4> four{};
    for (std::size_t i = 0; i < four.size(); ++i, others &= others - 1)
      four[i] = static_cast<std::size_t>(std::countr_zero(others));
    const auto [b, c, d, e] = four;
    const auto term = [&](int sign, const Triple& one, const Triple& other) {
      const SignedDeterminant first = determinant_of(one), second = determinant_of(other);
      sign *= first.sign * second.sign;
      return sign == 0 ? IdentityTerm()
                       : IdentityTerm(std::min(first.index, second.index), std::max(first.index, second.index), sign);
    };
    Identity identity{term(1, {a, b, c}, {a, d, e}), term(-1, {a, b, d}, {a, c, e}), term(1, {a, b, e}, {a, c, d})};
    std::ranges::sort(identity);
    return identity;
  }

  // [low a b] + [high a b] is a positive multiple of [(1, 1, 1) a b].
  Identity sum_of_opposite_sides(std::size_t low, std::size_t a, std::size_t b) {
    const auto term = [&](int sign, std::size_t vector) {
      const SignedDeterminant determinant = determinant_of({vector, a, b});
      return IdentityTerm(0, determinant.index, sign * determinant.sign);
    };
    return {term(1, low), term(1, low + 1), term(-1, all_ones)};
  }

  // On success, found_ holds the answer. `changed` has a bit for each determinant whose rules must be looked at again.
  bool solve(OpenSigns open, unsigned changed) {
    for (; changed != 0; changed = std::exchange(changed_, 0)) {
      if (strike_out(open, changed)) continue;
      changed_ = 0;
      return false;
    }
    for (std::size_t next = 0; next < triples_.size(); ++next) {
      if (std::has_single_bit(open[next])) continue;
      const SignMask choices = open[next];
      return std::ranges::any_of(std::array{positive, negative, zero}, [&](SignMask sign) {
        open[next] = static_cast<std::uint8_t>(sign);
        return (choices & sign) != 0 && solve(open, 1U << next);
      });
    }
    found_ = open;
    return true;
  }

  // Each of these three returns false if a determinant is left without any sign.
  bool keep(OpenSigns& open, std::size_t index, SignMask allowed) {
    if ((open[index] & ~allowed) != 0) changed_ |= 1U << index;
    open[index] &= static_cast<std::uint8_t>(allowed);
    return open[index] != 0;
  }

  bool strike_out(OpenSigns& open, unsigned changed) {
    for (const Requirement& required : requirements_) {
      if ((signs_without(required, open, nullptr) & required.allowed) == 0) return false;
      for (const std::size_t& index : required.product->odd) {
        if (!keep(open, index, signs_of_factor(signs_without(required, open, &index), required.allowed))) return false;
      }
    }
    return std::ranges::all_of(identities_, [&](const Identity& identity) {
      unsigned involved = 0;
      for (const auto& [first, second, sign] : identity) involved |= (1U << first) | (1U << second);
      return (involved & changed) == 0 || strike_out(open, identity);
    });
  }

  bool strike_out(OpenSigns& open, const Identity& identity) {
    std::array<SignMask, 3> terms{};
    for (std::size_t i = 0; i < terms.size(); ++i) {
      const auto& [first, second, sign] = identity[i];
      terms[i] = signs_of_product(mask_of(sign), signs_of_product(open[first], open[second]));
    }
    for (std::size_t i = 0; i < terms.size(); ++i) {
      const auto& [first, second, sign] = identity[i];
      const SignMask wanted = mirrored(signs_of_sum(terms[(i + 1) % 3], terms[(i + 2) % 3]));
      if ((terms[i] & ~wanted) == 0) continue;
      const SignMask of_product = signs_of_factor(mask_of(sign), wanted);
      if (!keep(open, first, signs_of_factor(open[second], of_product)) ||
          !keep(open, second, signs_of_factor(open[first], of_product)))
        return false;
    }
    return true;
  }

  static SignMask signs_without(const Requirement& required, const OpenSigns& open, const std::size_t* left_out) {
    const QuantityProduct& product = *required.product;
    SignMask signs = product.has_unknown_factor ? any_sign : mask_of(product.sign);
    for (const std::size_t& index : product.odd)
      signs = &index == left_out ? signs : signs_of_product(signs, open[index]);
    for (const std::size_t index : product.even) signs = signs_of_product(signs, signs_of_square(open[index]));
    return signs;
  }

  const UprightRegion& region_;
  std::size_t vectors_;
  std::vector<Triple> triples_{{0, 1, 2}};  // of each determinant
  std::vector<Identity> identities_;
  std::span<const Requirement> requirements_;
  OpenSigns found_{};
  unsigned changed_ = 0;
};

}  // namespace

std::unique_ptr<SignSearch> triangle_sign_search(const UprightRegion& region) {
  return std::make_unique<TriangleSigns>(region);
}

}  // namespace clipcount::analysis
