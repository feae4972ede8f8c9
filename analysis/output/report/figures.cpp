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

std::string draw_figures(const FilePath& folder) {
  using namespace std::chrono_literals;
  const FilePath script = installed("share/clipcount/reports/draw.py");
  for (const FilePath& python : candidate_pythons()) {
    if (!run_to_end({python, "-B", script, "--probe"}, 60s).failure.empty()) continue;
    const Finished drawn = run_to_end({python, "-B", script, absolute(folder)}, 600s);
    if (drawn.failure.empty()) return "";
    throw BadInput("drawing the figures failed with {}: {}", drawn.failure, split(trimmed(drawn.output), "\n").back());
  }
  return "No figures were drawn: no python3 with matplotlib was found. Install python3-matplotlib, or set "
         "CLIPCOUNT_PYTHON to a Python that has it.";
}

}  // namespace clipcount::analysis
