#include "output/report/report_folder.hpp"

#include <deque>
#include <map>
#include <set>

#include "base/bad_input.hpp"
#include "base/exit_cleanup.hpp"

namespace clipcount::analysis {
namespace {

constexpr std::string_view manifest_name = ".clipcount-files";

// Release 0.3.0 named the CSV files of these tables by their order alone, so they keep it. No id may be added here.
const Strings numbered_tables = split(
    "bound bound-curves breakdown causes cells claims cycle extreme-faults extremes faults fit four-spaces "
    "improvements "
    "league matrix outcodes pair polygon-growth polyline-times promises quirks ranges ray-work refusals region-codes "
    "row-times rows side-by-side stress survey times tree window-size",
    " ");

FilePath created(const FilePath& folder) {
  std::error_code error;
  create_directories(folder, error);
  if (error) throw BadInput("cannot create the folder {}: {}", in_quotes(folder.string()), error.message());
  return folder;
}

// Renames that are undone, last first, unless they are kept.
class Renames {
 public:
  Renames() = default;
  Renames(const Renames&) = delete;
  Renames& operator=(const Renames&) = delete;
  ~Renames() {
    std::error_code ignored;
    for (const auto& [from, to] : done_) rename(to, from, ignored);
  }

  void move(const FilePath& from, const FilePath& to) {
    std::error_code error;
    rename(from, to, error);
    if (error) throw BadInput("cannot replace {}: {}", in_quotes(from.filename().string()), error.message());
    done_.emplace_front(from, to);
  }
  void keep() { done_.clear(); }

 private:
  std::deque<std::pair<FilePath, FilePath>> done_;
};

}  // namespace

ReportFolder::ReportFolder(const FilePath& folder) : folder_(created(folder)), drafts_(folder) {}

void ReportFolder::add(const std::string& name, const Document& document) const {
  for (const Format& format : all_formats()) {
    if (format.name != "csv") write_file(drafts() / (name + std::string(format.extension)), format.render(document));
  }
  std::map<std::string, std::size_t> written;
  for (const Table& table : document.tables) {
    if (table.columns.empty() || table.audience == Column::For::readers) continue;
    const std::string stem = std::ranges::count(numbered_tables, table.id) > 0 ? name : name + "-" + table.id;
    const std::size_t number = ++written[stem];
    write_file(drafts() / (number == 1 ? stem + ".csv" : fmt::format("{}-{}.csv", stem, number)),
               format_named("csv").render({{table}}));
  }
}

std::size_t ReportFolder::publish() const {
  const FilePath manifest = folder_ / manifest_name;
  const Strings listed = exists(manifest) ? split(trimmed(read_file(manifest)), "\n") : Strings{};
  std::set<std::string> own(listed.begin(), listed.end());

  Strings names;
  for (const auto& draft : std::filesystem::directory_iterator(drafts())) {
    const std::string& name = names.emplace_back(draft.path().filename().string());
    const auto status = symlink_status(folder_ / name);
    if (exists(status) && !(own.contains(name) && is_regular_file(status))) {
      throw BadInput("{} is in the way and clipcount did not write it; move it or choose another --out",
                     in_quotes((folder_ / name).string()));
    }
    own.insert(name);
  }
  const std::size_t published = names.size();
  write_file(drafts() / manifest_name, joined({own.begin(), own.end()}, "\n") + "\n");
  names.emplace(names.begin(), manifest_name);

  const CleanupLock cleanup;
  const ScratchFolder replaced(drafts());
  Renames renames;
  for (const std::string& name : names) {
    if (exists(folder_ / name)) renames.move(folder_ / name, replaced.path() / name);
    renames.move(drafts() / name, folder_ / name);
  }
  renames.keep();
  return published;
}

}  // namespace clipcount::analysis
