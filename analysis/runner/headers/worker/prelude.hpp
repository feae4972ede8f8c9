// Included before a user's header, so that it needs no includes of its own.
#pragma once

#include <algorithm>
#include <array>
#include <cfloat>
#include <clipcount/core/geometry.hpp>
#include <clipcount/core/select.hpp>
#include <clipcount/counted/std_math.hpp>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

#include "own_limits.hpp"
#include "problems/definitions/signatures.hpp"

// Shipped code calls these without std::.
using std::isfinite;
using std::isinf;
using std::isnan;

using clipcount::select;

// These work on Num, whatever that is.
#define fabsf fabs
#define fminf fmin
#define fmaxf fmax

// A header may hold a test program of its own.
#define main clipcount_unused_main
