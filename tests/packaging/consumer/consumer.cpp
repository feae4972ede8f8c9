#include <clipcount/core/nln.hpp>
#include <clipcount/counted/counted.hpp>
#include <iostream>

int main() try {
  using Num = clipcount::Counted<double>;
  const auto [visible, tally] = clipcount::measure([] { return clipcount::nln<Num>({-2, 0, 2, 0}, {-1, -1, 1, 1}); });
  std::cout << visible->x1.value() << " after " << tally[clipcount::Kind::div] << " divisions\n";
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
