#include "studies/timing/file_copies.hpp"

#include <algorithm>
#include <numeric>
#include <random>
#include <span>

#include "problems/machine/moves.hpp"

namespace clipcount::analysis {
namespace {

void add_row(FileCopies& copies, const TimedBatch& file, std::size_t row, std::size_t image) {
  const std::size_t numbers = file.problem->coordinate_count();
  std::ranges::copy(std::span(file.ends).subspan(row * numbers, numbers), std::back_inserter(copies.batch.ends));
  copies.rows.push_back(row);
  mirror(file, std::span(copies.batch.ends).last(numbers), image);
}

}  // namespace

FileCopies copies_of(const TimedBatch& file, std::size_t least, FileOrder order, unsigned seed) {
  const std::size_t length = file.size(), count = (least + length - 1) / length;
  std::mt19937_64 random(seed);
  std::vector<std::size_t> images(count), places(count * length);
  for (std::size_t copy = 0; order == FileOrder::mirrored && copy < count; ++copy) images[copy] = copy % mirror_images;
  std::ranges::shuffle(images, random);
  std::iota(places.begin(), places.end(), 0);
  if (order == FileOrder::shuffled) std::ranges::shuffle(places, random);

  FileCopies copies{{file.problem, file.bounds}, {}};
  for (const std::size_t place : places) {
    const std::size_t image = images[place / length], row = place % length;
    add_row(copies, file, image < mirror_images / 2 ? row : length - 1 - row, image);
  }
  return copies;
}

}  // namespace clipcount::analysis
