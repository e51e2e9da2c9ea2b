#include "app/arguments.h"
#include "app/commands.h"
#include "app/console.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/version.h"

#include <QApplication>

using namespace gaitdesk;

namespace {

const Command* findCommand(const QString& name)
{
    const auto found = std::ranges::find_if(commands(), [&](const Command& command) { return name == command.name; });
    return found == commands().end() ? nullptr : &*found;
}

void printHelp()
{
    printLine(Text::tr("gaitdesk finds heel strikes and toe-offs in gait recordings and measures the gait.") + '\n');
    printLine("  gaitdesk [FILE…] [--db LAB] [--demo]    " + Text::tr("opens the window"));
    for (const Command& command : commands()) {
        printLine(QString("  gaitdesk ") + command.usage);
    }
    printLine("  gaitdesk --help | --version\n");
    printLine(Text::tr("Each command has its own --help. Exit codes: 0 done, 1 an input failed, 2 wrong usage."));
}

/// The least that the command needs, since fonts take time to load and a display may not be there.
std::unique_ptr<QCoreApplication> applicationFor(bool needs_fonts, int& argc, char** argv)
{
    if (!needs_fonts) {
        return std::make_unique<QCoreApplication>(argc, argv);
    }
#ifdef Q_OS_LINUX
    qputenv("QT_QPA_PLATFORM", "offscreen");
    // Qt complains where no desktop has set XDG_RUNTIME_DIR, which nothing here needs.
    static const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& text) {
            if (!text.startsWith("QStandardPaths")) {
                usual(type, context, text);
            }
        });
#endif
    return std::make_unique<QGuiApplication>(argc, argv);
}

int run(int argc, char** argv)
{
    const QString first = argc > 1 ? QString::fromLocal8Bit(argv[1]) : QString();
    const Command* command = findCommand(first);
    if (command == nullptr && first != "--help" && first != "-h" && first != "--version") {
        return runWindow(argc, argv);
    }
    const bool no_pdf = std::any_of(argv, argv + argc, [](const char* word) { return qstrcmp(word, "--no-pdf") == 0; });
    const auto application = applicationFor(command != nullptr && command->writes_pdf && !no_pdf, argc, argv);
    if (command != nullptr) {
        return command->run(QCoreApplication::arguments().mid(2));
    }
    if (first == "--version") {
        printLine("gaitdesk " + version());
    } else {
        printHelp();
    }
    return Done;
}

} // namespace

int main(int argc, char** argv)
{
    QCoreApplication::setOrganizationName("gaitdesk");
    QCoreApplication::setApplicationName("gaitdesk");
    QCoreApplication::setApplicationVersion(version());
    try {
        return run(argc, argv);
    } catch (const HelpShown&) {
        return Done;
    } catch (const Error& error) {
        printNote(error.message());
        return error.fault().problem == Problem::BadArgument ? WrongUsage : InputFailed;
    } catch (const std::exception& failure) {
        printNote(Text::tr("gaitdesk could not finish: %1").arg(failure.what()));
        return InputFailed;
    }
}
