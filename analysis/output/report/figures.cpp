#include "output/report/figures.hpp"

#include "base/bad_input.hpp"
#include "base/process.hpp"

namespace clipcount::analysis {
namespace {

// The python3 first on PATH may be a private one, without the system's packages.
std::vector<FilePath> candidate_pythons() {
  if (const auto chosen = environment("CLIPCOUNT_PYTHON")) return find_programs(*chosen);
  std::vector<FilePath> pythons = find_programs("python3");
  pythons.emplace_back("/usr/bin/python3");
  return pythons;
}

}  // namespace

bool draw_figures(const FilePath& folder, const Jobs& jobs) {
  using namespace std::chrono_literals;
  constexpr std::size_t most_parts = 8;  // each spends a second loading matplotlib
  const FilePath script = installed("share/clipcount/reports/draw.py");
  for (const FilePath& python : candidate_pythons()) {
    if (!run_to_end({python, "-B", script, "--probe"}, 60s).ending.is_success()) continue;
    const std::size_t parts = std::min(jobs.count(), most_parts);
    jobs.run(parts, [&](std::size_t part) {
      const auto [ending, output] =
          run_to_end({python, "-B", script, absolute(folder), std::to_string(part), std::to_string(parts)}, 600s);
      if (ending.is_success()) return;
      throw BadInput("drawing the figures failed with {}: {}", ending.text(), split(trimmed(output), "\n").back());
    });
    return true;
  }
  return false;
}

}  // namespace clipcount::analysis
