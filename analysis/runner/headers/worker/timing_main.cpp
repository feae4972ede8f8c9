// Compiled after timing.hpp and a user's header.
#undef main
#include "call_clip.hpp"

int main() {
  clipcount::worker::with_users_clip<double>(
      [](auto definition, const auto& clipper) { clipcount::worker::serve_timings<decltype(definition)>(clipper); });
}
