#include "runner/event_tree.hpp"

#include <bit>
#include <csignal>
#include <cstring>

#include "base/bad_input.hpp"
#include "runner/misuse.hpp"

namespace clipcount::analysis {
namespace {

using worker::Event;
using worker::EventType;

// The header's own timer counts processor time; this catches one that sleeps.
Deadline longest_wait() { return std::chrono::steady_clock::now() + std::chrono::seconds(10); }

bool awaits_answer(const EventTree::Node& node) {
  const bool compares = node.event.type == EventType::operation && node.event.kind == Kind::compare;
  return node.parent != nullptr &&
         (compares || node.event.type == EventType::nan_test || node.event.type == EventType::sign_test);
}

bool ends_a_run(EventType type) {
  return type == EventType::visible || type == EventType::rejected || type == EventType::not_modelled;
}

bool same_event(const Event& a, const Event& b) {
  const auto fields = [](const Event& e) {
    return std::tuple(e.type, e.kind, e.symbol, e.integers, e.left.index, e.right.index, e.is_uncounted,
                      std::bit_cast<std::uint64_t>(e.left.literal), std::bit_cast<std::uint64_t>(e.right.literal));
  };
  return fields(a) == fields(b);
}

}  // namespace

EventTree::Node& EventTree::after(Node& node, bool answer) {
  constexpr int most_stalls = 3;
  Node*& child = node.children[answer ? 1 : 0];
  if (child != nullptr) return *child;
  if (stalls_ >= most_stalls)
    distrust_ = fmt::format("{} had to be stopped {} times, and was not run again", name_, stalls_);
  if (distrust_) throw GaveUp(*distrust_);

  if (process_at_ != &node) rerun_to(node, worker::RunKind::plain);
  Node next = next_after(node, answer);
  if (const std::optional<Failure> first = next.stopped; first && first->kind != Failure::Kind::spin) {
    rerun_to(node, first->place.empty() ? worker::RunKind::with_places : worker::RunKind::plain);
    next = next_after(node, answer);
    process_.reset();
    if (!next.stopped || next.stopped->kind != first->kind || next.stopped->detail != first->detail) {
      give_up_for_good(*first);
    }
  }
  child = &nodes_.emplace_back(std::move(next));
  child->parent = &node;
  child->answer = answer;
  process_at_ = child->stopped || ends_a_run(child->event.type) ? nullptr : child;
  return *child;
}

// It may depend on how often it was called, so a second walk must not pass where the first did not.
void EventTree::give_up_for_good(const Failure& unrepeated) {
  distrust_ = fmt::format("{} failed once ({}), but not in a fresh process", name_, text_of(unrepeated));
  throw GaveUp(*distrust_);
}

EventTree::Node EventTree::next_after(const Node& node, bool answer) {
  process_at_ = nullptr;
  if (awaits_answer(node)) process_->send(std::string(1, answer ? '\1' : '\0'));
  return receive();
}

void EventTree::rerun_to(const Node& node, worker::RunKind kind) {
  std::deque<const Node*> path;
  for (const Node* step = &node; step->parent != nullptr; step = step->parent) path.push_front(step);
  std::string bytes(1, static_cast<char>(kind));
  for (const Node* step : path) {
    if (awaits_answer(*step->parent)) bytes += step->answer ? '\1' : '\0';
  }

  if (!process_ || process_at_ != nullptr) {
    process_ = worker_.start();
    received_.clear();
  }
  process_at_ = nullptr;
  process_->send(bytes);
  for (const Node* step : path) {
    const Node again = receive();
    if (again.stopped) give_up_for_good(*again.stopped);
    if (same_event(again.event, step->event)) continue;
    throw BadInput("{} does not do the same thing twice on one input; remove any static, random or uninitialised state",
                   name_);
  }
}

// If the run has failed, its process is gone afterwards.
EventTree::Node EventTree::receive() {
  Node node;
  const Process::Received outcome = process_->receive_at_least(sizeof(Event), received_, longest_wait());
  if (outcome == Process::Received::bytes) {
    std::memcpy(&node.event, received_.data(), sizeof(Event));
    received_.erase(0, sizeof(Event));
    node.event.symbol.back() = '\0';
    if (node.event.type == EventType::threw || node.event.type == EventType::not_modelled ||
        node.event.type == EventType::refused)
      take_text(node);
    if (node.event.type == EventType::dying) node.stopped = cause_of_death(node.event);
  } else {
    const Ending ending = outcome == Process::Received::end ? process_->finish() : Ending{Ending::Kind::timed_out};
    require_was_started(ending);
    const bool stalled = ending.kind == Ending::Kind::timed_out || ending == Ending{Ending::Kind::killed, SIGPROF};
    stalls_ += stalled ? 1 : 0;
    node.stopped = stalled ? Failure{Failure::Kind::spin} : Failure{Failure::Kind::crash, ending.text()};
  }
  if (node.stopped) process_.reset();
  return node;
}

void EventTree::take_text(Node& node) {
  constexpr std::int32_t most_text = 1 << 20;
  const auto size = static_cast<std::size_t>(std::clamp(std::exchange(node.event.integers[0], 0), 0, most_text));
  process_->receive_at_least(size, received_, longest_wait());
  const Strings lines = split(received_.substr(0, size), "\n");
  received_.erase(0, size);
  const std::string &text = lines.front(), place = code_->own_place_among({lines.begin() + 1, lines.end()});
  if (node.event.type == EventType::refused) throw BadInput("{}: {}", place.empty() ? name_ : place, text);
  if (node.event.type == EventType::threw) {
    node.stopped = {Failure::Kind::crash, text.empty() ? "an uncaught exception" : text, place};
  } else {
    node.not_modelled = fmt::format("{} {}, which clipcount does not model", place.empty() ? name_ : place, text);
  }
}

Failure EventTree::cause_of_death(const worker::Event& last) {
  constexpr std::size_t most_text = 1 << 18;
  process_->receive_at_least(most_text, received_, longest_wait());
  const Ending ending = process_->finish();
  std::string& place = places_[last.integers[1]];
  if (place.empty()) place = code_->own_place_among(split(received_, "\n"));
  return misuse_in(last, place).value_or(Failure{Failure::Kind::crash, ending.text(), place});
}

bool EventTree::memory_repeats(const worker::CycleTest& test, const std::vector<bool>& answers) const {
  const std::unique_ptr<Process> process = worker_.start();
  std::string bytes(1, static_cast<char>(worker::RunKind::cycle_test));
  bytes += bytes_of(&test);
  for (const bool answer : answers) bytes += answer ? '\1' : '\0';
  process->send(bytes);

  std::array<Event, 2> events;  // the run's beginning, and the answer
  std::string reply;
  if (process->receive_at_least(sizeof(events), reply, longest_wait()) != Process::Received::bytes) return false;
  std::memcpy(events.data(), reply.data(), sizeof(events));
  return events[1].type == EventType::memory_repeats;
}

}  // namespace clipcount::analysis
