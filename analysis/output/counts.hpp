// The output of `count`: one row for each exact run, and the operations if a trace is wanted.
#pragma once

#include <functional>

#include "base/cost_models.hpp"
#include "catalogue/algorithm.hpp"
#include "output/formats/document.hpp"

namespace clipcount::analysis {

struct CountSettings {
  const Convention* convention = nullptr;
  std::optional<NamedCostModel> cost_model;
  bool trace = false;
  bool mean = false;  // run the 8 images of each segment, and average them
};

class CountSheet {
 public:
  struct Entry {
    std::string input;
    std::string result;
    Tally tally;
    std::string fault;
    Json json;
  };

  CountSheet(const Algorithm& algorithm, const std::string& window, const CountSettings& settings);

  // `run` is called here, so that it can be traced.
  Tally add(const std::function<Entry()>& run);
  void add_mean(Json json, const Tally& total, std::size_t runs);

  // The exit code is 1 if some run has no result.
  Document finish(const Json& window);

 private:
  void add_counts(Row row, Json& json, const Tally& total, std::size_t runs);

  const Algorithm& algorithm_;
  const CountSettings& settings_;
  Table counts_;
  Table steps_;
  Json rows_ = Json::array();
  Json means_ = Json::array();
  bool faulted_ = false;
};

}  // namespace clipcount::analysis
