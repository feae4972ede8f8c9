// A tree as C++.
#pragma once

#include "studies/synthesis/tree.hpp"

namespace clipcount::analysis {

// Such as "y_at_left < ymin".
std::string condition_text(const Tree::Test& test);

// A user's header that defines `clip`, after these lines of comment.
std::string header_source(const Tree& tree, const Strings& comment);

}  // namespace clipcount::analysis
