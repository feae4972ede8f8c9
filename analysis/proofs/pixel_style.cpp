#include "proofs/pixel_style.hpp"

#include "base/gave_up.hpp"
#include "cases/cases.hpp"
#include "catalogue/run.hpp"

namespace clipcount::analysis {

bool counts_in_pixels(const Algorithm& algorithm) {
  if (!is_users(&algorithm) || !has_cases(algorithm.problem()) || algorithm.problem().subject.is_endless())
    return false;
  const Rationals window{0, 0, 8, 8};
  // Of a short segment that runs along a boundary, at this distance outside it.
  const auto is_kept = [&](std::size_t boundary, const Rational& distance) {
    const Rational across = window[boundary] + (boundary < 2 ? -distance : distance);
    const Rationals ends = boundary % 2 == 0 ? Rationals{across, 3, across, 5} : Rationals{3, across, 5, across};
    return run_exactly(algorithm, {ends, window}).clipped.has_value();
  };
  try {
    for (std::size_t boundary = 0; boundary < window.size(); ++boundary) {
      if (is_kept(boundary, Rational(1, 2)) && !is_kept(boundary, 1)) return true;
    }
  } catch (const GaveUp&) {
    return false;  // the header is no longer trusted to run
  }
  return false;
}

}  // namespace clipcount::analysis
