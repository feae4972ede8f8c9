// Compiled after on_machine.hpp and a user's header, with CLIPCOUNT_NUMBER as the type that it runs on.
#undef main

#include "call_clip.hpp"

int main() {
  clipcount::worker::with_users_clip<CLIPCOUNT_NUMBER>([](auto definition, const auto& clipper) {
    clipcount::worker::serve_on_machine<decltype(definition), CLIPCOUNT_NUMBER>(clipper);
  });
}
