// Performs a header's reported operations on real counted numbers. This makes a header one more template over Num.
#pragma once

#include <cmath>
#include <numeric>

#include "base/bad_input.hpp"
#include "catalogue/algorithm.hpp"
#include "catalogue/followed_values.hpp"
#include "runner/event_tree.hpp"
#include "runner/own_types.hpp"
#include "runner/uncounted.hpp"
#include "runner/whole_numbers.hpp"

namespace clipcount::analysis {

template <class T>
class Playback {
  using Num = Counted<T>;
  static constexpr bool is_unrounded = FollowedValues<T>::is_unrounded;

 public:
  Playback(EventTree& tree, const Algorithm& algorithm, const Input<Num>& input)
      : tree_(tree),
        coordinates_(algorithm.problem().result_count()),
        values_(algorithm.problem(), input, algorithm.is_ieee),
        numbered_(input.ends.size() + input.bounds.size()) {
    std::iota(numbered_.begin(), numbered_.end(), 0);
    if (is_unrounded && usual_type_of(&algorithm).is_integer) whole_numbers_.emplace(numbered_.size());
  }

  // An exact run then throws NotModelled at the first result that is no whole number.
  void stop_at_a_fraction() { stops_at_a_fraction_ = true; }
  [[nodiscard]] bool has_divided() const { return has_divided_; }

  Clipped<Num> run() {
    const std::lock_guard lock(tree_.mutex());
    std::vector<Num> result;
    bool answer = false;
    for (EventTree::Node* node = &tree_.root();;) {
      node = &tree_.after(*node, std::exchange(answer, false));
      if (node->stopped) throw Stopped(*node->stopped);
      const worker::Event& event = node->event;
      require_an_end(event);
      if (event.kind > all_kinds.back() || result.size() > coordinates_) garbled();
      follow_way_to(event);
      switch (event.type) {
        case worker::EventType::begin: break;
        case worker::EventType::operation:
          answer = event.is_uncounted != 0 ? uncounted([&] { return perform(event); }) : perform(event);
          break;
        case worker::EventType::attempt:
          values_.count_attempt(event.kind, event.symbol.data(), place_of(event.left), place_of(event.right));
          break;
        case worker::EventType::conversion: convert(event); break;
        case worker::EventType::sign_test: answer = has_sign_bit(place_of(event.left)); break;
        case worker::EventType::not_modelled: throw NotModelled(node->not_modelled);
        case worker::EventType::on_code: count_code(event); break;
        case worker::EventType::nan_test: answer = values_.is_nan(place_of(event.left)); break;
        case worker::EventType::mask: break;
        case worker::EventType::coordinate: result.push_back(values_.coordinate_at(place_of(event.left))); break;
        case worker::EventType::visible:
          if (result.size() != coordinates_) garbled();
          return result;
        case worker::EventType::rejected: return std::nullopt;
        default: garbled();
      }
    }
  }

  // What the run so far has answered to the comparisons, and whether any of its numbers was NaN.
  [[nodiscard]] const std::vector<bool>& answers() const { return answers_; }
  [[nodiscard]] bool has_met_nan() const { return has_met_nan_; }

 private:
  [[noreturn]] static void garbled() { throw Stopped({Failure::Kind::crash, "it damaged its own memory"}); }

  // A mask takes the last comparison out of the branches. The header may still have branched on that comparison, before
  // or after, through an int or a bool. So from the first mask on, the blocks of code that it runs count as well.
  void follow_way_to(const worker::Event& event) {
    way_ = (way_ * 0x9e3779b1) + event.way;
    if (event.type == worker::EventType::mask) detail::note_mask<T>();
    has_met_a_mask_ = has_met_a_mask_ || event.type == worker::EventType::mask;
    if (has_met_a_mask_) detail::BranchLog::note_way<T>(way_);
  }

  // The budget of a run is on what is counted, so a loop of other events needs a limit of its own.
  void require_an_end(const worker::Event& event) {
    constexpr std::size_t most_in_a_row = 1000;
    const bool is_counted = (event.type == worker::EventType::operation && event.is_uncounted == 0) ||
                            event.type == worker::EventType::on_code;
    uncounted_in_a_row_ = is_counted ? 0 : uncounted_in_a_row_ + 1;
    if (uncounted_in_a_row_ > most_in_a_row)
      throw GaveUp(
          fmt::format("{} does more than {} operations in a row that are not counted", tree_.name(), most_in_a_row));
  }

  template <class Work>
  static bool uncounted(Work work) {
    const Uncounted<T> out_of_the_tally;
    const RayWork set_aside;
    return work();
  }

  void convert(const worker::Event& event) {
    if constexpr (is_unrounded) {
      place_of(event.left);  // to refuse a wrong index
      numbered_.push_back(place_of(event.right));
      if (whole_numbers_) whole_numbers_->add_result_of(event);
    } else {
      const std::size_t from = place_of(event.left);
      numbered_.push_back(values_.add_converted(Num(converted_as(event, values_[from].value().value())), from));
    }
  }

  bool has_sign_bit(std::size_t place) {
    if (const std::optional<bool> is_set = values_.has_sign_bit(place)) return *is_set;
    throw NotModelled(tree_.name() + " uses the sign of a zero, which a real number does not have; give --ieee");
  }

  // Returns the answer, if the operation is a comparison.
  bool perform(const worker::Event& event) {
    const InTypeOf type(event);
    const std::size_t a = place_of(event.left), b = place_of(event.right);
    if (event.kind == Kind::compare) return answers_.emplace_back(compare(event, a, b));
    if (event.kind > Kind::assign) garbled();
    event.kind == Kind::assign ? values_.count_assignment(a) : compute(event, a, b);
    return false;
  }

  bool compare(const worker::Event& event, std::size_t a, std::size_t b) {
    if (const auto reading = whole_numbers_ ? whole_numbers_->reading_of(event) : std::nullopt) {
      const bool answer = uncounted([&] {
        const std::size_t shifted = values_.compute(Kind::add, b, values_.add_literal(reading->shift));
        return values_.compare(reading->relation, a, shifted).value();
      });
      values_.count_comparison(event.symbol.data(), a, b, answer);
      return answer;
    }
    const std::optional<bool> answer = values_.compare(event.symbol.data(), a, b);
    if (!answer) garbled();
    return *answer;
  }

  void compute(const worker::Event& event, std::size_t a, std::size_t b) {
    // IEEE's infinities are not for integers.
    if (event.kind == Kind::div && event.integers[0] != 0 && values_.follows_ieee() &&
        uncounted([&] { return values_.compare("==", b, values_.add_literal(0)).value(); })) {
      values_.count_attempt(Kind::div, "/", a, b);
      throw Fault(FaultKind::division_by_zero);
    }
    try {
      numbered_.push_back(values_.compute(event.kind, a, b));
    } catch (const Fault&) {
      if (!is_unrounded) require_emulated_type(event, tree_.name());
      throw;
    }
    if (whole_numbers_) whole_numbers_->add_result_of(event);
    has_divided_ = has_divided_ || event.kind == Kind::div;
    if constexpr (std::is_same_v<T, Rational>) {
      if (stops_at_a_fraction_ && values_.coordinate_at(numbered_.back()).value().denominator() != 1)
        throw NotModelled(tree_.name() + " has a fraction");
    }
  }

  static void count_code(const worker::Event& event) {
    const auto& [left, right, result, has_right] = event.integers;
    detail::count_on_code<T>(event.kind, event.symbol.data(), left, has_right != 0 ? &right : nullptr, result);
  }

  std::size_t add_literal(double literal) {
    if (is_unrounded && std::isnan(literal) && !values_.follows_ieee()) {
      throw BadInput("{} uses NaN, which has no exact value; use a bool instead, or give --ieee", tree_.name());
    }
    has_met_nan_ = has_met_nan_ || std::isnan(literal);
    return values_.add_literal(literal);
  }

  std::size_t place_of(const worker::Operand& operand) {
    if (operand.index == worker::Operand::is_stale) {
      throw BadInput("{} keeps a computed Num between calls; make a static or global one a literal, or a local",
                     tree_.name());
    }
    if (operand.index == worker::Operand::is_literal) return add_literal(operand.literal);
    if (static_cast<std::size_t>(operand.index) >= numbered_.size()) garbled();
    return numbered_[static_cast<std::size_t>(operand.index)];
  }

  EventTree& tree_;
  std::size_t coordinates_;
  FollowedValues<T> values_;                   // with the literals among them
  std::vector<std::size_t> numbered_;          // the places of those that the header's process has numbered
  std::optional<WholeNumbers> whole_numbers_;  // for code on integers that is read as real numbers
  bool stops_at_a_fraction_ = false, has_divided_ = false;

  std::uint32_t way_ = 0;  // a digest of those of all the events so far
  std::size_t uncounted_in_a_row_ = 0;
  bool has_met_a_mask_ = false;
  bool has_met_nan_ = false;
  std::vector<bool> answers_;
};

}  // namespace clipcount::analysis
