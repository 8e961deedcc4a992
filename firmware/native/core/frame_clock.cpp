#include "frame_clock.h"

#include <algorithm>
#include <cstdlib>

namespace edgeapnea {
namespace {

/// An interval further than this from the nominal period has a late edge at one end. It is twice the clock's own
/// tolerance, so that jitter is not cut off on one side, which would bias the mean.
constexpr Microseconds period_tolerance = nominal_period * 5 / 100;

/// The period is the mean of about this many intervals: two seconds.
constexpr std::int64_t intervals_averaged = 512;

/// How much sooner than expected an edge may come, and still be the next frame's.
constexpr Microseconds earliest = nominal_period / 8;

/// How much later than expected one edge can show a frame to be.
constexpr Microseconds latest = nominal_period / 128;

} // namespace

std::uint32_t FrameClock::advance(Microseconds edge) {
    if (!started_) {
        started_ = true;
        edge_ = ready_ = edge;
        return 1;
    }

    const std::int64_t frames = (edge - ready_ + earliest) * q16 / period_q16_;
    if (frames < 1) {
        return 0;
    }

    learn(edge - edge_);
    edge_ = edge;
    ready_ = std::min(edge, ready_ + periods(frames) + latest);
    return static_cast<std::uint32_t>(frames);
}

void FrameClock::learn(Microseconds interval) {
    if (std::abs(interval - nominal_period) <= period_tolerance) {
        intervals_ = std::min(intervals_ + 1, intervals_averaged);
        period_q16_ += (interval * q16 - period_q16_) / intervals_;
    }
}

} // namespace edgeapnea
