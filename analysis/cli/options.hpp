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
  std::string table;
  std::optional<std::string> by;
  std::optional<std::string> given;
  std::optional<std::string> export_smt;
  std::string name;
  std::string claim;
  Strings against;
  std::optional<std::string> assume;
  std::optional<std::string> cost_model;
  std::optional<std::string> number;
  std::uint32_t allowed_error = 0;  // here and in `range`, 0 leaves it to the number type
  std::uint32_t range = 0;
  std::size_t stress_inputs = default_stress_inputs;
  std::optional<std::string> require;
  std::optional<std::string> draw;
  Limits limits;
  std::size_t jobs = core_count();
  std::optional<std::string> out;

  bool all = false;
  bool timings = false;
  bool sweep = false;
  bool trace = false;
  bool generic = false;
  bool line = false;
  bool ieee = false;
  bool allow_missed_points = false;
  bool mean = false;
  bool fused = false;
  bool extreme = false;
  bool worst = false;
  bool paper_tests = false;
  bool force = false;
  bool bound = false;
};

}  // namespace clipcount::analysis
