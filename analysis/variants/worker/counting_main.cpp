// Compiled after serve.hpp and a user's header.
#undef main
#include "call_clip.hpp"

int main() { clipcount::worker::serve(clipcount::worker::call_clip<clipcount::worker::Num>); }
