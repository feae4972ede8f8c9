#include "input/geometries/geojson.hpp"

#include <algorithm>
#include <rapidjson/error/en.h>
#include <rapidjson/reader.h>

#include "input/geometries/geojson_walker.hpp"

namespace clipcount::analysis {
namespace {

constexpr std::string_view between_documents = " \t\r\n\x1e\x1a";  // a sequence opens each with the record separator

// The stream's text that is at hand. It moves on to the parser's place only at a line end, or when that text runs out.
struct TextAtHand {
  const char *at, *end;
};

TextAtHand text_at_hand(TextStream& text) {
  const std::string_view rest = text.ahead(1);
  const char* const start = rest.empty() ? "" : rest.data();
  return {start, start + rest.size()};
}

[[gnu::noinline]] TextAtHand take_through(TextStream& text, TextAtHand hand) {
  text.skip(text.ahead(0).size() - static_cast<std::size_t>(hand.end - hand.at));
  text.take();
  return text_at_hand(text);
}

// RapidJSON's spelling of a TextStream and of a GeoJsonWalker.
// NOLINTBEGIN(readability-identifier-naming)
struct JsonSource {
  using Ch = char;
  TextStream* text;
  TextAtHand hand;

  [[nodiscard]] char Peek() const { return *hand.at; }
  [[gnu::always_inline]] char Take() {
    const char taken = *hand.at;
    if (static_cast<unsigned char>(taken) > '\r' && hand.at + 1 != hand.end) [[likely]] {
      ++hand.at;
    } else {
      hand = take_through(*text, hand);
    }
    return taken;
  }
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
    throw BadInput("{} holds GeoJSON, which has no columns; leave out --columns", text.name());
  }
  // Numbers stay text, so that they are exact. Python writes NaN for a missing property.
  constexpr unsigned options =
      rapidjson::kParseNumbersAsStringsFlag | rapidjson::kParseNanAndInfFlag | rapidjson::kParseStopWhenDoneFlag;
  GeoJsonWalker walker(text, sink);
  JsonSource source{&text, text_at_hand(text)};
  const auto at_end = [&] { return source.hand.at == source.hand.end; };
  JsonEvents events(walker);
  rapidjson::Reader reader;
  while (!at_end()) {
    if (between_documents.find(source.Peek()) != std::string_view::npos) {
      source.Take();
    } else if (const rapidjson::ParseResult result = reader.Parse<options>(source, events); result.IsError()) {
      throw BadInput("{}: it is not JSON: {}", text.place(text.line()),
                     at_end() ? "it breaks off" : rapidjson::GetParseError_En(result.Code()));
    }
  }
}

}  // namespace clipcount::analysis
