// Instantiates the public templates that are no algorithm of the catalogue. test_public_headers.py compiles it.
#include <clipcount/core/branchless_batch.hpp>
#include <clipcount/core/cohen_sutherland_4d.hpp>
#include <clipcount/core/liang_barsky_4d.hpp>
#include <clipcount/core/polygon.hpp>
#include <clipcount/core/polyline.hpp>
#include <clipcount/core/view.hpp>
#include <clipcount/core/viewing.hpp>
#include <clipcount/counted/cost_model.hpp>
#include <clipcount/counted/detail/emulated.hpp>
#include <clipcount/counted/std_math.hpp>
#include <clipcount/counted/trace.hpp>

namespace clipcount {

template <class Num>
void use_shapes(Segment<Num> segment, const Window<Num>& window, const Polygon<Num>& polygon) {
  const View<Num> view = view_of(segment, window);
  const auto turned = view.mirror_x().mirror_y().transpose().reverse();
  turned.x1 = select(turned.exceeds(view.x1, view.x2), (min)(view.x1, view.x2), (max)(view.y1, 1));
  turned.y1 = twice_signed_area(polygon);
}

template <class Num>
bool use_scalar(const Segment4<Num>& segment, const Window<Num>& window, const Point<Num>& point) {
  use_shapes<Num>({}, window, {});
  return is_in_window(ViewportMapping<Num>(window, window)(point), window) &&
         liang_barsky_4d<Num, DepthConvention::opengl>(segment) &&
         cohen_sutherland_4d<Num, DepthConvention::opengl>(segment);
}

template <class Float>
void use_machine_number(const Window<Float>& window) {
  use_scalar<Float>({}, window, {});
  branchless_batch<Float>({}, window, {}, {});
  clip_polyline<Float>({}, window, [](const VisibleRun<Float>& /*run*/) {});
}

template <class T>
bool use_counted(const Counted<T>& x) {
  using Num = Counted<T>;
  using Limits = std::numeric_limits<Num>;
  Num sum = (Limits::min)() + (Limits::max)() + Limits::lowest() + Limits::epsilon() + Limits::infinity();
  sum += std::abs(x) + std::fabs(x) + std::fmin(x, 1) + std::fmax(0.5, x) + (std::min)(x, 1) + (std::max)(0.5, x);
  sum += std::clamp(x, x, x) + std::clamp(x, 0, 0.5) + std::minmax({x, x}).first;
  const auto measured = measure([&] { return use_scalar<Num>({}, {}, {sum, x}); });
  return measured.result || std::isnan(x) || std::isinf(x) || std::isfinite(x) || !x;
}

template <class Weight>
Weight use_costs(const Tally& tally) {
  return unit_costs<Weight>().cost(tally) + bui_skala_costs<Weight>().cost(tally);
}

template void use_shapes<int>(Segment<int>, const Window<int>&, const Polygon<int>&);
template void use_machine_number(const Window<double>&);
template void use_machine_number(const Window<float>&);
template bool use_counted(const Counted<double>&);
template bool use_counted(const Counted<float>&);
template bool use_counted(const Counted<detail::Emulated>&);
template double use_costs(const Tally&);
template float use_costs(const Tally&);
template int use_costs(const Tally&);

// An int has no infinity, so it stands for an exact type.
template class Counted<int>;
template class Trace<int>;

}  // namespace clipcount
