// What `profile` found.
#pragma once

#include "output/formats/document.hpp"
#include "studies/profile/profile.hpp"

namespace clipcount::analysis {

// One algorithm's source with its counts in the margin, and then its waste. Several algorithms get a row each.
Document profile_document(const Profiles& profiles, const Pricing& pricing);
Document waste_document(const Profiles& profiles, const Pricing& pricing);  // always a row each

}  // namespace clipcount::analysis
