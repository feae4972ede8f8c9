// What a user can choose. Only cli/ knows which flag chooses it; the other layers name it with this type.
#pragma once

#include <cstdint>

namespace clipcount::analysis {

enum class Setting : std::uint8_t {
  allow_missed_points,
  allowed_error,
  assumptions,
  columns,
  convention,
  cost_model,
  decimal_mark,
  export_smt,
  extreme,
  fused,
  generic_inputs,
  given,
  header,
  header_clips_lines,
  ieee,
  max_operations,
  max_paths,
  max_queries,
  max_solver_steps,
  mean_over_symmetry,
  number,
  out,
  require,
  rivals,
  segment,
  space,
  tolerance,
  trace,
  window,
};

}  // namespace clipcount::analysis
