#include "cli/chosen.hpp"
#include "cli/commands.hpp"
#include "output/report/write_report.hpp"
#include "output/rounding/stresses.hpp"
#include "output/synthesis/syntheses.hpp"
#include "studies/synthesis/tree_source.hpp"

namespace clipcount::analysis {
namespace {

// The options that decide the tree, so that anyone can make it again.
std::string synthesis_command_line(const Options& options) {
  std::string command = "clipcount synthesize";
  const auto add = [&](std::string_view flag, const std::optional<std::string>& value) {
    if (value) command += fmt::format(" {} {}", flag, shell_word(*value));
  };
  add("--space", options.space);
  add("--input", options.input);
  add("--columns", options.columns);
  add("--header", options.header);
  add("--decimal", options.decimal);
  add("--window", options.window);
  if (options.worst) command += " --worst";
  add("--cost-model", options.cost_model);
  if (options.paper_tests) command += " --paper-tests";
  if (options.generic) command += " --generic";
  add("--out", options.out);
  return command;
}

std::optional<Workload> workload_to_synthesize_for(const Options& options) {
  if (std::ranges::count(std::array{options.space.has_value(), options.input.has_value(), options.worst}, true) > 1) {
    throw BadInput("give only one of --space, --input and --worst");
  }
  if (options.worst && options.window) throw BadInput("--window does not apply: the worst case is the same for any");
  if (options.worst) return std::nullopt;
  Prover unused;
  const Rationals window = chosen_window(options);
  if (options.input) return expect_in_file(unused, {}, chosen_input_file(options), window);
  return expect_in_space(unused, {}, chosen_space(options), window);
}

void require_writable(const FilePath& header, bool may_replace) {
  if (is_directory(header) || !header.has_filename())
    throw BadInput("--out names a header, such as best.hpp, not a folder");
  if (header.has_parent_path() && !is_directory(header.parent_path())) {
    throw BadInput("there is no folder {}", in_quotes(header.parent_path().string()));
  }
  if (!may_replace && exists(symlink_status(header))) {
    throw BadInput("{} already exists; choose another --out, or give --force", in_quotes(header.string()));
  }
}

}  // namespace

ExitCode synthesize_command(const Options& options) {
  const FilePath header = options.out.value();
  require_writable(header, options.force);
  const NamedCostModel costs = (options.worst ? chosen_pricing : chosen_workload_pricing)(options).costs;
  const Synthesis synthesis =
      synthesize({costs, workload_to_synthesize_for(options), !options.paper_tests, options.generic});
  const ProvedHeader proved = prove_header(synthesis, header.string());
  const Document document = synthesis_document(synthesis, proved);
  if (options.draw) write_tree(ReportFolder(*options.draw), synthesis.tree, document, Jobs());
  require_writable(header, options.force);
  const Strings comment = header_comment(synthesis, synthesis_command_line(options), short_stress_note(proved.stress));
  write_file(header, header_source(synthesis.tree, comment));
  print(document, options);
  return ExitCode::done;
}

}  // namespace clipcount::analysis
