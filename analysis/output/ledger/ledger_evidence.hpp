// What the ledger knows of a claim beside its verdict: where it holds, and where it fails.
#pragma once

#include "output/formats/table.hpp"
#include "studies/ledger/audit.hpp"

namespace clipcount::analysis {

// For people.
Strings evidence_sentences(const LedgerLine& line);

// For CSV: each column's title, with its text.
std::vector<std::pair<std::string, std::string>> evidence_fields(const LedgerLine& line);

Strings scope_texts(const std::vector<Scope>& scopes);

}  // namespace clipcount::analysis
