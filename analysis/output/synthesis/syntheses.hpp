// What `synthesize` found.
#pragma once

#include "catalogue/replay.hpp"
#include "output/formats/document.hpp"
#include "studies/synthesis/synthesize.hpp"

namespace clipcount::analysis {

// The lines that open the header. `command` made it, and `on_double` is what `stress` found.
Strings header_comment(const Synthesis& synthesis, const std::string& command, const std::string& on_double);

Document synthesis_document(const Synthesis& synthesis, const ProvedHeader& header);

// For the drawing.
Json json_tree(const Tree& tree);

}  // namespace clipcount::analysis
