#include "output/shared/polygon_pictures.hpp"

#include "output/comparison/correctness.hpp"
#include "output/rounding/fault_tables.hpp"
#include "output/rounding/machine_faults.hpp"
#include "output/shared/columns.hpp"

namespace clipcount::analysis {
namespace {

Json json_picture(const Algorithm& algorithm, const std::string& fault, const Input<Rational>& input,
                  const Clipped<Rational>& found, bool has_result) {
  const ClipProblem& problem = algorithm.problem();
  const auto vertices = [&](const Clipped<Rational>& ring) {
    return json_points(problem, exact_texts(ring.value_or(Rationals())));
  };
  return {{"title", algorithm.name + ": " + fault},
          {"axes", problem.region->axes},
          {"polygon", vertices(input.ends)},
          {"window", exact_texts(input.bounds)},
          {"has_result", has_result},
          {"found", vertices(found)},
          {"exact", vertices(problem.exact_answer(input))}};
}

}  // namespace

Json json_polygon_pictures(const std::vector<const Correctness*>& results) {
  Json pictures = Json::array();
  for (const Correctness* each : results) {
    const Verification& verification = each->verification;
    if (verification.faults.empty() || !verification.algorithm->problem().takes_polygon) continue;
    const FaultGroup& fault = plainest_fault(verification);
    pictures.push_back(json_picture(*verification.algorithm, text_of(fault.failure), fault.input, fault.found,
                                    fault.failure.has_result()));
  }
  return pictures;
}

Json json_polygon_pictures(const std::vector<Stress>& stresses) {
  Json pictures = Json::array();
  for (const Stress& stress : stresses) {
    if (!stress.is_refuted() || !stress.algorithm->problem().takes_polygon) continue;
    const MachineFault fault = plainest_fault(stress);
    const JudgedRun& example = fault.example;
    if (!example.exact) continue;  // the input is not finite
    pictures.push_back(json_picture(*stress.algorithm, kind_of(fault), exact_input(example.input),
                                    exact_result({example.input, example.run}),
                                    has_result({example.input, example.run})));
  }
  return pictures;
}

}  // namespace clipcount::analysis
