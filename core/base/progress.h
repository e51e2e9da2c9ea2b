#pragma once

#include <exception>
#include <functional>
#include <utility>

namespace gaitdesk {

/// Thrown through a job whose user has asked it to stop.
class Cancelled : public std::exception {};

/// How a slow job reports its progress and learns that it should stop. The default one does neither.
class Progress {
public:
    /// Takes the share done, 0 to 1, on any thread. Returns false to stop the job.
    using Listener = std::function<bool(double)>;

    Progress() = default;
    explicit Progress(Listener listener) : listener_(std::move(listener)) {}

    /// Throws Cancelled if the job should stop.
    void report(double share) const
    {
        if (listener_ && !listener_(from_ + share * (to_ - from_))) {
            throw Cancelled();
        }
    }

    /// The progress of a stage that fills this part of the whole.
    [[nodiscard]] Progress part(double from, double to) const
    {
        Progress stage = *this;
        stage.from_ = from_ + from * (to_ - from_);
        stage.to_ = from_ + to * (to_ - from_);
        return stage;
    }

private:
    Listener listener_;
    double from_ = 0;
    double to_ = 1;
};

} // namespace gaitdesk
