// Makes a timed pass of a file that is shorter than one.
#pragma once

#include <cstdint>

#include "problems/definitions/timed_pass.hpp"

namespace clipcount::analysis {

// How the copies of a file are laid out in a pass.
enum class FileOrder : std::uint8_t { kept, mirrored, shuffled };

struct FileCopies {
  TimedBatch batch;
  std::vector<std::size_t> rows;  // of the file, from 0, for each segment of the batch
};

// Whole copies, with at least `least_points` ends or vertices in all. A mirrored copy keeps the order or reverses it,
// and may be reflected in x, in y or in both, about the middle of the window. That makes eight, which come in a random
// order.
FileCopies copies_of(const TimedBatch& file, std::size_t least_points, FileOrder order, unsigned seed);

inline constexpr std::size_t mirror_images = 8;

}  // namespace clipcount::analysis
