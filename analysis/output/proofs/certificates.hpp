// Writes a certificate, and says that it did.
#pragma once

#include "output/formats/document.hpp"
#include "studies/certificate/certificate.hpp"

namespace clipcount::analysis {

std::string note_on_stale_certificate(const FilePath& file);

// Only what is proved has a certificate. Without one, the document says that nothing was written.
Document write_certificate(const FilePath& file, const std::optional<Certificate>& certificate);

}  // namespace clipcount::analysis
