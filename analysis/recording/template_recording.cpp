#include "recording/template_recording.hpp"

#include <fmt/format.h>

namespace clipcount::analysis {

void TemplateRun::report(Event event, std::string_view symbol) {
  for (std::size_t i = 0; i < symbol.size(); ++i) event.symbol[i] = symbol[i];
  answer_ = follower_.follow(event, place_);
}

// A header is named as it is included, which is the same on every machine. Some headers of core hold no algorithm.
std::string TemplateRun::place_of(const Caller& caller) {
  const std::string_view file = caller.file;
  const std::size_t start = file.rfind("clipcount/core/");
  if (start == std::string_view::npos || caller.function == std::string_view("operator=")) return "";
  for (const char* general : {"/geometry.hpp", "/select.hpp", "/view.hpp"}) {
    if (file.ends_with(general)) return "";
  }
  return fmt::format("{}:{}", file.substr(start), caller.line);
}

void TemplateRun::attempt(Kind kind, std::string_view symbol, const Valueless& left, const Valueless* right) {
  report({.kind = kind, .left = left.operand, .right = right != nullptr ? right->operand : Operand()}, symbol);
}

void TemplateRun::on_code(Kind kind, std::string_view symbol, int left, const int* right, int result) {
  report(code_event(kind, left, right, result), symbol);
}

void TemplateRun::on_mask() { report({.type = EventType::mask}); }

void TemplateRecording::lead(Follower& follower, bool with_places) const {
  TemplateRun run(follower, with_places);
  std::vector<RecordedNumber> inputs;
  inputs.reserve(inputs_);
  while (inputs.size() < inputs_) inputs.emplace_back(Counted<Valueless>(run.next_value()));
  const auto visible = call_(inputs);
  if (!visible) return run.report({.type = EventType::rejected});
  for (const RecordedNumber& number : *visible)
    run.report({.type = EventType::coordinate, .left = number.inner().value().operand});
  run.report({.type = EventType::visible});
}

}  // namespace clipcount::analysis
