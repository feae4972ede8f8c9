#include "input/geometries/geojson.hpp"

#include <algorithm>
#include <optional>
#include <rapidjson/error/en.h>
#include <rapidjson/reader.h>
#include <utility>

#include "base/exit_cleanup.hpp"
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
//
// RapidJSON refuses a number that no double holds, and half a surrogate pair, wherever they stand. So it is shown only
// a number's first digit, while the whole is kept here, and it is shown U+FFFD for each surrogate.
class JsonSource {
 public:
  using Ch = char;

  explicit JsonSource(TextStream& text) : text_(text), hand_(text_at_hand(text)) {}

  [[nodiscard]] bool at_end() const { return hand_.at == hand_.end; }

  // `shown` is what the parser made of the last number: a digit, NaN or Infinity, perhaps after a minus.
  [[nodiscard]] std::string_view whole_number(std::string_view shown) const {
    if (shown.back() > '9') return shown;
    return std::string_view(number_).substr(shown.front() == '-' ? 0 : 1);
  }

  [[nodiscard]] char Peek() const { return *hand_.at; }

  [[gnu::always_inline]] char Take() {
    if (after_escape_) [[unlikely]]
      return take_from_escape();
    const char taken = step();
    is_in_string_ = is_in_string_ != (taken == '"');
    if (is_in_string_) {
      if (taken == '\\') [[unlikely]]
        hold_escape();
    } else if (taken >= '0' && taken <= '9') {
      keep_number(taken);
    }
    return taken;
  }
  static std::size_t Tell() { return 0; }

  // Never called: these are for parsing in place.
  static char* PutBegin() { return nullptr; }
  static void Put(char /*character*/) {}
  static std::size_t PutEnd(char* /*begin*/) { return 0; }

 private:
  [[gnu::always_inline]] char step() {
    const char taken = *hand_.at;
    if (static_cast<unsigned char>(taken) > '\r' && hand_.at + 1 != hand_.end) [[likely]] {
      ++hand_.at;
    } else {
      hand_ = take_through(text_, hand_);
    }
    return taken;
  }

  [[gnu::noinline]] void keep_number(char first) {
    const auto is_in_number = [](char c) {
      return (c >= '-' && c <= '9' && c != '/') || c == 'e' || c == 'E' || c == '+';
    };
    number_.assign({'-', first});
    while (is_in_number(Peek())) {
      const char* const last = std::find_if_not(hand_.at, hand_.end, is_in_number) - 1;
      number_.append(std::exchange(hand_.at, last), last + 1);
      step();
    }
  }

  [[gnu::noinline]] void hold_escape() {
    escape_.assign(1, step());
    while (escape_.front() == 'u' && escape_.size() < 5) escape_ += step();
    if (escape_.size() == 5 && (escape_[1] == 'd' || escape_[1] == 'D') && escape_[2] >= '8') escape_ = "ufffd";
    after_escape_ = std::exchange(hand_, {escape_.data(), escape_.data() + escape_.size()});
  }

  [[gnu::noinline]] char take_from_escape() {
    const char taken = *hand_.at++;
    if (at_end()) hand_ = *std::exchange(after_escape_, std::nullopt);
    return taken;
  }

  TextStream& text_;
  TextAtHand hand_;
  bool is_in_string_ = false;
  std::string number_;  // after a minus, whether or not it has one
  std::string escape_;  // what follows a backslash
  std::optional<TextAtHand> after_escape_;
};

struct JsonEvents : rapidjson::BaseReaderHandler<rapidjson::UTF8<>, JsonEvents> {
  JsonEvents(const JsonSource& from, GeoJsonWalker& to_tell) : source(from), walker(to_tell) {}

  const JsonSource& source;
  GeoJsonWalker& walker;

  bool Null() { return walker.null(); }
  bool Bool(bool value) { return walker.word(value ? "true" : "false"); }
  bool RawNumber(const char* text, rapidjson::SizeType size, bool /*copy*/) {
    return walker.number(source.whole_number({text, size}));
  }
  bool String(const char* text, rapidjson::SizeType size, bool /*copy*/) { return walker.word({text, size}); }
  bool Key(const char* text, rapidjson::SizeType size, bool /*copy*/) { return walker.key({text, size}); }
  bool StartObject() { return walker.open(GeoJsonWalker::Container::object); }
  bool StartArray() { return walker.open(GeoJsonWalker::Container::array); }
  bool EndObject(rapidjson::SizeType /*members*/) { return walker.close(); }
  bool EndArray(rapidjson::SizeType /*items*/) { return walker.close(); }
};
struct JsonMemory : rapidjson::CrtAllocator {
  static void* Realloc(void* block, std::size_t /*old_size*/, std::size_t size) { return resized_or_exit(block, size); }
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
             [&](const char* key) { return contains(head, key); });
}

void read_geojson(TextStream& text, const InputFile& file, GeometrySink& sink) {
  if (!file.columns.empty()) {
    throw BadInput("{} holds GeoJSON, which has no columns; leave out --columns", text.name());
  }
  // Numbers stay text, so that they are exact. Python writes NaN for a missing property.
  constexpr unsigned options =
      rapidjson::kParseNumbersAsStringsFlag | rapidjson::kParseNanAndInfFlag | rapidjson::kParseStopWhenDoneFlag;
  GeoJsonWalker walker(text, sink);
  JsonSource source(text);
  JsonEvents events(source, walker);
  rapidjson::GenericReader<rapidjson::UTF8<>, rapidjson::UTF8<>, JsonMemory> reader;
  while (!source.at_end()) {
    if (between_documents.find(source.Peek()) != std::string_view::npos) {
      source.Take();
    } else if (const rapidjson::ParseResult result = reader.Parse<options>(source, events); result.IsError()) {
      throw BadInput("{}: it is not JSON: {}", text.place(text.line()),
                     source.at_end() ? "it breaks off" : rapidjson::GetParseError_En(result.Code()));
    }
  }
}

}  // namespace clipcount::analysis
