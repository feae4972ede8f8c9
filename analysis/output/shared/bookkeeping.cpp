#include "output/shared/bookkeeping.hpp"

#include <fmt/format.h>

namespace clipcount::analysis {
namespace {

// Such as "flag tests and assignments".
std::string causes_in_words(const BookkeepingLead& lead) {
  Strings words;
  for (const Kind kind : lead.causes()) {
    const std::string word = kind == Kind::flag_test ? "flag tests"
                             : kind == Kind::assign  ? "assignments"
                                                     : "work on outcodes";
    if (std::ranges::count(words, word) == 0) words.push_back(word);
  }
  return words.empty() ? "bookkeeping" : joined(words, " and ");
}

}  // namespace

Strings leads_in_words(const std::vector<BookkeepingLead>& leads, std::string_view cost) {
  if (leads.empty()) return {};
  const auto& [leader, rival] = leads.front();
  return {
      fmt::format("The lead of {0} over {1} in {2} comes only from {1}'s {3}. Without bookkeeping, {0} costs {4:.6g} "
                  "and {1} {5:.6g}.{6}",
                  leader.algorithm->name, rival.algorithm->name, cost, causes_in_words(leads.front()),
                  leader.without_bookkeeping, rival.without_bookkeeping,
                  leads.size() == 1
                      ? ""
                      : fmt::format(" The order of {} turns on it too.", counted_noun(leads.size() - 1, "more pair")))};
}

Json json_leads(const std::vector<BookkeepingLead>& leads) {
  Json json = Json::array();
  for (const auto& [leader, rival] : leads)
    json.push_back({{"leader", leader.algorithm->name}, {"rival", rival.algorithm->name}});
  return json;
}

}  // namespace clipcount::analysis
