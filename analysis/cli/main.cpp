// Declares the command line, runs the chosen command and turns its ending into an exit code.
#include <CLI/CLI.hpp>
#include <filesystem>
#include <iostream>

#include "cli/commands.hpp"
#include "support/bad_input.hpp"

namespace clipcount::analysis {
namespace {

constexpr int bad_input_exit = 2;
constexpr int undecided_exit = 3;
constexpr int internal_error_exit = 4;

class CommandLine {
 public:
  CommandLine() {
    app_.set_version_flag("--version", "clipcount " CLIPCOUNT_VERSION);
    app_.require_subcommand(0, 1);
    app_.footer("Exit codes: 0 done or proved, 1 refuted, 2 bad input, 3 undecided, 4 internal error.");

    command("list", list_command, "List the catalogue of algorithms", "list --format markdown");

    command("count", count_command, "Clip exactly and count the operations", "count nln --segment -2,0,3,1/2 --trace");
    algorithm();
    option("--segment", options_.segment, "X1,Y1,X2,Y2",
           "One segment: 6 numbers in 3-D, 8 in 4-D. 0.1, 1/3 and -2e3 are exact");
    option("--polygon", options_.polygon, "WKT", "One polygon, for a polygon clipper");
    input();
    window();
    convention();
    cost_model();
    flag("--mean", options_.mean, "Also count the 7 mirrored and rotated inputs, and average");
    tolerance();
    flag("--trace", options_.trace, "Show each operation with its operands");

    command("cases", cases_command, "List every case, with a witness", "cases --format csv");

    command("table", table_command, "Recount a paper's table, or tabulate any algorithms", "table nln-fig7");
    option("name", options_.table, "TABLE", "nln-fig6, nln-fig7, nln-fig8, bui-skala-1 or bui-skala-2");
    option("--algorithms", options_.algorithms, "A,B,...", "Tabulate these instead");
    line();
    option("--by", options_.by, "KEY", "region-pair (the default), outcome, case or outcode-pair");
    convention();
    generic();

    limits();

    command("verify", verify_command, "Prove an algorithm correct for every input, or refute it", "verify nln");
    algorithm();
    convention();
    limits();

    command("check", check_command, "Prove or refute a claim about counts", "check 'div(nln) <= div(liang-barsky)'");
    option("claim", options_.claim, "CLAIM", "A comparison of linear expressions over counts")->required();
    line();
    generic();
    mean();
    convention();
    cost_model();
    option("--assume", options_.assume, "CONDITIONS",
           "cost() under every cost model that meets these, such as 'div >= mul'");
    limits();

    command("audit", audit_command, "Decide the papers' claims", "audit");
    limits();

    command("compare", compare_command, "Show where one algorithm beats others",
            "compare lssa nln --cost-model bui-skala");
    option("algorithms", options_.algorithms, "ALGORITHM", "The first is compared with each of the others")->required();
    line();
    generic();
    mean();
    convention();
    cost_model();
    option("--out", options_.out, "DIR", "Also write the tables, win/loss maps and a page there");
    limits();

    command("rank", rank_command, "Show worst cases, and who is never worse than whom", "rank nln lssa optimal-tree");
    option("algorithms", options_.algorithms, "ALGORITHM", "The whole plane catalogue by default");
    line();
    generic();
    mean();
    convention();
    cost_model();
    limits();

    command("expect", expect_command, "Give mean counts and costs for a workload", "expect nln lssa --space -3,-3,3,3");
    workload();
    convention();
    number("--samples", options_.sampling.samples, "Segments to sample where counts cannot be integrated", 100,
           100'000'000);

    command("time", time_command, "Time algorithms on double, beside the predicted costs", "time nln lssa");
    workload();
    option("--rows", options_.rows, "TABLE", "Time each row of bui-skala-1 or bui-skala-2 instead");
    number("--repeats", options_.sampling.repeats, "Timed passes", 1, 1000);

    command("calibrate", calibrate_command, "Measure this machine's cost model", "calibrate --out machine.json");
    option("--out", options_.out, "FILE", "A new file to write; cost-model.json by default");

    command("new", new_command, "Write a starter header for a variant of your own", "new mine");
    option("name", options_.name, "NAME", "The header is NAME.hpp")->required();

    command("report", report_command, "Write every table and figure, and a page to explore them",
            "report --out report");
    option("--out", options_.out, "DIR", "The folder to write in; report by default");
    option("--algorithms", options_.algorithms, "A,B,...", "Rank and price these; the plane catalogue by default");
    line();
    convention();
    cost_model();
    flag("--timings", options_.timings, "Add measured times, which differ from run to run");
    limits();
  }

  int run(int count, char** arguments) {
    try {
      if (count > 1 && arguments[1][0] != '-' && app_.get_subcommands(named(arguments[1])).empty()) {
        throw BadInput("unknown command {}; `clipcount --help` lists them", in_quotes(arguments[1]));
      }
      app_.parse(count, arguments);
    } catch (const CLI::Success& request) {
      return app_.exit(request);
    } catch (const CLI::ParseError& error) {
      throw BadInput("{}; see --help", error.what());
    }
    if (chosen_ == nullptr) throw BadInput("a command is needed; `clipcount --help` lists them");
    const Format& format = format_named(options_.format);
    const Output output = chosen_(options_);
    if (!(std::cout << format.render(output) << std::flush)) throw BadInput("cannot write to standard output");
    return output.exit_code;
  }

 private:
  using Command = Output (*)(const Options&);

  static std::function<bool(CLI::App*)> named(const std::string& name) {
    return [name](const CLI::App* command) { return command->get_name() == name; };
  }

  void command(const std::string& name, Command function, const std::string& purpose, const std::string& example) {
    current_ = app_.add_subcommand(name, purpose);
    current_->footer("Example:\n  clipcount " + example);
    current_->callback([this, function] { chosen_ = function; });
    option("--format", options_.format, "FORMAT", "text (the default), markdown, csv, latex or json");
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

  void algorithm() {
    option("algorithm", options_.algorithm, "ALGORITHM", "A catalogue name or the path of a header")->required();
    line();
  }
  void tolerance() { option("--tolerance", options_.tolerance, "LENGTH", "For midpoint; 1/512 by default"); }
  void input() {
    CLI::Option* file =
        option("--input", options_.input, "FILE", "A file of segments or polygons; - for standard input");
    option("--decimal", options_.decimal, "MARK", "point or comma, if the file leaves it in doubt")->needs(file);
  }
  void workload() {
    option("algorithms", options_.algorithms, "ALGORITHM", "The catalogue by default");
    option("--space", options_.space, "XMIN,YMIN,XMAX,YMAX", "Both ends are uniform in this box");
    input();
    window();
    line();
    tolerance();
    cost_model();
    number("--seed", options_.sampling.seed, "For random segments", 0, 4'000'000'000);
  }
  template <class Value>
  CLI::Option* number(const std::string& name, Value& value, const std::string& help, unsigned least, unsigned most) {
    return option(name, value, "N", help)->capture_default_str()->check(CLI::Range(least, most).description(""));
  }
  void line() { flag("--line", options_.line, "The headers named clip infinite lines, not segments"); }
  void mean() { flag("--mean", options_.mean, "Average each count over the 8 symmetries"); }
  void window() {
    option("--window", options_.window, "XMIN,YMIN,XMAX,YMAX",
           "-1,-1,1,1 by default. For a frustum HITHER,YON (1,10); for polygons also WKT");
  }
  void generic() { flag("--generic", options_.generic, "Leave out degenerate inputs"); }
  void convention() {
    option("--convention", options_.convention, "NAME", "plain (the default), nln, bui-skala or liang-barsky");
  }

  void cost_model() {
    option("--cost-model,--weights", options_.cost_model, "MODEL",
           "unit, bui-skala, a list such as compare=1,div=8, or a file");
  }
  void limits() {
    const auto budget = [this](const std::string& name, auto& value, const std::string& help, unsigned most) {
      number(name, value, help, 1, most)->group("Budgets");
    };
    budget("--max-paths", options_.limits.paths, "Paths to explore", 100'000'000);
    budget("--max-operations", options_.limits.operations, "Operations of one kind on a path", run_budget);
    budget("--max-queries", options_.limits.solver_queries, "Questions to the solver", 100'000'000);
    budget("--max-solver-steps", options_.limits.solver_steps, "The solver's steps for one question", 4'000'000'000);
  }

  CLI::App app_{"Compares line-clipping algorithms by counting their operations.", "clipcount"};
  CLI::App* current_ = nullptr;
  Options options_;
  Command chosen_ = nullptr;
};

int fail(int exit_code, const std::string& message, const Strings& details = {}) {
  std::cerr << "clipcount: " << printable(message) << '\n';
  for (const std::string& line : details) std::cerr << printable(line) << '\n';
  return exit_code;
}

}  // namespace
}  // namespace clipcount::analysis

int main(int count, char** arguments) {
  using namespace clipcount::analysis;
  try {
    return CommandLine().run(count, arguments);
  } catch (const BadInput& error) {
    return fail(bad_input_exit, error.what(), error.details());
  } catch (const GaveUp& reason) {
    return fail(undecided_exit, std::string("undecided: ") + reason.what());
  } catch (const std::filesystem::filesystem_error& error) {
    return fail(bad_input_exit, in_quotes(error.path1().string()) + ": " + error.code().message());
  } catch (const std::exception& error) {
    return fail(internal_error_exit, std::string("internal error: ") + error.what());
  }
}
