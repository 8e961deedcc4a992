#pragma once

#include <cstdint>

#include "frame.h"

namespace edgeapnea {

/// Numbers the converter's frames by the times of its data-ready edges.
///
/// Counting interrupts would not do: while the ESP32 writes its flash they are held off, and many edges arrive as one,
/// late. So this learns the converter's period, and counts the periods that have passed. An edge is seen after its
/// frame is ready, never before: a late edge moves the estimate of that moment only a little, and a prompt one pulls
/// it back.
class FrameClock {
public:
    /// Returns how many frames have become ready since the last edge: 1 for the first, 0 for a glitch.
    std::uint32_t advance(Microseconds edge);

    /// When the latest frame was ready.
    [[nodiscard]] Microseconds ready() const { return ready_; }

    /// When the converter will overwrite it.
    [[nodiscard]] Microseconds next_ready() const { return ready_ + periods(1); }

private:
    static constexpr std::int64_t q16 = 1 << 16;

    [[nodiscard]] Microseconds periods(std::int64_t count) const { return count * period_q16_ / q16; }

    void learn(Microseconds interval);

    bool started_ = false;
    Microseconds edge_ = 0;
    Microseconds ready_ = 0;
    std::int64_t period_q16_ = nominal_period * q16;
    std::int64_t intervals_ = 0;
};

} // namespace edgeapnea
