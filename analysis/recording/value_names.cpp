// A value is known by what it is on a generic input. So a slope is called a slope however it was computed.
#include "recording/value_names.hpp"

#include <fmt/format.h>
#include <map>
#include <set>

#include "recording/generic_values.hpp"

namespace clipcount::analysis {
namespace {

bool is_a_bound(const std::string& name) {
  return name.size() == 4 && (name.ends_with("min") || name.ends_with("max"));
}

// In space a side goes by the name of its bound.
std::string side_of(const std::string& bound, const NamedInput& input) {
  const std::map<std::string, std::string> sides{
      {"xmin", "left"}, {"ymin", "bottom"}, {"xmax", "right"}, {"ymax", "top"}};
  return input.contains("zmin") ? bound : sides.at(bound);
}

// By their values on that input. An input has each axis as x1 and x2, or for a ray as x and dx.
std::map<Rational, std::string> usual_quantities(const NamedInput& input) {
  std::map<Rational, std::string> names;
  const auto add = [&](const Rational& value, const std::string& name) {
    names.insert({{value, name}, {-value, "-" + name}});
  };
  for (const auto& [name, value] : input) add(value, name);
  if (input.contains("x3")) return names;  // a polygon has no one direction

  NamedInput start, step;
  for (const std::string axis : {"x", "y", "z", "w"}) {
    const bool is_ray = input.contains("d" + axis);
    if (!is_ray && !input.contains(axis + "2")) continue;
    start[axis] = input.at(is_ray ? axis : axis + "1");
    step[axis] = is_ray ? input.at("d" + axis) : input.at(axis + "2") - start[axis];
    add(step[axis], "d" + axis);
  }
  if (step.size() == 2) {
    add(step["y"] / step["x"], "slope");
    add(step["x"] / step["y"], "inverse_slope");
  }
  for (const auto& [bound, value] : input) {
    if (!is_a_bound(bound)) continue;
    const std::string axis = bound.substr(0, 1), side = side_of(bound, input);
    const Rational distance = value - start[axis], t = distance / step[axis];
    add(distance, "to_" + side);
    add(t, "t_" + side);
    for (const auto& [other, from] : start) add(from + (t * step[other]), fmt::format("{}_at_{}", other, side));
  }
  return names;
}

// A literal such as 1e-9 is exactly a long fraction, and is shown as it was written.
std::string leaf_text(const std::string& exact, const Rational& value) {
  constexpr std::size_t longest = 16;
  const bool is_a_name = std::isalpha(static_cast<unsigned char>(exact.front())) != 0;
  return is_a_name || exact.size() <= longest ? exact : fmt::format("{}", value.nearest_double());
}

class ValueNames {
 public:
  ValueNames(const std::vector<Formula>& formulas, const Strings& input_names)
      : formulas_(formulas),
        input_(input_without_coincidences(input_names)),
        values_(generic_values_of(formulas, input_)),
        names_(usual_quantities(input_)) {}

  std::string name_of(std::size_t index) {
    if (formulas_[index].operands.empty())
      return values_[index] ? leaf_text(formulas_[index].text, *values_[index]) : formulas_[index].text;
    std::string& name = values_[index] ? names_[*values_[index]] : names_without_value_[index];
    if (name.empty()) name = fmt::format("v{}", ++others_);
    return name;
  }

  // The first test of an end that was moved onto xmin would read `xmin < xmin`. So where two bounds of one axis meet,
  // the one whose crossing has been computed is named as that crossing's coordinate.
  void name_moved_end(Strings& operands) const {
    if (!is_a_bound(operands.front()) || !is_a_bound(operands.back()) || operands.front()[0] != operands.back()[0])
      return;
    for (std::string& bound : operands) {
      const std::string at_side = "_at_" + side_of(bound, input_);
      const auto is_there = [&](const std::string& name) { return name.ends_with(at_side); };
      if (operands.front() != operands.back() && std::ranges::none_of(results_, is_there)) continue;
      bound = bound[0] + at_side;
      return;
    }
  }

  std::string name_of_result(std::size_t index) { return *results_.insert(name_of(index)).first; }

  [[nodiscard]] bool is_an_input(const std::string& name) const { return input_.contains(name); }

 private:
  const std::vector<Formula>& formulas_;
  NamedInput input_;
  std::vector<std::optional<Rational>> values_;  // of each formula
  std::map<Rational, std::string> names_;
  std::map<std::size_t, std::string> names_without_value_;
  std::set<std::string> results_;  // the names of all so far
  std::size_t others_ = 0;
};

// A name may be a fraction or have a minus sign, and then needs brackets in arithmetic.
std::string operation_in(const Step& step, const Strings& names) {
  const auto enclosed = [&](const std::string& name, const char* signs) {
    return step.kind != Kind::compare && name.find_first_of(signs) != std::string::npos ? "(" + name + ")" : name;
  };
  if (step.kind == Kind::abs) return "abs(" + names[0] + ")";
  if (step.kind == Kind::neg) return "-" + enclosed(names[0], "-/");
  return fmt::format("{} {} {}", enclosed(names.front(), "/"), step.symbol, enclosed(names.back(), "-/"));
}

std::string formula_of(const TracedStep& step, ValueNames& names) {
  Strings operands = texts_of(step.operand_formulas, [&](std::size_t index) { return names.name_of(index); });
  if (step.kind == Kind::assign) return "store " + operands[0];
  if (step.kind == Kind::compare || step.kind == Kind::sub) names.name_moved_end(operands);
  std::string operation = operation_in(step, operands);
  if (!step.result_formula) return operation;
  const std::string result = names.name_of_result(*step.result_formula);
  if (result == operation) return "negate " + operands[0];
  return names.is_an_input(result) ? operation + ", which is " + result : result + " = " + operation;
}

}  // namespace

void write_formulas(TracedRun& run, const Strings& input_names) {
  ValueNames names(run.formulas, input_names);
  for (TracedStep& step : run.steps) {
    if (!step.operand_formulas.empty()) step.formula = formula_of(step, names);
  }
}

}  // namespace clipcount::analysis
