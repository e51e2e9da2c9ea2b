#include "app/arguments.h"
#include "app/commands.h"
#include "core/base/error.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/workflow/lab_database.h"
#include "ui/importing/importer.h"
#include "ui/shell/appearance.h"
#include "ui/shell/opening.h"
#include "ui/widgets/plain_text.h"

#include <QApplication>
#include <QFileInfo>

namespace gaitdesk {
namespace {

bool hasDisplay()
{
#ifdef Q_OS_UNIX
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
#else
    return true;
#endif
}

bool isDatabase(const QString& path)
{
    return path.endsWith(".gaitdb", Qt::CaseInsensitive) && QFileInfo::exists(path);
}

/// Keeps one window open, on whichever database the user last chose.
class Desk : public QObject {
public:
    MainWindow& show(std::unique_ptr<MainWindow> next)
    {
        connect(next.get(), &MainWindow::databaseChosen, this, &Desk::change, Qt::QueuedConnection);
        next->show();
        window_ = std::move(next);
        return *window_;
    }

private:
    void change(const QString& path)
    {
        try {
            show(windowOn(path, window_.get()));
            chooseLabDatabase(path);
        } catch (const Error& error) {
            showFailure(window_.get(), error.message());
        }
    }

    std::unique_ptr<MainWindow> window_;
};

/// A database that was named or double-clicked is opened for this once. A shortcut has no terminal, so a failure also
/// gets a box, unless there is no screen on which to close it.
std::unique_ptr<MainWindow> windowOnNamed(const QString& path)
{
    try {
        return windowOn(path);
    } catch (const Error& error) {
        if (QGuiApplication::platformName() != "offscreen" && QGuiApplication::platformName() != "minimal") {
            showFailure(nullptr, error.message());
        }
        throw;
    }
}

} // namespace

ExitCode runWindow(int& argc, char** argv)
{
    Arguments arguments("[FILE…]", Text::tr("Opens the window, and in it these recordings or folders."));
    arguments.add("db", Text::tr("The lab's database. The default is the one last chosen in the window."), "LAB");
    arguments.add("demo", Text::tr("Open the synthetic demo patient."));
    {
        // Wrong usage is refused before a display is looked for.
        const QCoreApplication console(argc, argv);
        arguments.parse(QCoreApplication::arguments().mid(1), 0, Arguments::any_number);
    }
    const QString first = arguments.operands().value(0);
    if (!first.isEmpty() && !QFileInfo::exists(first) && !first.contains('.') && !first.contains('/')) {
        throw Error({.problem = Problem::BadArgument,
                     .cause = Text::tr("“%1” is neither a command nor a file.").arg(first),
                     .remedy = Text::tr("“gaitdesk --help” lists the commands.")});
    }
    if (!hasDisplay()) {
        throw Error({.problem = Problem::CannotOpen,
                     .cause = Text::tr("There is no display to open the window on."),
                     .remedy = Text::tr("The commands that “gaitdesk --help” lists need none.")});
    }

    const QApplication application(argc, argv);
    setLanguage(currentLanguage(), Voice::User);
    applyAppearance();
    Desk desk;
    const bool clicked = isDatabase(first) && !arguments.has("db");
    const QString named = clicked ? first : (arguments.has("db") ? arguments.required("db") : QString());
    Importer& importer = desk.show(named.isEmpty() ? windowOnLabDatabase() : windowOnNamed(named)).importer();
    if (arguments.has("demo")) {
        importer.openDemo();
    }
    importer.importPaths(arguments.operands().mid(clicked ? 1 : 0));
    return QApplication::exec() == 0 ? Done : InputFailed;
}

} // namespace gaitdesk
