#pragma once

#include "ui/session/session_document.h"

#include <QDialog>

class QComboBox;
class QDateTimeEdit;
class QPlainTextEdit;

namespace gaitdesk {

/// Whose the open session is, its date, its condition and its notes.
class SessionDialog : public QDialog {
    Q_OBJECT
public:
    SessionDialog(SessionDocument& document, QWidget* parent);

    void accept() override;

private:
    void listPatientsWith(qint64 chosen);

    SessionDocument& document_;
    SessionInfo seen_;
    QComboBox* patient_;
    QDateTimeEdit* date_;
    QComboBox* condition_;
    QPlainTextEdit* notes_;
};

/// Asks for the settings of the open session's measures, and stores them.
void editMeasureSettings(SessionDocument& document, QWidget* parent);

} // namespace gaitdesk
