// Declares the commands and their options.

#include "cli/command_line.hpp"
#include "cli/run_command.hpp"

namespace clipcount::analysis {
namespace {

const Strings claim_grammar{
    "Grammar:",
    "  A CLAIM is SUM RELATION SUM. The RELATION is <=, <, >=, >, == or != (or ≤, ≥, ≠).",
    "  A SUM is terms joined by + and -, with parentheses. A number may multiply (* or ×) or divide (/) a term.",
    "  A term is a number; COUNT(ALGORITHM), with * for each rival in turn; or moved, the number of cut ends.",
    "  A COUNT is compare (cmp, comparisons), add, sub, mul, div (divisions), neg, abs or assign;",
    "  or code_test, code_add, code_op, code_assign or flag_test, for work on outcodes and flags;",
    "  or a column of --convention; or cost, under --cost-model or --assume."};

class Commands : public CommandLine {
 public:
  Commands() {
    declare_tables();
    declare_claims();
    declare_variants();
    declare_single_runs();
  }

 private:
  void declare_tables() {
    job("Regenerate the published tables");
    command("table", table_command, "Recount a paper's table, or tabulate any algorithms", "table nln-fig7");
    option("name", options_.table, "TABLE",
           "Counts: nln-fig6 to 8, bui-skala-1 or 2. Times: optimal-tree-1 to 4, liang-barsky-1");
    option("--algorithms", options_.algorithms, "A,B,...", "Tabulate these instead");
    headers();
    option("--by", options_.by, "KEY", "region-pair (the default), outcome, case or outcode-pair");
    convention();
    generic();
    flag("--timings", options_.timings, "In a table of times, also measure on this machine");
    cost_model();
    samples();
    limits();

    command("report", report_command, "Write every table and figure, and a page to explore them",
            "report --out report");
    option("--out", options_.out, "DIR", "The folder to write in; report by default");
    option("--algorithms", options_.algorithms, "A,B,...",
           "Rank and price these; the published plane clippers by default");
    headers();
    convention();
    cost_model();
    flag("--timings", options_.timings, "Add measured times, which differ from run to run");
    jobs();
    limits();
  }

  void declare_claims() {
    job("Verify claims");
    command("check", check_command, "Prove or refute a claim about counts", "check 'div(nln) <= div(*)'",
            claim_grammar);
    option("claim", options_.claim, "CLAIM", "See the grammar below")->required();
    option("--against", options_.against, "A,B,...", "What * stands for; the other published clippers by default")
        ->allow_extra_args(false);
    headers();
    generic();
    mean();
    convention();
    cost_model();
    option("--assume", options_.assume, "CONDITIONS",
           "cost() under every cost model that meets these, such as 'div >= mul'");
    given();
    export_smt();
    limits();

    command("audit", audit_command, "Decide the papers' claims", "audit");
    export_smt();
    jobs();
    limits();

    command("verify", verify_command, "Prove an algorithm correct for all real numbers, or refute it", "verify nln");
    algorithms();
    generic();
    given();
    missed_points();
    export_smt();
    convention();
    limits();

    command("stress", stress_command, "Look for failures on double, float or integers", "stress lssa --number float");
    option("algorithms", options_.algorithms, "ALGORITHM", "The whole plane catalogue by default");
    headers();
    machine_numbers("double (the default), float, int32 or int16");
    number("--range", options_.range, "The largest size of an integer coordinate", 1, INT32_MAX)
        ->default_str("the type's");
    flag("--extreme", options_.extreme, "Count faults on NaN, infinities and numbers near overflow or underflow");
    option("--require", options_.require, "NAME,...",
           "Promises to keep, or all: inside, kept-ends, on-boundary, direction, reversible, tiles, far-ends");
    number("--inputs", options_.stress_inputs, "Inputs to try", 1000, 1'000'000'000);
    seed();
    given();
    tolerance();
    option("--out", options_.out, "DIR", "Also write a page there, with a picture around each failure");
    jobs();
  }

  void declare_variants() {
    job("Compare a variant with the known algorithms");
    command("new", new_command, "Write a starter header for a variant of your own", "new mine");
    option("name", options_.name, "NAME", "The header is NAME.hpp")->required();

    command("compare", compare_command, "Show where one algorithm beats others",
            "compare lssa nln --cost-model bui-skala");
    option("algorithms", options_.algorithms, "ALGORITHM", "The first is compared with each of the others")->required();
    headers();
    generic();
    mean();
    convention();
    cost_model();
    option("--out", options_.out, "DIR", "Also write the tables, win/loss maps and a page there");
    flag("--bound", options_.bound, "Show each worst case beside the least that `synthesize` could reach");
    given();
    missed_points();
    export_smt();
    jobs();
    limits();

    command("rank", rank_command, "Show worst cases, and who is never worse than whom", "rank nln lssa optimal-tree");
    option("algorithms", options_.algorithms, "ALGORITHM", "The published plane clippers by default");
    headers();
    generic();
    mean();
    convention();
    cost_model();
    given();
    missed_points();
    export_smt();
    jobs();
    limits();

    command("expect", expect_command, "Give mean counts and costs for a workload", "expect nln lssa --space -3,-3,3,3");
    workload();
    flag("--bound", options_.bound, "Show each cost beside the least that `synthesize` could reach");
    given();
    convention();
    samples();

    command("time", time_command, "Time algorithms on double, beside the predicted costs", "time nln lssa");
    workload();
    option("--rows", options_.rows, "TABLE", "Time each row of bui-skala-1 or bui-skala-2 instead");
    flag("--sweep", options_.sweep,
         "Time five spaces, and predict with and without branch misses; calibrates if no --cost-model");
    option("--out", options_.out, "DIR", "With --sweep, also plot predicted against measured there");
    number("--repeats", options_.sampling.repeats, "Timed passes", 1, 1000);

    command("calibrate", calibrate_command, "Measure this machine's cost model", "calibrate --out machine.json");
    option("--out", options_.out, "FILE", "A new file to write; cost-model.json by default");

    command("synthesize", synthesize_command, "Write the cheapest clipper for a cost model, as a proved header",
            "synthesize --space -3,-3,3,3 --out best.hpp");
    option("--out", options_.out, "FILE", "The header to write")->required();
    option("--space", options_.space, "XMIN,YMIN,XMAX,YMAX",
           "The least mean cost for ends uniform in this box; by default three times the window");
    input();
    flag("--worst", options_.worst, "The least worst-case cost, instead of a mean");
    window();
    cost_model();
    flag("--paper-tests", options_.paper_tests, "Never compare the two ends, as the optimal-tree paper does not");
    generic();
    option("--draw", options_.draw, "DIR", "Also draw the tree there");
    flag("--force", options_.force, "Replace the header if it exists");
  }

  void declare_single_runs() {
    job("Look closer");
    command("list", list_command, "List the catalogue of algorithms, or describe some", "list nln");
    option("algorithms", options_.algorithms, "ALGORITHM", "Describe these in full");

    command("count", count_command, "Clip exactly and count the operations", "count nln --segment -2,0,3,1/2 --trace");
    algorithms();
    option("--segment", options_.segment, "X1,Y1,X2,Y2",
           "One segment: 6 numbers in 3-D, 8 in 4-D. 0.1, 1/3 and -2e3 are exact");
    option("--polygon", options_.polygon, "WKT", "One polygon, for a polygon clipper");
    input();
    window();
    convention();
    cost_model();
    flag("--mean", options_.mean, "Also count the 7 mirrored and rotated inputs, and average");
    tolerance();
    given();
    flag("--trace", options_.trace, "Show each operation with its operands");
    machine_numbers("Run on double, float, int32 or int16, and show the exact clip beside the result");

    command("cases", cases_command, "List every case, with a witness", "cases --format csv");
  }
};

}  // namespace
}  // namespace clipcount::analysis

int main(int count, char** arguments) {
  using namespace clipcount::analysis;
  Commands commands;
  return static_cast<int>(run_command([&] { return commands.parse(count, arguments); }, commands.options()));
}
