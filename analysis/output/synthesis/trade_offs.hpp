// Divisions against the other operations.
#pragma once

#include "output/formats/document.hpp"
#include "studies/synthesis/trade_off.hpp"

namespace clipcount::analysis {

Document trade_off_document(const TradeOff& trade_off);

// Such as "No algorithm can divide less than 0.509 times ...".
std::string floor_finding(const TradeOff& trade_off);

}  // namespace clipcount::analysis
