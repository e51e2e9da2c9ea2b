#pragma once

#include "core/io/format.h"

/// Any table of accelerometer samples, a maker's export or a lab's own.
namespace gaitdesk::sensor_table {

Match probe(const Input& input);
Trial read(Input& input);

} // namespace gaitdesk::sensor_table
