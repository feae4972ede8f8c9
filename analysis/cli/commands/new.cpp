#include "cli/commands/list_of_commands.hpp"
#include "output/shared/listings.hpp"
#include "runner/headers/starter.hpp"

namespace clipcount::analysis {

namespace {

struct NewCommand : Command {
  NewCommand() : Command({"new", "Write a starter header for a variant of your own", "new mine"}) {}

  const Typed& name = text("name", "NAME", "The header is NAME.hpp", {.is_required = true});

  [[nodiscard]] ExitCode run() const override {
    print(starter_document(write_starter(*name)));
    return ExitCode::done;
  }
};

}  // namespace

std::shared_ptr<Command> new_command() { return std::make_shared<NewCommand>(); }

}  // namespace clipcount::analysis
