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

bool draw_figures(const FilePath& folder) {
  using namespace std::chrono_literals;
  const FilePath script = installed("share/clipcount/reports/draw.py");
  for (const FilePath& python : candidate_pythons()) {
    if (!run_to_end({python, "-B", script, "--probe"}, 60s).ending.is_success()) continue;
    const Finished drawn = run_to_end({python, "-B", script, absolute(folder)}, 600s);
    if (drawn.ending.is_success()) return true;
    throw BadInput("drawing the figures failed with {}: {}", drawn.ending.text(),
                   split(trimmed(drawn.output), "\n").back());
  }
  return false;
}

}  // namespace clipcount::analysis
