#pragma once

#include <QString>

class QLabel;
class QWidget;

namespace gaitdesk {

// Labels, tooltips and message boxes take text that looks like HTML for HTML. These never do.

/// A label that wraps.
QLabel* plainLabel(const QString& text = {}, QWidget* parent = nullptr);
/// For setToolTip and Qt::ToolTipRole. Long text wraps.
QString plainToolTip(const QString& text);
void showFailure(QWidget* parent, const QString& text);
/// Asks before something drastic. `action` names the button that goes ahead.
bool confirm(QWidget* parent, const QString& question, const QString& action);

} // namespace gaitdesk
