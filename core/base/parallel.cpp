#include "core/base/parallel.h"

#include "core/base/language.h"

#include <QThread>

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

namespace gaitdesk {
namespace {

/// Inside a parallelFor, this thread's share of its cores: a loop within a loop must not take all cores again.
thread_local std::size_t own_cores = 0;

std::size_t coresToUse(int threads)
{
    if (threads > 0) {
        return threads;
    }
    // Qt counts only the cores that this process may use, as a cluster's scheduler limits them.
    return own_cores > 0 ? own_cores : QThread::idealThreadCount();
}

} // namespace

void parallelFor(std::size_t count, int threads, const std::function<void(std::size_t)>& work)
{
    const std::size_t cores = coresToUse(threads);
    const std::size_t wanted = std::clamp<std::size_t>(count, 1, cores);
    std::atomic<std::size_t> next = 0;
    std::mutex guard;
    std::exception_ptr failure;
    const auto drain = [&, voice = currentVoice()] {
        const Speaking as_the_caller(voice);
        const std::size_t outer_cores = std::exchange(own_cores, cores / wanted);
        try {
            for (std::size_t index = next++; index < count; index = next++) {
                work(index);
            }
        } catch (...) {
            next = count;
            const std::scoped_lock lock(guard);
            failure = failure ? failure : std::current_exception();
        }
        own_cores = outer_cores;
    };
    std::vector<std::thread> workers;
    for (std::size_t started = 1; started < wanted; ++started) {
        workers.emplace_back(drain);
    }
    drain();
    for (std::thread& worker : workers) {
        worker.join();
    }
    if (failure) {
        std::rethrow_exception(failure);
    }
}

} // namespace gaitdesk
