#include "base/bad_input.hpp"
#include "studies/timing/native/native.hpp"
#include "studies/timing/timings.hpp"

namespace clipcount::analysis {

Document calibrate(const FilePath& file) {
  if (exists(symlink_status(file))) throw BadInput("{} already exists; choose another --out", in_quotes(file.string()));
  const PerKind<double> nanoseconds = measure_operations();
  Document output{{{.title = "This machine's cost model",
                    .columns = {label_column("kind"), number_column("ns")},
                    .notes = {"Use it with --cost-model " + shell_word(file.string())}}},
                  {{"unit", "nanoseconds"}}};
  for (const Kind kind : all_kinds) {
    const std::string name(name_of(kind)), text = fmt::format("{:.2f}", nanoseconds[kind]);
    output.tables[0].rows.push_back({name, text});
    output.json["weights"][name] = std::round(100 * nanoseconds[kind]) / 100;
  }
  write_file(file, format_named("json").render(output));
  return output;
}

}  // namespace clipcount::analysis
