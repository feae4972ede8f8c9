// A compiled header as a tree of events that forks at each comparison. Its process is consulted only to grow the tree.
#pragma once

#include <deque>
#include <memory>
#include <mutex>
#include <optional>
#include <string>

#include "base/process.hpp"
#include "catalogue/failure.hpp"
#include "input/headers/compiler.hpp"
#include "input/headers/worker/protocol.hpp"

namespace clipcount::analysis {

class EventTree {
 public:
  struct Node {
    worker::Event event{};
    std::optional<Failure> stopped;  // why the process ended instead of sending an event
    Node* parent = nullptr;
    bool answer = false;  // that led here, if the parent is a comparison
    std::array<Node*, 2> children{};
  };

  EventTree(std::string name, CompiledHeader compiled) : name_(std::move(name)), compiled_(std::move(compiled)) {}

  // A run holds this from start to end: there is one process, whichever thread is asking.
  std::mutex& mutex() { return mutex_; }

  // It stands before the first event.
  Node& root() { return nodes_.front(); }

  // Throws BadInput if the header does not repeat itself, and GaveUp once it has been stopped too often.
  Node& after(Node& node, bool answer);

  [[nodiscard]] const std::string& name() const { return name_; }

 private:
  void rerun_to(const Node& node);
  Node receive();

  std::mutex mutex_;
  std::string name_;
  CompiledHeader compiled_;
  std::deque<Node> nodes_{1};
  std::unique_ptr<Process> process_;
  std::string received_;
  const Node* process_at_ = nullptr;  // its last event, while it is in a run
  int stalls_ = 0;
};

}  // namespace clipcount::analysis
