#include "input/geometries/geojson.hpp"

#include <algorithm>
#include <rapidjson/error/en.h>
#include <rapidjson/reader.h>

#include "input/geometries/geojson_walker.hpp"

namespace clipcount::analysis {
namespace {

constexpr std::string_view between_documents = " \t\r\n\x1e\x1a";  // a sequence opens each with the record separator

// RapidJSON's spelling of a TextStream and of a GeoJsonWalker.
// NOLINTBEGIN(readability-identifier-naming)
struct JsonSource {
  using Ch = char;
  TextStream& text;

  char Peek() { return text.peek(); }
  char Take() { return text.take(); }
  static std::size_t Tell() { return 0; }

  // Never called: these are for parsing in place.
  static char* PutBegin() { return nullptr; }
  static void Put(char /*character*/) {}
  static std::size_t PutEnd(char* /*begin*/) { return 0; }
};

struct JsonEvents : rapidjson::BaseReaderHandler<rapidjson::UTF8<>, JsonEvents> {
  explicit JsonEvents(GeoJsonWalker& to_tell) : walker(to_tell) {}
  GeoJsonWalker& walker;

  bool Null() { return walker.null(); }
  bool Bool(bool value) { return walker.word(value ? "true" : "false"); }
  bool RawNumber(const char* text, rapidjson::SizeType size, bool /*copy*/) { return walker.number({text, size}); }
  bool String(const char* text, rapidjson::SizeType size, bool /*copy*/) { return walker.word({text, size}); }
  bool Key(const char* text, rapidjson::SizeType size, bool /*copy*/) { return walker.key({text, size}); }
  bool StartObject() { return walker.open(GeoJsonWalker::Container::object); }
  bool StartArray() { return walker.open(GeoJsonWalker::Container::array); }
  bool EndObject(rapidjson::SizeType /*members*/) { return walker.close(); }
  bool EndArray(rapidjson::SizeType /*items*/) { return walker.close(); }
};
// NOLINTEND(readability-identifier-naming)

}  // namespace

bool holds_geojson(TextStream& text) {
  constexpr std::size_t searched = 1 << 16;
  const std::string_view head = text.ahead(searched).substr(0, searched);
  const std::size_t start = head.find_first_not_of(std::string(between_documents) + "[");
  return start != std::string_view::npos && head[start] == '{' &&
         std::ranges::any_of(
             std::array{R"("coordinates")", R"("Feature)", R"("features")", R"("geometry")", R"("geometries")"},
             [&](const char* key) { return head.find(key) != std::string_view::npos; });
}

void read_geojson(TextStream& text, const InputFile& file, GeometrySink& sink) {
  if (!file.columns.empty()) {
    throw BadInput("{} holds GeoJSON, which has no columns", text.name())
        .with_advice({"leave out {}", {Setting::columns}});
  }
  // Numbers stay text, so that they are exact. Python writes NaN for a missing property.
  constexpr unsigned options =
      rapidjson::kParseNumbersAsStringsFlag | rapidjson::kParseNanAndInfFlag | rapidjson::kParseStopWhenDoneFlag;
  GeoJsonWalker walker(text, sink);
  JsonSource source{text};
  JsonEvents events(walker);
  rapidjson::Reader reader;
  while (!text.at_end()) {
    if (between_documents.find(text.peek()) != std::string_view::npos) {
      text.take();
    } else if (const rapidjson::ParseResult result = reader.Parse<options>(source, events); result.IsError()) {
      throw BadInput("{}: it is not JSON: {}", text.place(text.line()),
                     text.at_end() ? "it breaks off" : rapidjson::GetParseError_En(result.Code()));
    }
  }
}

}  // namespace clipcount::analysis
