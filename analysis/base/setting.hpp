// What a user can choose. Only cli/ knows which flag chooses it; the other layers name it with this type.
#pragma once

#include <cstdint>

namespace clipcount::analysis {

enum class Setting : std::uint8_t {
  allow_missed_points,
  assumptions,
  convention,
  cost_model,
  decimal_mark,
  export_smt,
  generic_inputs,
  given,
  header_clips_lines,
  ieee,
  max_operations,
  max_paths,
  max_queries,
  max_solver_steps,
  mean_over_symmetry,
  out,
  segment,
  space,
  trace,
  window,
};

}  // namespace clipcount::analysis
