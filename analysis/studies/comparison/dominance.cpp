#include "studies/comparison/dominance.hpp"

#include <algorithm>

#include "base/progress.hpp"

namespace clipcount::analysis {
namespace {

std::vector<DominanceMatrix> matrices_for(Prover& prover, const Algorithms& rivals, const Pricing& pricing,
                                          const Scope& scope) {
  const std::size_t size = rivals.size();
  std::vector<std::pair<std::size_t, std::size_t>> pairs;
  for (std::size_t row = 0; row < size; ++row) {
    for (std::size_t column = row + 1; column < size; ++column) pairs.emplace_back(row, column);
  }
  Progress progress("ranking", "pair");
  const auto standings_by_pair = prover.jobs().results_for(pairs, [&](const auto& pair) {
    std::vector<Standing> by_measure;
    for (const Relation& relation : relate(prover, *rivals[pair.first], *rivals[pair.second], pricing, scope)) {
      by_measure.push_back(relation.standing());
    }
    progress.advance();
    return by_measure;
  });

  std::vector<DominanceMatrix> matrices;
  for (const std::string& measure : measures_in(*pricing.convention)) {
    std::vector standings(size, std::vector(size, Standing::same));
    for (std::size_t i = 0; i < pairs.size(); ++i) {
      const auto [row, column] = pairs[i];
      standings[row][column] = standings_by_pair[i][matrices.size()];
      standings[column][row] = from_the_other_side(standings[row][column]);
    }
    matrices.push_back({rivals.front()->problem(), measure, rivals, standings});
  }
  return matrices;
}

}  // namespace

Algorithms DominanceMatrix::never_worse_than_any() const {
  const auto is_no_worse = [](Standing one) { return one == Standing::same || one == Standing::never_worse; };
  Algorithms best;
  for (std::size_t row = 0; row < algorithms.size(); ++row) {
    if (std::ranges::all_of(standings[row], is_no_worse)) best.push_back(algorithms[row]);
  }
  return best;
}

bool Dominance::is_decided() const {
  for (const DominanceMatrix& matrix : matrices) {
    for (const std::vector<Standing>& row : matrix.standings) {
      if (std::ranges::count(row, Standing::undecided) > 0) return false;
    }
  }
  return true;
}

Dominance dominance_among(Prover& prover, const Algorithms& algorithms, const Pricing& pricing, const Scope& scope) {
  Dominance dominance{pricing.convention, scope, {}};
  for (const Problem problem : {Problem::segment, Problem::line}) {
    Algorithms rivals = algorithms;
    std::erase_if(rivals, [&](const Algorithm* algorithm) {
      return algorithm->problem() != problem || !algorithm->symbolic ||
             !prover.has_counts(*algorithm, scope.cases(problem));
    });
    if (rivals.size() < 2) continue;
    std::ranges::move(matrices_for(prover, rivals, pricing, scope), std::back_inserter(dominance.matrices));
  }
  return dominance;
}

}  // namespace clipcount::analysis
