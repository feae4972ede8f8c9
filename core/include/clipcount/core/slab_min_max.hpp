// The slab test as most engines have it: min and max sort each slab's two crossings, and narrow the range.
// Needs - * /, min, max, and IEEE's division by zero. Its source has no branch. Answers yes or no.
#pragma once

#include <clipcount/core/about.hpp>
#include <clipcount/core/detail/ray_slabs.hpp>
#include <clipcount/core/select.hpp>

namespace clipcount {

inline constexpr About about_slab_min_max{
    .name = "slab-min-max",
    .problem = Problem::ray_hits_box,
    .source = "The common form of Kay and Kajiya 1986, which has no paper of its own",
    .follows_source = false,
    .departures =
        "Engines differ in the order of the arguments of min and max, which decides what becomes of NaN. Here the "
        "range so far comes first, and min and max are as in the C++ library.",
    .warning = "It misses a ray that runs in a high face of the box, where 0 times infinity is NaN.",
    .printed_name = "Min-max slabs",
    .publication = "kay1986",
};

template <ScalarWithInfinity Num>
bool slab_min_max(const Ray3<Num>& ray, const Box<Num>& box) {
  Num enter(0), leave(std::numeric_limits<double>::infinity());
  for (const auto& [origin, step, low, high] : detail::slabs_of(ray, box)) {
    const Num reciprocal = Num(1) / step;
    const Num at_low = (low - origin) * reciprocal, at_high = (high - origin) * reciprocal;
    enter = (clipcount::max)(enter, (clipcount::min)(at_low, at_high));
    leave = (clipcount::min)(leave, (clipcount::max)(at_low, at_high));
  }
  return enter <= leave;
}

}  // namespace clipcount
