// Compiled after timing.hpp and a user's header, which clips in the plane.
#undef main
#include "call_clip.hpp"

int main() {
  clipcount::worker::with_users_clip<double>(
      [](auto, const auto& clipper) { clipcount::worker::serve_timings(clipper); });
}
