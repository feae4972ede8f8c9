// The one list of the languages that a user's file may be in.
#pragma once

#include "runner/users_code.hpp"

namespace clipcount::analysis {

struct FrontEnd {
  std::string language;
  Strings endings;
  std::string starter;                                                                    // a file in examples/
  std::shared_ptr<const UsersCode> (*code_in)(const FilePath&, const UsersCodeOptions&);  // finds the function itself
};

extern const FrontEnd c_front_end, cpp_front_end, cpp_header_front_end, python_front_end;
inline constexpr std::array front_ends{&c_front_end, &cpp_front_end, &cpp_header_front_end, &python_front_end};

// The front end is chosen by the ending of the file's name, and a file with no known ending is a C++ header. Throws
// BadInput.
std::shared_ptr<const UsersCode> code_in_file(const FilePath& file, const UsersCodeOptions& options);

// A clipper to start from, in the language of that ending; a template header by default. It never replaces a file.
FilePath write_starter(const std::string& name);

}  // namespace clipcount::analysis
