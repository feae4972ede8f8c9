// Compiled after serve.hpp and a user's header.
#undef main
#include "call_clip.hpp"

int main() { clipcount::worker::with_users_clip<clipcount::worker::Num>(clipcount::worker::Server()); }
