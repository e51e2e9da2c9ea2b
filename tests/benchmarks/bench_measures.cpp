// The cost of the measures and of the review queue, for a day's and a week's steps.

#include "core/demo/synthetic_walk.h"
#include "core/gait/analysis.h"
#include "core/gait/review.h"

#include <QTextStream>

#include <algorithm>
#include <ctime>

using namespace gaitdesk;

namespace {

/// The least of several runs, in CPU time, since both shrug off other work on the machine.
template <typename Work>
double cpuMilliseconds(int runs, const Work& work)
{
    std::vector<double> times_ms;
    for (int run = 0; run < runs; ++run) {
        const std::clock_t start = std::clock();
        work();
        times_ms.push_back(1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
    }
    return std::ranges::min(times_ms);
}

void measure(int walks, int steps)
{
    const Trial trial = syntheticTrial({.steps = steps, .walks = walks});
    Annotation annotation{trial.stored, walksOf(trial.stored)};
    sortAndNumber(annotation);
    const Parameters settings{{"height_m", 1.7}};
    const double first_ms = cpuMilliseconds(2, [&] { Analyser(trial.measured, {}, settings).run(annotation); });
    Analyser analyser(trial.measured, {}, settings);
    Analysis analysis = analyser.run(annotation);
    const double edit_ms = cpuMilliseconds(8, [&] {
        annotation.events[annotation.events.size() / 2].time_s += 0.001;
        analysis = analyser.run(annotation);
    });
    const double queue_ms = cpuMilliseconds(5, [&] { reviewQueue(annotation); });
    QTextStream(stdout) << QString("%1 walks of %2 steps: first run %3 ms, after an edit %4 ms (%5 of the first), "
                                   "review queue %6 ms\n")
                               .arg(walks)
                               .arg(steps)
                               .arg(first_ms, 0, 'f', 1)
                               .arg(edit_ms, 0, 'f', 1)
                               .arg(edit_ms / first_ms, 0, 'f', 3)
                               .arg(queue_ms, 0, 'f', 1);
}

} // namespace

int main()
{
    measure(1, 110);
    measure(433, 30);
    measure(3000, 30);
    measure(10, 9000);
}
