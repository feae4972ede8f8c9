#include "cli/run_command.hpp"

#include <filesystem>
#include <iostream>

#include "catalogue/replay.hpp"
#include "catalogue/run.hpp"
#include "output/formats/document.hpp"

namespace clipcount::analysis {
namespace {

ExitCode fail(ExitCode exit_code, const std::string& message, const Strings& details = {}) {
  std::cerr << "clipcount: " << printable(message) << '\n';
  for (const std::string& line : details) std::cerr << printable(line) << '\n';
  return exit_code;
}

}  // namespace

ExitCode run_command(const std::function<Command()>& choose, const Options& options) {
  try {
    const Command command = choose();
    if (command == nullptr) return ExitCode::done;
    format_named(options.format);  // an unknown one is refused before the work
    return command(options);
  } catch (const BadInput& error) {
    return fail(ExitCode::bad_input, error.what(), error.details());
  } catch (const GaveUp& gave_up) {
    return fail(ExitCode::undecided, std::string("undecided: ") + gave_up.what());
  } catch (const std::filesystem::filesystem_error& error) {
    return fail(ExitCode::bad_input, in_quotes(error.path1().string()) + ": " + error.code().message());
  } catch (const std::exception& error) {
    return fail(ExitCode::internal_error, std::string("internal error: ") + error.what());
  }
}

}  // namespace clipcount::analysis
