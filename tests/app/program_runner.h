#pragma once

#include "core/demo/synthetic_walk.h"

#include <QJsonDocument>
#include <QTemporaryDir>

class QProcess;

namespace gaitdesk::test {

/// Runs the built program with no display, in a scratch folder that is also its home.
class ProgramRunner {
public:
    /// Returns the exit code; −1 for a crash.
    int run(const QStringList& words);
    /// For words without spaces in them.
    int runLine(const QString& line) { return run(line.split(' ')); }
    /// Starts any program in the same surroundings, and does not wait for it.
    void start(QProcess& process, const QString& program, const QStringList& words) const;
    /// As LC_ALL takes it. Qt needs no such locale to be installed.
    void setLocale(const QString& name) { locale_ = name; }

    [[nodiscard]] const QByteArray& printed() const { return printed_; }
    [[nodiscard]] QJsonDocument printedJson() const { return QJsonDocument::fromJson(printed_); }
    [[nodiscard]] const QString& errors() const { return errors_; }

    [[nodiscard]] QString path(const QString& name) const { return folder_.filePath(name); }
    [[nodiscard]] QByteArray contentOf(const QString& name) const;
    void write(const QString& name, const QByteArray& bytes) const;

private:
    QTemporaryDir folder_;
    QString locale_ = "C.UTF-8";
    QByteArray printed_;
    QString errors_;
};

} // namespace gaitdesk::test
