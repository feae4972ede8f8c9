#include "output/proofs/certificates.hpp"

#include <fmt/format.h>

namespace clipcount::analysis {

std::string note_on_stale_certificate(const FilePath& file) {
  return file.string() + " is left from an earlier run, and says nothing about this one.";
}

Document write_certificate(const FilePath& file, const std::optional<Certificate>& certificate) {
  Table table{.id = "certificate", .title = "", .audience = Column::For::readers};
  if (!certificate) {
    table.notes = {file.string() + " was not written, since only what is proved has a certificate."};
    if (exists(file)) table.notes.push_back(note_on_stale_certificate(file));
    return {{table}, {{"certificate", Json()}}};
  }
  write_file(file, certificate->script);
  table.notes = {fmt::format("Wrote {}, a certificate with {}. A solver must answer unsat to each. To check it:",
                             file.string(), counted_noun(certificate->questions, "question")),
                 "  z3 " + shell_word(file.string())};
  return {{table}, {{"certificate", {{"file", file.string()}, {"questions", certificate->questions}}}}};
}

}  // namespace clipcount::analysis
