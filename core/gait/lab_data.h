#pragma once

namespace gaitdesk {

/// What a motion-capture, force, walkway or footswitch file holds besides its events.
struct LabData {};

} // namespace gaitdesk
