// Parses the arguments, and holds the options that several commands share. Only main.cpp includes it.
#pragma once

#include <CLI/CLI.hpp>

#include "base/bad_input.hpp"
#include "base/names.hpp"
#include "catalogue/run.hpp"
#include "cli/commands.hpp"
#include "cli/manual.hpp"
#include "cli/terminal.hpp"
#include "cli/typed_arguments.hpp"

namespace clipcount::analysis {

class CommandLine {
 public:
  // Null if the arguments asked for help or the version, which has then been printed. Throws BadInput.
  Command parse(int count, char** arguments) {
    Strings commands;
    for (const CLI::App* command : app_.get_subcommands({})) commands.push_back(command->get_name());
    Strings words = usual_arguments({arguments + 1, arguments + count}, commands);
    std::ranges::reverse(words);  // as CLI11 wants them
    try {
      app_.parse(words);
    } catch (const CLI::CallForHelp&) {
      std::cout << help_asked_for();
      return nullptr;
    } catch (const CLI::Success& request) {
      app_.exit(request);
      return nullptr;
    } catch (const CLI::RequiredError& error) {
      refuse_misspelt_option();
      const auto command = std::ranges::find(entries_, app_.get_subcommands().at(0)->get_name(), &CommandEntry::name);
      throw BadInput("{} lacks its {}; for example: clipcount {}", command->name,
                     split(error.what(), " is required").front(), command->example);
    } catch (const CLI::ParseError& error) {
      refuse_misspelt_option();
      throw BadInput("{}; see --help", error.what());
    }
    if (chosen_ == nullptr) throw BadInput("a command is needed; `clipcount --help` lists them");
    return chosen_;
  }

  [[nodiscard]] const Options& options() const { return options_; }

 protected:
  CommandLine() {
    app_.set_version_flag("--version", "clipcount " CLIPCOUNT_VERSION);
    app_.require_subcommand(0, 1);
    app_.add_flag_callback("--man-page",
                           [this] { throw CLI::CallForVersion(man_page(manual(), CLIPCOUNT_VERSION), 0); });
    app_.add_flag_callback("--bash-completion", [this] { throw CLI::CallForVersion(bash_completion(manual()), 0); });
  }

  // CLI11 would read 0150 as octal, and 0x96 as hexadecimal.
  static std::string as_decimal(const std::string& text) {
    if (text.empty() || text.find_first_not_of("0123456789", text.front() == '+' ? 1 : 0) != std::string::npos) {
      throw CLI::ValidationError(in_quotes(text) + " is not a whole number");
    }
    return text.substr(std::min(text.find_first_not_of("+0"), text.size() - 1));
  }

  // The commands declared after this are listed under it.
  void job(const std::string& heading) { job_ = heading; }

  // The options declared after this belong to this command.
  void command(const std::string& name, Command function, const std::string& purpose, const std::string& example,
               const Strings& remarks = {}) {
    current_ = app_.add_subcommand(name, purpose);
    entries_.push_back({name, job_, purpose, example, remarks});
    current_->callback([this, function] { chosen_ = function; });
    option("--format", options_.format, "FORMAT", "text (the default), markdown (md), csv, latex (tex) or json")
        ->group("Output");
    current_->add_flag("--all", options_.all, "In text, show the detail that is otherwise left out")->group("Output");
  }

  template <class Value>
  CLI::Option* option(const std::string& name, Value& value, const std::string& shape, const std::string& help) {
    return current_->add_option(name, value, help)->type_name(shape);
  }

  // CLI11 reads an empty value as no value, which would silently give the default.
  CLI::Option* option(const std::string& name, std::optional<std::string>& value, const std::string& shape,
                      const std::string& help) {
    const auto store = [&value](const std::string& text) { value = text; };
    return current_->add_option_function<std::string>(name, store, help)->type_name(shape);
  }

  void flag(const std::string& name, bool& value, const std::string& help) { current_->add_flag(name, value, help); }

  void algorithms() {
    option("algorithms", options_.algorithms, "ALGORITHM", "Catalogue names or the paths of headers")->required();
    headers();
  }
  void tolerance() { option("--tolerance", options_.tolerance, "LENGTH", "For midpoint; 1/512 by default"); }
  void input() {
    CLI::Option* file =
        option("--input", options_.input, "FILE", "A table of segments, or WKT or GeoJSON; - for standard input");
    option("--columns", options_.columns, "A,B,C,D",
           "Those of x1,y1,x2,y2, or the one of WKT: names, or numbers from 1")
        ->needs(file);
    option("--header", options_.header, "yes|no", "Whether the table has a header, if the file leaves it in doubt")
        ->needs(file);
    option("--decimal", options_.decimal, "MARK", "point or comma, if the file leaves it in doubt")->needs(file);
  }
  void workload() {
    option("algorithms", options_.algorithms, "ALGORITHM", "The catalogue by default");
    option("--space", options_.space, "XMIN,YMIN,XMAX,YMAX",
           "Both ends are uniform in this box: 6 numbers in 3-D, 8 in 4-D");
    input();
    window();
    headers();
    tolerance();
    cost_model();
    seed();
  }
  void seed() { number("--seed", options_.sampling.seed, "For random segments", 0, 4'000'000'000); }
  void samples() {
    number("--samples", options_.sampling.samples, "Segments to sample where counts cannot be integrated", 100,
           100'000'000);
  }
  void machine_numbers(const std::string& help) {
    option("--number", options_.number, "TYPE", help);
    flag("--fma", options_.fused, "Fuse each product with the sum or difference that takes it");
    number("--ulps", options_.allowed_error, "The error allowed, in units in the last place of the largest coordinate",
           1, 4'000'000'000)
        ->default_str("1024, or 4 for integers");
  }
  template <class Value>
  CLI::Option* number(const std::string& name, Value& value, const std::string& help, unsigned least, unsigned most) {
    return option(name, value, "N", help)
        ->capture_default_str()
        ->transform(as_decimal)
        ->check(CLI::Range(least, most).description(""));
  }
  void headers() {
    flag("--line", options_.line, "The headers named clip infinite lines, not segments");
    flag("--ieee", options_.ieee, "In headers, dividing by zero gives IEEE's infinities and NaN");
  }
  void given() {
    option("--given", options_.given, "CONDITIONS", "Only the inputs that meet these, such as 'xmin >= 0, x1 <= x2'");
  }
  void missed_points() {
    flag("--allow-missed-points", options_.allow_missed_points, "A visible part that is a single point may be dropped");
  }
  void export_smt() {
    option("--export-smt", options_.export_smt, "DIR", "Write the solver's queries that the verdict rests on");
  }
  void mean() { flag("--mean", options_.mean, "Average each count over the 8 symmetries"); }
  void window() {
    option("--window", options_.window, "XMIN,YMIN,XMAX,YMAX",
           "-1,-1,1,1 by default. For a frustum HITHER,YON (1,10); for polygons also WKT");
  }
  void generic() {
    flag("--generic", options_.generic,
         "Leave out degenerate inputs, such as an end on a boundary or a line through a corner");
  }
  void convention() {
    option("--convention", options_.convention, "NAME",
           "Count as a paper does: nln, bui-skala or liang-barsky. The default is plain");
  }

  void cost_model() {
    option("--cost-model,--weights", options_.cost_model, "MODEL",
           "Weights for the cost: unit, bui-skala, a list such as compare=1,div=8, or a file");
  }
  void jobs() {
    number("--jobs", options_.jobs, "Cores to use; the output is the same for any number", 1, 1024)->default_str("all");
  }
  void limits() {
    const auto budget = [this](const std::string& name, auto& value, const std::string& help, unsigned most) {
      return number(name, value, help, 1, most)->group("Budgets");
    };
    budget("--max-paths", options_.limits.paths, "Paths to explore", 100'000'000);
    budget("--max-operations", options_.limits.operations, "Operations of one kind on a path", run_budget);
    budget("--max-queries", options_.limits.solver_queries, "Questions to the solver in one stage", 100'000'000)
        ->default_str(fmt::format("{} in the plane, else {}", queries_in_the_plane, queries_in_a_volume));
    budget("--max-solver-steps", options_.limits.solver_steps, "The solver's steps for one question", 4'000'000'000);
  }

  Options options_;

 private:
  // A command's own options come first, and those that many share last.
  [[nodiscard]] Manual manual() const {
    Manual manual = entries_;
    for (CommandEntry& command : manual) {
      const CLI::App* const app = app_.get_subcommand(command.name);
      std::vector<const CLI::Option*> options = app->get_options();
      std::ranges::stable_sort(options, {}, [&](const CLI::Option* each) {
        return each == app->get_help_ptr() ? 2 : each->get_group() == "Options" ? 0 : 1;
      });
      for (const CLI::Option* each : options) command.options.push_back(entry_for(*each, command));
    }
    return manual;
  }

  static OptionEntry entry_for(const CLI::Option& known, CommandEntry& command) {
    OptionEntry entry{{}, known.get_items_expected_max() == 0 ? "" : known.get_type_name(), known.get_description()};
    for (const std::string& name : known.get_snames()) entry.flags.push_back("-" + name);
    for (const std::string& name : known.get_lnames()) entry.flags.push_back("--" + name);
    if (!known.get_default_str().empty()) entry.help += " (by default " + known.get_default_str() + ")";
    if (!known.get_positional()) return entry;
    const std::string argument = entry.value + (known.get_items_expected_max() > 1 ? "..." : "");
    command.arguments = known.get_required() ? argument : "[" + argument + "]";
    return entry;
  }

  [[nodiscard]] std::string help_asked_for() const {
    const std::size_t width = standard_output().width;
    if (app_.get_subcommands().empty()) return overview_text(manual(), width);
    const Manual commands = manual();
    return help_text(*std::ranges::find(commands, app_.get_subcommands().front()->get_name(), &CommandEntry::name),
                     width);
  }

  void refuse_misspelt_option() const {
    for (const CLI::App* command : app_.get_subcommands()) {
      Strings names;
      for (const CLI::Option* known : command->get_options()) {
        for (const std::string& name : known->get_lnames()) names.push_back("--" + name);
      }
      for (const std::string& word : app_.remaining(true)) {
        if (!word.starts_with("--") || word == "--") continue;
        const std::string help = fmt::format("see `clipcount help {}`", command->get_name());
        throw BadInput("{}", unknown_name_text("option", word.substr(0, word.find('=')), names, help));
      }
    }
  }

  CLI::App app_{"", "clipcount"};
  std::string job_;
  Manual entries_;  // without their options
  CLI::App* current_ = nullptr;
  Command chosen_ = nullptr;
};

}  // namespace clipcount::analysis
