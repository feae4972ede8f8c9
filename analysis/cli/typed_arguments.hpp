// Rewrites the arguments as people type them into the form that the parser takes.
#pragma once

#include "base/text.hpp"

namespace clipcount::analysis {

// `help COMMAND` becomes `COMMAND --help`, a command gets its usual spelling, and an option's value that the shell cut
// into words, as in `--segment -2 0 2 0`, is joined. A bare --header means yes. Throws BadInput for an unknown command.
Strings usual_arguments(Strings typed, const Strings& commands);

// Words for yes and for no, in turn.
inline Strings yes_or_no() { return {"yes", "no", "true", "false", "1", "0"}; }

}  // namespace clipcount::analysis
