#include "studies/rounding/survey.hpp"

#include "runner/headers/compiler.hpp"

namespace clipcount::analysis {

std::optional<Stress> stress_if_it_runs(Prover& prover, const Algorithm& algorithm, NumberType type) {
  StressSettings settings = default_stress_settings(type);
  settings.inputs = RoundingSurvey::inputs;
  try {
    return stress(prover, algorithm, settings);
  } catch (const CompileError&) {
    return std::nullopt;
  } catch (const GaveUp&) {
    return std::nullopt;
  }
}

RoundingSurvey survey_rounding(Prover& prover, Algorithms algorithms) {
  return {prover.jobs().results_for(those_in_the_plane(std::move(algorithms)), [&](const Algorithm* algorithm) {
    RoundingSurvey::Row row{algorithm};
    std::ranges::transform(RoundingSurvey::types, row.by_type.begin(),
                           [&](NumberType type) { return stress_if_it_runs(prover, *algorithm, type); });
    return row;
  })};
}

}  // namespace clipcount::analysis
