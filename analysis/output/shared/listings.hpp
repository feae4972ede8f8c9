// What needs no study: the catalogue, the cases, and a new header.
#pragma once

#include "base/files.hpp"
#include "catalogue/algorithm.hpp"
#include "output/formats/document.hpp"

namespace clipcount::analysis {

Document catalogue_listing(const std::vector<About>& listed, bool in_full);
Document case_listing();

// What to try on the header that `new` wrote.
Document starter_document(const FilePath& header);

}  // namespace clipcount::analysis
