// What a user can choose. Only cli/ knows which flag chooses it; the other layers name it with this type.
#pragma once

#include <cstdint>

namespace clipcount::analysis {

enum class Setting : std::uint8_t {
  assumptions,
  convention,
  cost_model,
  decimal_mark,
  generic_inputs,
  header_clips_lines,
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
