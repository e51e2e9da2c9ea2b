#pragma once

#include <QString>

class QDialog;
class QFormLayout;

namespace gaitdesk {

/// Lays a dialog out as an empty form above two buttons: `action`, which accepts it, and Cancel.
QFormLayout* makeForm(QDialog& dialog, const QString& title, const QString& action);

} // namespace gaitdesk
