#include "output/shared/refusals.hpp"

#include <algorithm>

namespace clipcount::analysis {

std::string verdict_of(const Refusal& refusal) { return refusal.is_undecided ? "undecided" : "refused"; }

Document with_refusals(Document document, const Refusals& refusals) {
  if (refusals.empty()) return document;
  Table table{.id = "refusals",
              .title = "Files that could not be used",
              .columns = {label_column("algorithm"), label_column("verdict"), prose_column("error")}};
  for (const Refusal& refusal : refusals) {
    table.rows.push_back({refusal.name, verdict_of(refusal), refusal.error.what()});
    document.json["algorithms"].push_back({{"algorithm", refusal.name},
                                           {"verdict", verdict_of(refusal)},
                                           {"error", refusal.error.what()},
                                           {"details", refusal.error.details()}});
  }
  if (std::ranges::any_of(refusals, [](const Refusal& refusal) { return !refusal.error.details().empty(); }))
    table.notes = {"To see the source lines of a file's error, run the command on that file alone."};
  if (document.json.contains("verdict"))
    document.json["verdict"] = verdict_of(std::ranges::min(refusals, {}, &Refusal::is_undecided));
  document.tables.push_back(table);
  document.answer.push_back(fmt::format("{} could not be used: {}.", counted_noun(refusals.size(), "file"),
                                        joined(texts_of(refusals, &Refusal::name), ", ")));
  return document;
}

}  // namespace clipcount::analysis
