#include "input/headers/against_double.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>

#include "base/obstacle.hpp"
#include "base/process.hpp"
#include "catalogue/run.hpp"
#include "input/headers/worker/protocol.hpp"

namespace clipcount::analysis {
namespace {

// The last digits may differ, where the header has a long double.
bool is_same(const Clipped<double>& first, const Clipped<double>& second) {
  if (!first || !second) return !first && !second;
  return std::ranges::equal(*first, *second, [](double a, double b) {
    return a == b || (std::isnan(a) && std::isnan(b)) || std::abs(a - b) <= 1e-12 * std::min(std::abs(a), std::abs(b));
  });
}

std::vector<DoubleCheck::Difference> recorded_results(const Clipper<double>& recording,
                                                      const std::vector<Input<double>>& inputs) {
  constexpr std::int64_t budget = 1000;
  std::vector<DoubleCheck::Difference> results;
  for (const Input<double>& input : inputs) {
    try {
      const Run<double> run = run_counted(recording, input, budget);
      if (!run.fault) results.push_back({input, run.clipped, std::nullopt});
    } catch (const GaveUp&) {
      continue;  // rounding has led it down a path that no real input takes, and it spun there
    }
  }
  return results;
}

std::string as_sent(const Input<double>& input) {
  worker::DoubleInput sent;
  std::ranges::copy(input.ends, sent.ends.begin());
  std::ranges::copy(input.bounds, sent.bounds.begin());
  return std::string(bytes_of(&sent));
}

}  // namespace

DoubleCheck check_against_double(const Clipper<double>& recording, const FilePath& program,
                                 const std::vector<Input<double>>& inputs) {
  constexpr std::size_t batch = 128;  // the socket holds this many answers
  std::vector<DoubleCheck::Difference> results = recorded_results(recording, inputs);
  Process process({program}, {worker::channel});
  std::string received;
  for (std::size_t i = 0; i < results.size(); ++i) {
    if (i % batch == 0) {
      std::string bytes;
      for (std::size_t next = i; next < std::min(i + batch, results.size()); ++next)
        bytes += as_sent(results[next].input);
      process.send(bytes);
    }
    DoubleCheck::Difference& both = results[i];
    worker::DoubleResult found;
    const Deadline deadline = std::chrono::steady_clock::now() + std::chrono::seconds(10);
    if (process.receive_at_least(sizeof(found), received, deadline) == Process::Received::bytes) {
      std::memcpy(&found, received.data(), sizeof(found));
      received.erase(0, sizeof(found));
      if (found.is_visible) both.found.emplace(found.ends.begin(), found.ends.begin() + both.input.ends.size());
    } else {
      both.ending = process.finish().text();
    }
    if (!both.ending.empty() || !is_same(both.recorded, both.found))
      return {DoubleCheck::Outcome::differs, i + 1, both};
  }
  return {DoubleCheck::Outcome::agrees, results.size()};
}

}  // namespace clipcount::analysis
