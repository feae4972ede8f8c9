// The decider that asks a region's own search, in terms of the quantities that the region knows.
#pragma once

#include "proofs/deciders/decider.hpp"

namespace clipcount::analysis {

std::unique_ptr<Decider> decider_by_sign_search(const Domain& domain);

}  // namespace clipcount::analysis
