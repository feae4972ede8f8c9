// Included before a user's header, so that it needs no includes of its own.
#pragma once

#include <algorithm>
#include <array>
#include <cfloat>
#include <clipcount/core/geometry.hpp>
#include <clipcount/core/scalar.hpp>
#include <clipcount/counted/std_math.hpp>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <limits>
#include <optional>
#include <utility>
#include <vector>
