#include "input/headers/event_tree.hpp"

#include <bit>
#include <csignal>
#include <cstring>

#include "base/bad_input.hpp"
#include "base/obstacle.hpp"

namespace clipcount::analysis {
namespace {

using worker::Event;
using worker::EventType;

bool awaits_answer(const EventTree::Node& node) {
  return node.parent != nullptr && node.event.type == EventType::operation && node.event.kind == Kind::compare;
}

bool same_event(const Event& a, const Event& b) {
  const auto fields = [](const Event& e) {
    return std::tuple(e.type, e.kind, e.symbol, e.integers, e.left.index, e.right.index,
                      std::bit_cast<std::uint64_t>(e.left.literal), std::bit_cast<std::uint64_t>(e.right.literal));
  };
  return fields(a) == fields(b);
}

}  // namespace

EventTree::Node& EventTree::after(Node& node, bool answer) {
  constexpr int most_stalls = 3;
  Node*& child = node.children[answer ? 1 : 0];
  if (child != nullptr) return *child;
  if (stalls_ >= most_stalls) {
    throw GaveUp({fmt::format("{} had to be stopped {} times, and was not run again", name_, stalls_)});
  }

  if (process_at_ != &node) rerun_to(node);
  if (awaits_answer(node)) process_->send(std::string(1, answer ? '\1' : '\0'));
  child = &nodes_.emplace_back(receive());
  child->parent = &node;
  child->answer = answer;
  process_at_ = !child->stopped && child->event.type < EventType::visible ? child : nullptr;
  return *child;
}

void EventTree::rerun_to(const Node& node) {
  std::deque<const Node*> path;
  for (const Node* step = &node; step->parent != nullptr; step = step->parent) path.push_front(step);
  std::string bytes(1, '\1');
  for (const Node* step : path) {
    if (awaits_answer(*step->parent)) bytes += step->answer ? '\1' : '\0';
  }

  if (!process_ || process_at_ != nullptr) {
    process_ = std::make_unique<Process>(Strings{compiled_.program}, std::vector{worker::channel});
    received_.clear();
  }
  process_->send(bytes);
  for (const Node* step : path) {
    const Node again = receive();
    if (!again.stopped && same_event(again.event, step->event)) continue;
    throw BadInput("{} does not do the same thing twice on one input; remove any static, random or uninitialised state",
                   name_);
  }
}

EventTree::Node EventTree::receive() {
  // The header's own timer counts processor time; this catches one that sleeps.
  constexpr std::chrono::seconds longest_wait(10);
  const Deadline deadline = std::chrono::steady_clock::now() + longest_wait;
  Node node;
  while (received_.size() < sizeof(Event)) {
    const Process::Received outcome = process_->receive(received_, deadline);
    if (outcome == Process::Received::bytes) continue;
    const Ending ending = outcome == Process::Received::end ? process_->finish() : Ending{Ending::Kind::timed_out};
    const bool stalled = ending.kind == Ending::Kind::timed_out || ending == Ending{Ending::Kind::killed, SIGPROF};
    stalls_ += stalled ? 1 : 0;
    node.stopped = stalled ? Failure{Failure::Kind::spin} : Failure{Failure::Kind::crash, ending.text()};
    process_.reset();
    return node;
  }
  std::memcpy(&node.event, received_.data(), sizeof(Event));
  received_.erase(0, sizeof(Event));
  node.event.symbol.back() = '\0';
  return node;
}

}  // namespace clipcount::analysis
