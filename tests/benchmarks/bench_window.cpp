// The window on a seven-day recording against a one-minute one, and the list at 10,000 sessions.
// Frames are timed in CPU time, from the input to the painted window, so that other work on the machine does not count.

#include "core/demo/synthetic_walk.h"
#include "core/gait/edit_events.h"
#include "core/signal/samples.h"
#include "tests/ui/window_driver.h"

#include <QElapsedTimer>
#include <QLineEdit>
#include <QScrollBar>
#include <QTest>
#include <QTreeView>

#include <ctime>

using namespace gaitdesk;

namespace {

QTextStream out(stdout);

struct Timing {
    double cpu_ms = 0;
    double wall_ms = 0;
};

/// Medians over the repeats.
Timing timed(int repeats, const std::function<void(int)>& work)
{
    std::vector<double> cpu_ms;
    std::vector<double> wall_ms;
    for (int repeat = 0; repeat < repeats; ++repeat) {
        QElapsedTimer wall;
        wall.start();
        const std::clock_t start = std::clock();
        work(repeat);
        cpu_ms.push_back(1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
        wall_ms.push_back(static_cast<double>(wall.nsecsElapsed()) / 1e6);
    }
    return {quantileOf(cpu_ms, 0.5), quantileOf(wall_ms, 0.5)};
}

/// A minute of walking in every ten, as in a day of an active person.
qint64 addWalks(Database& database, int walks)
{
    const Trial trial = syntheticTrial({.steps = 100, .walks = walks, .standing_s = walks > 1 ? 545.0 : 2.5});
    Detection detection{{trial.stored, walksOf(trial.stored), {}}, {.method = "given"}};
    sortAndNumber(detection.annotation);
    return addSession(database, trial, detection, {}, {.settings = {{"height_m", 1.7}}}, {});
}

void waitFor(SessionDocument& document, void (SessionDocument::*signal)(), const std::function<bool()>& done)
{
    QEventLoop loop;
    QObject::connect(&document, signal, &loop, &QEventLoop::quit);
    while (!done()) {
        loop.exec();
    }
}

std::vector<std::pair<QString, Timing>> measure(test::WindowDriver& ui, qint64 session)
{
    SessionDocument& document = ui.document();
    const auto frame = [&] {
        std::ignore = ui.traces();
        QCoreApplication::sendPostedEvents();
    };
    const auto analysed = [&] {
        waitFor(document, &SessionDocument::analysisChanged, [&] { return !document.isAnalysing(); });
    };
    std::vector<std::pair<QString, Timing>> rows;
    rows.emplace_back("reopen, to the first frame", timed(1, [&](int) {
                          document.open(session);
                          waitFor(document, &SessionDocument::opened,
                                  [&] { return document.session().info.id == session; });
                          frame();
                      }));
    rows.emplace_back("then to the results", timed(1, [&](int) { analysed(); }));

    const Event middle = document.annotation().events.at(document.annotation().events.size() / 2 + 41);
    for (const double span_s : {5.0, 30.0, 150.0, 600.0, 3600.0, 86400.0, 7 * 86400.0}) {
        rows.emplace_back(
            QString("pan and zoom at %1 s").arg(span_s), timed(40, [&](int repeat) {
                const double centre_s = middle.time_s + 0.01 * span_s * (repeat - 20);
                ui.find<TraceView>().setView(Interval{centre_s, centre_s}.widened(span_s / 2 * (1 + 0.001 * repeat)));
                frame();
            }));
    }
    document.reveal(middle.time_s);
    rows.emplace_back("drag an event", timed(40, [&](int repeat) {
                          ui.find<TraceView>().setPreview({.selection_shift_s = 0.001 * repeat});
                          frame();
                      }));
    ui.traces().setPreview({});
    rows.emplace_back("edit, to the results", timed(15, [&](int) {
                          document.perform(moveEvents(document.annotation(), {middle.id}, 0.001));
                          analysed();
                      }));
    return rows;
}

void measureList(test::WindowDriver& ui)
{
    Database& database = ui.document().workspace().database();
    const Trial trial = syntheticTrial({.steps = 0, .standing_s = 0.1});
    database.transaction([&] {
        for (int person = 0; person < 2500; ++person) {
            const qint64 patient = savePatient(database, {.code = QString("P%1").arg(person)});
            for (int visit = 0; visit < 4; ++visit) {
                addSession(database, trial, {}, {}, {.patient = patient}, {});
            }
        }
    });
    auto& list = ui.find<QTreeView>("records");
    const auto report = [](const char* name, Timing timing) { out << name << ": " << timing.cpu_ms << " ms\n"; };
    report("10,000 sessions, load", timed(3, [&](int) { emit ui.document().workspace().recordsChanged(); }));
    report("10,000 sessions, filter", timed(12, [&](int repeat) {
               ui.find<QLineEdit>("search").setText(QString("p123").left((repeat + 1) % 4));
               list.repaint();
           }));
    list.expandAll();
    report("10,000 sessions, scroll", timed(40, [&](int repeat) {
               list.verticalScrollBar()->setValue(250 * repeat);
               list.repaint();
           }));
}

} // namespace

int main(int argc, char** argv)
{
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("QT_QPA_PLATFORM", "offscreen").toUtf8());
    const QApplication application(argc, argv);
    test::WindowDriver ui;
    Database& database = ui.document().workspace().database();
    const auto minute = measure(ui, addWalks(database, 1));
    const auto week = measure(ui, addWalks(database, 7 * 144));
    out.setRealNumberNotation(QTextStream::FixedNotation);
    out.setRealNumberPrecision(1);
    out << "CPU ms (wall ms): one minute, seven days, ratio of CPU\n";
    for (std::size_t row = 0; row < week.size(); ++row) {
        const Timing& small = minute[row].second;
        const Timing& large = week[row].second;
        out << week[row].first << ": " << small.cpu_ms << " (" << small.wall_ms << "), " << large.cpu_ms << " ("
            << large.wall_ms << "), " << large.cpu_ms / small.cpu_ms << '\n';
    }
    measureList(ui);
    return 0;
}
