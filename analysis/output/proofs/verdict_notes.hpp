// What a verdict covers, and what it rests on.
#pragma once

#include "base/files.hpp"
#include "output/formats/document.hpp"
#include "output/shared/flags.hpp"
#include "proofs/contract.hpp"
#include "proofs/evidence.hpp"

namespace clipcount::analysis {

// All that a verdict can be about, such as "every real segment and every window with area".
std::string inputs_in_words(Problem problem);

// None, unless there are conditions on the bounds, which a reader could take to admit a flat window.
Strings notes_on_flat_windows(const Contract& contract, Problem problem);

// One sentence for each way in which the contract departs from the exact clip of every input.
Strings contract_notes(const Contract& contract, const Algorithms& algorithms);
Json json_contract(const Contract& contract, const Algorithms& algorithms);

std::string rests_on_note(const Evidence& evidence, Problem problem);
Json json_rests_on(const Evidence& evidence, Problem problem);

// Whether the header's code on double was found to be the code that was explored. A difference takes several lines.
Strings double_check_notes(const DoubleCheck& check, const Algorithm& algorithm);
Json json_double_check(const DoubleCheck& check);

// What a reader of the algorithm's counts and verdict should know.
Strings caveats_of(const Algorithm& algorithm, const std::optional<DoubleCheck>& check);

// Which of them were written from descriptions, and which have no paper.
Strings origin_notes(const Algorithms& algorithms);

// Writes query-1.smt2 and so on into a folder that holds no such files yet, and says so on standard error.
void export_queries(const Evidence& evidence, const FilePath& folder);

}  // namespace clipcount::analysis
