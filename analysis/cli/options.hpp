// Everything that the command line can say. Each command reads the fields that it declares.
#pragma once

#include <optional>
#include <string>

#include "base/jobs.hpp"
#include "base/text.hpp"
#include "proofs/limits.hpp"
#include "studies/rounding/stress_settings.hpp"
#include "studies/workloads/sampling.hpp"

namespace clipcount::analysis {

struct Options {
  std::string format = "text";
  bool all = false;
  std::optional<std::string> convention;
  Strings algorithms;
  std::optional<std::string> window;
  std::optional<std::string> segment;
  std::optional<std::string> input;
  std::optional<std::string> tolerance;
  std::optional<std::string> polygon;
  std::optional<std::string> decimal;
  std::optional<std::string> columns;
  std::optional<std::string> header;
  std::optional<std::string> space;
  std::optional<std::string> rows;
  Sampling sampling;
  bool timings = false;
  bool sweep = false;
  bool trace = false;
  std::string table;
  std::optional<std::string> by;
  bool generic = false;
  bool line = false;
  bool ieee = false;
  bool allow_missed_points = false;
  std::optional<std::string> given;
  std::optional<std::string> export_smt;
  std::string name;
  bool mean = false;
  std::string claim;
  Strings against;
  std::optional<std::string> assume;
  std::optional<std::string> cost_model;
  std::optional<std::string> number;
  bool fused = false;
  bool extreme = false;
  std::uint32_t allowed_error = 0;  // here and in `range`, 0 leaves it to the number type
  std::uint32_t range = 0;
  std::size_t stress_inputs = default_stress_inputs;
  bool worst = false;
  bool paper_tests = false;
  bool force = false;
  bool bound = false;
  std::optional<std::string> draw;
  Limits limits;
  std::size_t jobs = core_count();
  std::optional<std::string> out;
};

}  // namespace clipcount::analysis
