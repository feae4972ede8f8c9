#pragma once

#include <set>
#include <string>

namespace clipcount::analysis {

// The solver's answers of "no solution" that a verdict rests on. Each query is in SMT-LIB, for anyone to check again.
struct Evidence {
  std::set<std::string> queries;

  void add(const Evidence& other) { queries.insert(other.queries.begin(), other.queries.end()); }
};

}  // namespace clipcount::analysis
