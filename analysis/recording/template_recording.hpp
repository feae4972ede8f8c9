// The recording of a template that is compiled into this program, such as one of the catalogue.
//
// The template runs on Counted<Valueless>, which reports each operation instead of doing it. To run it again is as
// quick as to look its events up, so none are kept.
#pragma once

#include <clipcount/counted/counted.hpp>
#include <concepts>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "recording/recording.hpp"

namespace clipcount::analysis {

// As a default argument, this is the line of the call. Clang 14 has no std::source_location.
struct Caller {
  constexpr Caller(const char* in_file = __builtin_FILE(), const char* in_function = __builtin_FUNCTION(),
                   int at_line = __builtin_LINE())
      : file(in_file), function(in_function), line(at_line) {}

  const char *file, *function;
  int line;
};

// The namespace keeps its abs from hiding the standard one.
namespace valueless {

// An operation on this number has been reported by the time that it is done, so its operators only fetch the outcome.
struct Valueless {
  Valueless() = default;
  explicit Valueless(Operand numbered) : operand(numbered) {}
  template <class Literal>
    requires std::is_arithmetic_v<Literal>
  constexpr explicit Valueless(Literal literal) : operand{.literal = static_cast<double>(literal)} {}

  Operand operand;
};

}  // namespace valueless

using valueless::Valueless;

}  // namespace clipcount::analysis

template <>
class std::numeric_limits<clipcount::analysis::Valueless> : public std::numeric_limits<double> {};

namespace clipcount::analysis {

// Passes this thread's operations on Counted<Valueless> to a follower, for as long as it lives.
class TemplateRun : detail::Observer<Valueless> {
 public:
  static inline constinit thread_local TemplateRun* current = nullptr;

  TemplateRun(Follower& follower, bool with_places) : follower_(follower), with_places_(with_places) { current = this; }

  Valueless next_value() { return Valueless(Operand{next_index_++}); }
  [[nodiscard]] bool last_answer() const { return answer_; }
  void report(Event event, std::string_view symbol = "");

  // Returns the first line, unless no algorithm of the catalogue has it.
  static const Caller& better_of(const Caller& first, const Caller& second) {
    return current->with_places_ && place_of(first).empty() ? second : first;
  }
  static void place_next_operation(const Caller& at) {
    if (current->with_places_) current->place_ = place_of(at);
  }

 private:
  static std::string place_of(const Caller& caller);
  void attempt(Kind kind, std::string_view symbol, const Valueless& left, const Valueless* right) override;
  void result(const Valueless& /*value*/) override {}
  void result(bool /*truth*/) override {}
  void on_code(Kind kind, std::string_view symbol, int left, const int* right, int result) override;
  void on_mask() override;

  Follower& follower_;
  bool with_places_;
  std::string place_;
  std::int32_t next_index_ = 0;
  bool answer_ = false;
};

namespace valueless {

inline Valueless operator-(const Valueless& /*a*/) { return TemplateRun::current->next_value(); }
inline Valueless abs(const Valueless& /*a*/) { return TemplateRun::current->next_value(); }
#define CLIPCOUNT_FETCHES(op, outcome) \
  inline auto operator op(const Valueless& /*a*/, const Valueless& /*b*/) { return TemplateRun::current->outcome(); }
#define CLIPCOUNT_ARITHMETIC(each, with) each(+, with) each(-, with) each(*, with) each(/, with)
#define CLIPCOUNT_RELATIONS(each, with) \
  each(<, with) each(>, with) each(<=, with) each(>=, with) each(==, with) each(!=, with)
CLIPCOUNT_ARITHMETIC(CLIPCOUNT_FETCHES, next_value)
CLIPCOUNT_RELATIONS(CLIPCOUNT_FETCHES, last_answer)

}  // namespace valueless

// A counted number, outcode, flag or mask whose operators also note the line that they are written on.
//
// Some operations cannot learn their line: the test in `if (flag)`, the assignment of a whole struct or of what a
// function returns, and what the standard library does. Each of those is placed where its last operand got its value.
template <class Inner>
class Placed {
 public:
  // An operator cannot have a default argument, but the constructor of its parameter can.
  struct Argument {
    Argument(const Placed& placed, const Caller& caller = {})
        : value(placed.inner_), at(TemplateRun::better_of(caller, placed.made_at_)) {}
    template <class Literal>
      requires std::is_arithmetic_v<Literal>
    Argument(Literal literal, const Caller& caller = {}) : value(literal), at(caller) {}

    // The value, for an operation that is done next.
    [[nodiscard]] const Inner& placed() const {
      TemplateRun::place_next_operation(at);
      return value;
    }

    Inner value;
    Caller at;
  };

  Placed(Caller caller = {}) : made_at_(caller) {}
  Placed(const Placed& other, const Caller& caller = {})
      : inner_(other.inner_), made_at_(TemplateRun::better_of(caller, other.made_at_)) {}
  template <class Source>
    requires std::is_arithmetic_v<std::remove_cvref_t<Source>> || std::is_same_v<Source, Inner>
  Placed(Source&& source, Caller caller = {}) : inner_(std::forward<Source>(source)), made_at_(caller) {}

  [[nodiscard]] const Inner& inner() const { return inner_; }

  // The parameter is a copy, since making that notes the line.
  Placed& operator=(Placed other) {
    TemplateRun::place_next_operation(made_at_ = other.made_at_);
    inner_ = other.inner_;
    return *this;
  }

#define CLIPCOUNT_COMPUTES(op, unused)                                                                      \
  friend Placed operator op(const Argument& a, const Argument& b) { return {a.value op b.placed(), b.at}; } \
  Placed& operator op##=(const Argument & b) { return *this = Argument(*this) op b; }
#define CLIPCOUNT_COMPARES(op, unused) \
  friend bool operator op(const Argument& a, const Argument& b) { return a.value op b.placed(); }
#define CLIPCOUNT_BITWISE(each, with) each(&, with) each(|, with) each(^, with) each(<<, with) each(>>, with)
  CLIPCOUNT_ARITHMETIC(CLIPCOUNT_COMPUTES, )
  CLIPCOUNT_BITWISE(CLIPCOUNT_COMPUTES, )
  CLIPCOUNT_RELATIONS(CLIPCOUNT_COMPARES, )

  friend Placed operator-(const Argument& a) { return {-a.placed(), a.at}; }
  friend Placed operator~(const Argument& a) { return {~a.placed(), a.at}; }
  friend Placed abs(const Placed& a, Caller at = {}) { return {abs(Argument(a, at).placed()), at}; }
  friend int case_of(const Placed& a, Caller at = {}) { return case_of(Argument(a, at).placed()); }

  explicit operator bool() const { return static_cast<bool>(Argument(*this, made_at_).placed()); }
  Placed operator!() const
    requires std::is_same_v<Inner, detail::CountedMask<Valueless>>
  {
    return {!Argument(*this, made_at_).placed(), made_at_};
  }

 private:
  Inner inner_{};
  Caller made_at_;
};

#undef CLIPCOUNT_FETCHES
#undef CLIPCOUNT_COMPUTES
#undef CLIPCOUNT_COMPARES
#undef CLIPCOUNT_ARITHMETIC
#undef CLIPCOUNT_BITWISE
#undef CLIPCOUNT_RELATIONS

using RecordedNumber = Placed<Counted<Valueless>>;

class TemplateRecording final : public Recording {
 public:
  // `call` takes the inputs, and gives the coordinates of the visible part if there is one.
  using Call = std::function<std::optional<std::vector<RecordedNumber>>(std::span<const RecordedNumber>)>;

  TemplateRecording(std::size_t inputs, Call call) : inputs_(inputs), call_(std::move(call)) {}

  void lead(Follower& follower, bool with_places) const override;

 private:
  std::size_t inputs_;
  Call call_;
};

}  // namespace clipcount::analysis

template <>
class std::numeric_limits<clipcount::analysis::RecordedNumber> : public std::numeric_limits<double> {};

namespace clipcount {

template <>
struct ScalarTraits<analysis::RecordedNumber> {
  using Code = analysis::Placed<clipcount::Code<Counted<analysis::Valueless>>>;
  using Flag = analysis::Placed<clipcount::Flag<Counted<analysis::Valueless>>>;
};

template <class Inner>
struct detail::Passed<analysis::Placed<Inner>> {
  using Type = const typename analysis::Placed<Inner>::Argument&;
};

template <>
struct detail::Selector<analysis::RecordedNumber> {
  using Num = analysis::RecordedNumber;
  using Mask = analysis::Placed<CountedMask<analysis::Valueless>>;
  static Num select(const Mask& condition, const Num& a, const Num& b) {
    return condition.inner().selects_first() ? a : b;
  }
  static Num lesser(const Num& a, const Num& b, analysis::Caller at = {}) {
    return {select(b < Num::Argument(a, at), b, a), at};
  }
  static Num greater(const Num& a, const Num& b, analysis::Caller at = {}) {
    return {select(a < Num::Argument(b, at), b, a), at};
  }
};

// The steps inside these helpers belong to the line that calls them. A qualified call finds only what was declared
// before it, so this header goes before those of the algorithms.
template <std::same_as<analysis::RecordedNumber> Num, std::same_as<Num> Same>  // two, so that std::min still wins
Num(min)(const Num& a, const Same& b, analysis::Caller at = {}) {
  return detail::Selector<Num>::lesser(a, b, at);
}
template <std::same_as<analysis::RecordedNumber> Num, std::same_as<Num> Same>
Num(max)(const Num& a, const Same& b, analysis::Caller at = {}) {
  return detail::Selector<Num>::greater(a, b, at);
}

}  // namespace clipcount

namespace std {

inline void swap(clipcount::analysis::RecordedNumber& a, clipcount::analysis::RecordedNumber& b,
                 clipcount::analysis::Caller at = {}) {
  const clipcount::analysis::RecordedNumber first(a, at), second(b, at);
  a = second;
  b = first;
}

}  // namespace std
