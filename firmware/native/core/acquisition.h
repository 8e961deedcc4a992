#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <limits>

#include "frame.h"
#include "frame_clock.h"
#include "frame_ring.h"
#include "port.h"

namespace edgeapnea {

/// As the managed FrameRun: first some frames that were lost, then some that follow one another.
struct Run {
    std::uint32_t lost = 0;
    std::uint32_t count = 0;
    std::uint8_t detached_channels = 0;
    /// When the last of them all was ready.
    Microseconds end = 0;
};

/// Why frames were lost since the start.
struct Losses {
    /// Not read in time, or the reader was held.
    std::uint32_t missed = 0;
    /// Read with a bad status.
    std::uint32_t corrupt = 0;
    /// Read when the ring was full.
    std::uint32_t overruns = 0;
};

/// Carries frames from the converter to managed code. It has three callers: the data-ready interrupt, the reader
/// task, and the interpreter. The interpreter waits for the reader only to use the bus, and for one frame at most.
class Acquisition {
public:
    explicit Acquisition(Port &port) : port_(port) {}

    /// For the interrupt, which then wakes the reader.
    void note_edge() { edge_.store(static_cast<std::uint32_t>(port_.now()), std::memory_order_release); }

    /// For the reader: fetches the frame of the latest edge, if that edge is new.
    void fetch();

    /// For the interpreter, as is all below. Forgets all frames, and keeps the first so many channels of those to come.
    /// False unless the length is that of a part with 4, 6 or 8 channels, and that part has those channels.
    [[nodiscard]] bool start(std::size_t length, std::size_t channels);

    /// Keeps the reader off the bus until release() or start(). Frames that come meanwhile count as lost.
    void hold();

    void release();

    /// For the managed driver's commands. False, with nothing sent, unless the reader is held or was never started.
    [[nodiscard]] bool transfer(const std::uint8_t *write, std::uint8_t *read, std::size_t count);

    [[nodiscard]] std::size_t waiting() const { return ring_.size(); }

    /// The bytes that take() stores for each frame.
    [[nodiscard]] std::size_t kept_bytes() const { return kept_bytes_; }

    /// Stores the samples of the next frames end to end. It stops at a loss, which opens the next run.
    Run take(std::uint8_t *samples, std::size_t max_frames);

    [[nodiscard]] Losses losses() const;

private:
    static constexpr Microseconds never = std::numeric_limits<Microseconds>::max();

    /// False unless the transfer was over before the converter overwrote the frame.
    bool read(Frame &frame, std::uint32_t edge);

    Port &port_;
    FrameRing ring_;

    /// The low half of the latest edge's time: a 32-bit processor cannot store the whole in one step.
    std::atomic<std::uint32_t> edge_{0};

    // Guarded by the port's mutex.
    FrameClock clock_;
    Losses losses_;
    Microseconds readable_from_ = never;
    std::size_t length_ = 0;
    std::uint32_t fetched_edge_ = 0;
    std::uint32_t converted_ = 0;

    // The interpreter's own.
    std::size_t kept_bytes_ = 0;
    std::uint32_t taken_ = 0;
};

static_assert(sizeof(Acquisition) <= 81'000, "The benchmarks count this much towards the budget of working memory.");

} // namespace edgeapnea
