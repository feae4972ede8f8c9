// Turns a clipping template into an Algorithm. `Definition` is its problem's, and `Clip` calls it as core's are called.
#pragma once

#include "catalogue/algorithm.hpp"
#include "recording/template_recording.hpp"

namespace clipcount::analysis {

template <class Definition, class Clip, class Numbers, class Num = typename Numbers::value_type, class... Extra>
Clipped<Num> call_with(const Clip& clip, const Numbers& ends, const Numbers& bounds, const Extra&... extra) {
  const auto visible = Definition::call(clip, Definition::subject_from(ends.data(), ends.size()),
                                        Definition::window_from(bounds.data(), bounds.size()), extra...);
  if (!visible) return std::nullopt;
  const auto coordinates = coordinates_of(*visible);
  return std::vector<Num>(coordinates.begin(), coordinates.end());
}

// An approximate template takes its tolerance as a last argument, which its recording has as a last input.
template <class Definition, class Clip, bool IsApproximate = false>
class TemplateAlgorithm : public Algorithm {
 public:
  TemplateAlgorithm(Definition /*definition*/, const About& description, Clip clip)
      : Algorithm(description, problem_with(Definition::signature.key),
                  recording_of(clip, problem_with(Definition::signature.key))),
        clip_(std::move(clip)) {
    if (IsApproximate) set_tolerance(default_tolerance());
  }

  [[nodiscard]] MachineClipper on_machine(Arithmetic arithmetic) const override {
    if constexpr (IsApproximate) {
      return on_machine_with(arithmetic, machine_tolerance(tolerance, arithmetic.type));
    } else {
      return on_machine_with(arithmetic);
    }
  }

  [[nodiscard]] std::unique_ptr<Algorithm> copy() const override { return std::make_unique<TemplateAlgorithm>(*this); }

 private:
  void record_again() override { recording = recording_of(clip_, problem()); }

  static std::shared_ptr<const Recording> recording_of(const Clip& clip, const ClipProblem& problem) {
    const std::size_t ends = problem.coordinate_count(), bounds = problem.bound_count();
    const auto call = [clip, ends, bounds](std::span<const RecordedNumber> inputs) {
      if constexpr (IsApproximate) {
        return call_with<Definition>(clip, inputs.first(ends), inputs.subspan(ends, bounds), inputs.back());
      } else {
        return call_with<Definition>(clip, inputs.first(ends), inputs.subspan(ends, bounds));
      }
    };
    return std::make_shared<TemplateRecording>(ends + bounds + (IsApproximate ? 1 : 0), call);
  }

  template <class... Extra>
  [[nodiscard]] MachineClipper on_machine_with(Arithmetic arithmetic, Extra... extra) const {
    auto* run = run_on_machine<Definition, Counted<detail::Emulated>, Clip, Extra...>;
    if (arithmetic.is_native(NumberType::float64)) run = run_on_machine<Definition, double, Clip, Extra...>;
    if (arithmetic.is_native(NumberType::float32)) run = run_on_machine<Definition, float, Clip, Extra...>;
    return [=, clip = clip_](std::span<const MachineInput> inputs) {
      detail::emulation = {arithmetic};
      std::vector<MachineRun> runs;
      runs.reserve(inputs.size());
      for (const MachineInput& input : inputs) runs.push_back(run(clip, ends_of(input), bounds_of(input), extra...));
      return runs;
    };
  }

  Clip clip_;
};

}  // namespace clipcount::analysis
