// Splits a segment, a window or a box, as a person typed it, into its numbers.
#pragma once

#include "base/text.hpp"

namespace clipcount::analysis {

// Such as 1,2,3,4 or 1 2 3 4 or (1,2)-(3,4) or 1,5;2;3;4. A Unicode minus becomes a hyphen, and a decimal comma a
// point. The fields need not be numbers.
Strings typed_fields(std::string_view text);

// Throws BadInput unless there is one for each name, such as x1, y1, x2 and y2. `what` opens the message.
Strings fields_for(std::string_view text, std::string_view what, const Strings& names);

}  // namespace clipcount::analysis
