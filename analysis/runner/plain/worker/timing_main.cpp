// Times a user's compiled C or C++. It is linked with their code and call_clip.h.
#include "channel.hpp"
#include "facts.hpp"
#include "own_limits.hpp"
#include "problems/definitions/timed_pass.hpp"

extern "C" const std::array<int, clipcount::worker::fact_count> clipcount_facts;
extern "C" void clipcount_convert(const double* from, void* to, unsigned long count);
extern "C" double clipcount_pass(void* numbers, const unsigned long* counts, unsigned long runs,
                                 unsigned long* visible);

int main() {
  using namespace clipcount::worker;
  limit_own_process();
  const clipcount::analysis::Signature signature = signature_with(clipcount_facts[key_fact]);
  for (std::vector<double> numbers, converted;;) {
    std::uint64_t coordinates = 0, polygons = 0;
    read_exactly(&coordinates, sizeof(coordinates));
    numbers.resize(signature.bound_count() + coordinates);  // the bounds come first
    converted.resize(numbers.size());
    read_exactly(numbers.data(), numbers.size() * sizeof(double));
    read_exactly(&polygons, sizeof(polygons));
    std::vector<unsigned long> counts(std::max<std::size_t>(polygons, 1), signature.vertex_count());
    read_exactly(counts.data(), polygons * sizeof(polygons));
    clipcount_convert(numbers.data(), converted.data(), numbers.size());

    unsigned long visible = 0;
    const auto start = std::chrono::steady_clock::now();
    const double checksum =
        clipcount_pass(converted.data(), counts.data(),
                       signature.takes_polygon ? polygons : coordinates / signature.coordinate_count(), &visible);
    const clipcount::analysis::TimedPass pass{
        std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count(), visible, checksum};
    write_exactly(&pass, sizeof(pass));
  }
}
