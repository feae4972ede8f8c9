#pragma once

#include <string_view>

namespace clipcount::analysis {

// A guess from the text: bit operations or a switch, and no Code<Num>. Work on an int leaves no other trace.
bool has_plain_outcodes(std::string_view source);

}  // namespace clipcount::analysis
