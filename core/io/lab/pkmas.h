#pragma once

#include "core/io/format.h"

/// An export of ProtoKinetics PKMAS, from a Zeno or a GAITRite mat.
namespace gaitdesk::pkmas {

Match probe(const Input& input);
Trial read(Input& input);

} // namespace gaitdesk::pkmas
