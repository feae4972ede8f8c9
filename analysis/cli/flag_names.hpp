#pragma once

#include <string_view>

#include "base/setting.hpp"

namespace clipcount::analysis {

// The one place that spells the flags which messages and pasted commands mention.
constexpr std::string_view flag_for(Setting setting) {
  switch (setting) {
    case Setting::allow_missed_points: return "--allow-missed-points";
    case Setting::allowed_error: return "--ulps";
    case Setting::assumptions: return "--assume";
    case Setting::columns: return "--columns";
    case Setting::convention: return "--convention";
    case Setting::cost_model: return "--cost-model";
    case Setting::decimal_mark: return "--decimal";
    case Setting::export_smt: return "--export-smt";
    case Setting::extreme: return "--extreme";
    case Setting::fused: return "--fma";
    case Setting::generic_inputs: return "--generic";
    case Setting::given: return "--given";
    case Setting::header: return "--header";
    case Setting::header_clips_lines: return "--line";
    case Setting::ieee: return "--ieee";
    case Setting::max_operations: return "--max-operations";
    case Setting::max_paths: return "--max-paths";
    case Setting::max_queries: return "--max-queries";
    case Setting::max_solver_steps: return "--max-solver-steps";
    case Setting::mean_over_symmetry: return "--mean";
    case Setting::number: return "--number";
    case Setting::out: return "--out";
    case Setting::require: return "--require";
    case Setting::rivals: return "--against";
    case Setting::segment: return "--segment";
    case Setting::space: return "--space";
    case Setting::tolerance: return "--tolerance";
    case Setting::trace: return "--trace";
    case Setting::window: return "--window";
  }
  return "";
}

}  // namespace clipcount::analysis
