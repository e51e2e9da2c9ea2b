#pragma once

class QMenu;

namespace gaitdesk {

inline constexpr auto dark_setting = "view/dark";

/// Gives the application the palette that the settings ask for.
void applyAppearance();

/// The entries that change those settings.
void addAppearanceActions(QMenu& menu);

} // namespace gaitdesk
