#include "cases/subregion.hpp"

#include <algorithm>
#include <set>

#include "base/sign_mask.hpp"

namespace clipcount::analysis {
namespace {

// The signs allowed for each of the sixteen quantities.
using Term = std::array<SignMask, sign_count>;

bool admits(const Term& term, const Case* item) {
  for (std::size_t i = 0; i < sign_count; ++i) {
    if ((term[i] & mask_of(item->signs[i])) == 0) return false;
  }
  return true;
}

// Widens one case's signs as far as the excluded cases allow. The least familiar quantities are dropped first.
Term widest_term(const Case& seed, const CaseList& excluded, bool with_zeros) {
  Term term{};
  std::ranges::transform(seed.signs, term.begin(), mask_of);
  const auto widen = [&](std::size_t i, SignMask signs) {
    Term wider = term;
    wider[i] |= signs;
    if (std::ranges::none_of(excluded, [&](const Case* item) { return admits(wider, item); })) term = wider;
  };
  for (std::size_t i = sign_count; i-- > 0;) widen(i, any_sign);
  if (!with_zeros) return term;
  for (std::size_t i = sign_count; i-- > 0;) {
    for (const SignMask signs : {zero, negative, positive}) widen(i, signs);
  }
  return term;
}

std::string term_text(const Term& term) {
  constexpr std::array<std::string_view, any_sign> relations{"", "<", "=", "<=", ">", "!=", ">="};
  Strings conditions;
  for (std::size_t i = 0; i < sign_count; ++i) {
    if (term[i] == any_sign) continue;
    const Strings sides = split(sign_names[i], "-");
    conditions.push_back(sides.front() + std::string(relations[term[i]]) + (sides.size() > 1 ? sides.back() : "0"));
  }
  return joined(conditions, ", ");
}

}  // namespace

std::string describe_subregion(const CaseList& part, const CaseList& whole) {
  const std::set<const Case*> included(part.begin(), part.end());
  CaseList excluded = whole;
  std::erase_if(excluded, [&](const Case* item) { return included.contains(item); });

  const bool with_zeros = !std::ranges::all_of(whole, &Case::generic);
  Strings terms;
  for (CaseList left = part; !left.empty();) {
    const auto generic = std::ranges::find_if(left, &Case::generic);
    const Term term = widest_term(generic != left.end() ? **generic : *left.front(), excluded, with_zeros);
    std::erase_if(left, [&](const Case* item) { return admits(term, item); });
    terms.push_back(term_text(term));
  }
  return joined(terms, " or ");
}

}  // namespace clipcount::analysis
