// Why a part of a proof could not be done.
#pragma once

#include <exception>
#include <optional>
#include <string>
#include <tuple>
#include <utility>

#include "base/setting.hpp"

namespace clipcount::analysis {

struct Obstacle {
  std::string cause;
  std::optional<Setting> budget{};  // the one to raise, if that would help

  friend bool operator<(const Obstacle& a, const Obstacle& b) {
    return std::tie(a.cause, a.budget) < std::tie(b.cause, b.budget);
  }
};

// Thrown to give up one path or one case. If nothing catches it, the whole command is undecided.
class GaveUp : public std::exception {
 public:
  explicit GaveUp(Obstacle obstacle) : obstacle_(std::move(obstacle)) {}

  [[nodiscard]] const Obstacle& obstacle() const { return obstacle_; }
  [[nodiscard]] const char* what() const noexcept override { return obstacle_.cause.c_str(); }

 private:
  Obstacle obstacle_;
};

}  // namespace clipcount::analysis
