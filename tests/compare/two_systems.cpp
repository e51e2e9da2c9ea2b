#include "tests/compare/two_systems.h"

#include <random>

namespace gaitdesk::test {
namespace {

/// About normal, and unlike std::normal_distribution the same on every platform.
double noise(std::mt19937& random)
{
    double sum = -6;
    for (int i = 0; i < 12; ++i) {
        sum += static_cast<double>(random()) / 4294967296.0;
    }
    return sum;
}

Events numbered(Events events)
{
    Annotation annotation{.events = std::move(events)};
    sortAndNumber(annotation);
    return annotation.events;
}

} // namespace

Events walkEvents(int strikes, double step_sd_s, unsigned seed, double step_s)
{
    std::mt19937 random(seed);
    Events events;
    double time_s = 5;
    for (int i = 0; i < strikes; ++i) {
        const Side side = i % 2 == 0 ? Side::Left : Side::Right;
        events.push_back({time_s, EventKind::HeelStrike, side});
        events.push_back({time_s + 0.12, EventKind::ToeOff, opposite(side)});
        time_s += step_s + step_sd_s * noise(random);
    }
    return events;
}

Events seenBySensor(Events events, double delay_s, double noise_s, unsigned seed)
{
    std::mt19937 random(seed);
    for (Event& event : events) {
        event.time_s += delay_s + noise_s * noise(random);
    }
    return events;
}

SensorSide sensorWith(Events events)
{
    SensorSide sensor{.file = "walk.csv", .provenance = {.method = "given"}, .annotation = {std::move(events)}};
    sortEvents(sensor.annotation.events);
    sensor.annotation.walks = walksOf(sensor.annotation.events);
    sortAndNumber(sensor.annotation);
    return sensor;
}

double addPass(Reference& reference, const Events& truth, int first, int count)
{
    const int pass = static_cast<int>(reference.passes().size()) + 1;
    const double offset_s = truth[2 * first].time_s - 1;
    for (int i = 2 * first; i < 2 * (first + count) - 1; ++i) {
        reference.events.push_back({truth[i].time_s - offset_s, truth[i].kind, truth[i].side, {}, pass});
    }
    reference.kind = ReferenceKind::Walkway;
    reference.events = numbered(reference.events);
    return offset_s;
}

Reference referenceWith(Events truth, ClockMap clock)
{
    for (Event& event : truth) {
        event.time_s = (event.time_s - clock.offset_s) / (1 + clock.drift);
    }
    return {.name = "reference.csv", .events = numbered(std::move(truth))};
}

Events::iterator strike(Events& events, int number)
{
    return std::ranges::find_if(
        events, [&](const Event& event) { return event.kind == EventKind::HeelStrike && number-- == 0; });
}

} // namespace gaitdesk::test
