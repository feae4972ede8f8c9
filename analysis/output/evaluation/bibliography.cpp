#include "output/evaluation/bibliography.hpp"

#include <fmt/format.h>
#include <map>

#include "base/embedded.hpp"
#include "base/json.hpp"

namespace clipcount::analysis {
namespace {

// An entry of bibliography.json. Its texts are LaTeX.
struct Publication {
  std::string type;  // BibTeX's
  Strings authors;
  std::string title;
  std::string venue;  // the journal, the proceedings, the publisher or the institution
  std::string year, volume, number, pages;
};

Publication publication_with(const std::string& key, const std::string& version) {
  const Json entry = Json::parse(embedded_file("output/evaluation/bibliography.json")).at(key);
  const auto text = [&](const char* field) { return entry.value(field, ""); };
  const std::string venue = text("venue") + (key == "clipcount" ? ", version " + version : "");
  return {text("type"),   entry.at("authors").get<Strings>(),
          text("title"),  venue,
          text("year"),   text("volume"),
          text("number"), text("pages")};
}

}  // namespace

std::string as_bibtex(const Strings& keys, const std::string& version) {
  const std::map<std::string, const char*> field_for_venue{{"article", "journal"},
                                                           {"inproceedings", "booktitle"},
                                                           {"book", "publisher"},
                                                           {"techreport", "institution"},
                                                           {"misc", "howpublished"}};
  Strings entries;
  for (const std::string& key : keys) {
    const auto [type, authors, title, venue, year, volume, number, pages] = publication_with(key, version);
    Strings fields{key};
    for (const auto& [field, text] : {std::pair("author", joined(authors, " and ")),
                                      {"title", "{" + title + "}"},
                                      {field_for_venue.at(type), venue},
                                      {"volume", volume},
                                      {"number", number},
                                      {"pages", pages},
                                      {"year", year}}) {
      if (!text.empty()) fields.push_back(fmt::format("  {} = {{{}}}", field, text));
    }
    entries.push_back(fmt::format("@{}{{{}\n}}\n", type, joined(fields, ",\n")));
  }
  return joined(entries, "\n");
}

std::string as_latex_bibliography(const Strings& keys, const std::string& version) {
  std::string latex = fmt::format("\\begin{{thebibliography}}{{{}}}\\small\\raggedright\n", keys.size());
  for (const std::string& key : keys) {
    const auto [type, authors, title, venue, year, volume, number, pages] = publication_with(key, version);
    const bool is_part_of_venue = type == "article" || type == "inproceedings";
    Strings details{is_part_of_venue ? "\\emph{" + venue + "}" : venue,
                    volume.empty() || number.empty() ? volume + number : fmt::format("{}({})", volume, number), pages,
                    year};
    std::erase(details, "");
    latex += fmt::format("\\bibitem{{{}}} {}. {}. {}.\n", key, listed(authors),
                         is_part_of_venue ? title : "\\emph{" + title + "}", joined(details, ", "));
  }
  return latex + "\\end{thebibliography}\n";
}

}  // namespace clipcount::analysis
