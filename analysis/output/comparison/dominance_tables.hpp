// Which algorithms never need more than which others.
#pragma once

#include "output/formats/document.hpp"
#include "studies/comparison/dominance.hpp"

namespace clipcount::analysis {

Document dominance_document(const Dominance& dominance);

}  // namespace clipcount::analysis
