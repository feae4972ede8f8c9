#include "studies/timing/file_copies.hpp"

#include <algorithm>
#include <numeric>
#include <random>
#include <span>

#include "problems/machine/moves.hpp"

namespace clipcount::analysis {
namespace {

void add_row(FileCopies& copies, std::span<const double> numbers, std::size_t row, std::size_t image) {
  add_subject(copies.batch, numbers);
  copies.rows.push_back(row);
  if (image != 0) mirror(copies.batch, std::span(copies.batch.ends).last(numbers.size()), image);
}

}  // namespace

FileCopies copies_of(const TimedBatch& file, std::size_t least_points, FileOrder order, unsigned seed) {
  const std::size_t length = file.size(), points = file.ends.size() / file.problem->dimension(),
                    count = (least_points + points - 1) / points;
  const std::vector<std::span<const double>> subjects = subjects_in(file);
  std::mt19937_64 random(seed);
  std::vector<std::size_t> images(count), places(count * length);
  for (std::size_t copy = 0; order == FileOrder::mirrored && copy < count; ++copy) images[copy] = copy % mirror_images;
  std::ranges::shuffle(images, random);
  std::iota(places.begin(), places.end(), 0);
  if (order == FileOrder::shuffled) std::ranges::shuffle(places, random);

  FileCopies copies{{file.problem, file.bounds}, {}};
  for (const std::size_t place : places) {
    const std::size_t image = images[place / length], row = place % length;
    const std::size_t own_row = image < mirror_images / 2 ? row : length - 1 - row;
    add_row(copies, subjects[own_row], own_row, image);
  }
  return copies;
}

}  // namespace clipcount::analysis
