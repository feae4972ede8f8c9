#include "studies/ledger/other_reading.hpp"

#include <clipcount/core/detail/recomputed_slope.hpp>

#include "base/conventions.hpp"
#include "catalogue/adapter.hpp"
#include "catalogue/catalogue.hpp"
#include "proofs/claims/decide.hpp"

namespace clipcount::analysis {

Verdict fewest_divisions_against_other_reading(Prover& prover) {
  static const TemplateAlgorithm rival(
      SegmentInWindow(), {.name = "the textbook's other reading", .source = "", .departures = ""},
      [](const auto& segment, const auto& window) { return detail::with_recomputed_slope(segment, window); });
  const Claim claim = never_needs_more(catalogued("nln"), rival, "div", {&convention_named("plain")});
  return ClaimDecider(prover).decide(claim, {.generic = true}).verdict;
}

}  // namespace clipcount::analysis
