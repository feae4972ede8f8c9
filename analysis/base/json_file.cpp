#include "base/json_file.hpp"

#include <set>

#include "base/bad_input.hpp"
#include "base/text.hpp"

namespace clipcount::analysis {

Json read_json_file(const FilePath& path, std::size_t largest_file) {
  constexpr int deepest = 16;
  if (is_file(path) && file_size(path) > largest_file) throw BadInput("the file is larger than {} bytes", largest_file);
  std::vector<std::set<std::string>> keys(deepest + 2);
  const auto check = [&](int depth, Json::parse_event_t event, const Json& parsed) {
    const auto level = static_cast<std::size_t>(depth);
    if (depth > deepest) throw BadInput("the file is nested more than {} deep", deepest);
    if (event == Json::parse_event_t::object_start) keys[level + 1].clear();
    if (event == Json::parse_event_t::key && !keys[level].insert(parsed.get<std::string>()).second) {
      throw BadInput("{} is given twice", parsed.dump());
    }
    return true;
  };
  try {
    return Json::parse(read_text_file(path), check, true, true);
  } catch (const Json::exception& error) {
    throw BadInput("it is not JSON: {}", split(error.what(), "] ").back());
  }
}

}  // namespace clipcount::analysis
