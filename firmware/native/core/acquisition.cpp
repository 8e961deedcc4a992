#include "acquisition.h"

#include <algorithm>
#include <array>
#include <mutex>

namespace edgeapnea {
namespace {

/// The converter takes whatever it is sent during a frame as commands.
constexpr std::array<std::uint8_t, frame_length(max_channels)> zeros{};

/// A transfer that ends nearer than this to the next frame may hold parts of both.
constexpr Microseconds overwrite_margin = 100;

/// The latest time, up to now, with that low half.
Microseconds widen(std::uint32_t low_half, Microseconds now) {
    return now - (static_cast<std::uint32_t>(now) - low_half);
}

} // namespace

void Acquisition::fetch() {
    const std::lock_guard guard(port_);
    const std::uint32_t edge = edge_.load(std::memory_order_acquire);
    if (length_ == 0 || edge == fetched_edge_) {
        return;
    }
    fetched_edge_ = edge;

    const std::uint32_t frames = clock_.advance(widen(edge, port_.now()));
    if (frames == 0) {
        return;
    }
    converted_ += frames;
    losses_.missed += frames - 1;

    Frame frame{static_cast<std::uint32_t>(clock_.ready()), converted_ - 1};
    if (clock_.ready() < readable_from_ || !read(frame, edge)) {
        ++losses_.missed;
    } else if (!ring_.push(frame)) {
        ++losses_.overruns;
    } else if (!is_intact(frame)) {
        ++losses_.corrupt;
    }
}

bool Acquisition::read(Frame &frame, std::uint32_t edge) {
    return port_.transfer(zeros.data(), frame.bytes.data(), length_) && edge_.load(std::memory_order_acquire) == edge &&
           port_.now() < clock_.next_ready() - overwrite_margin;
}

bool Acquisition::start(std::size_t length, std::size_t channels) {
    const bool is_part = length == frame_length(4) || length == frame_length(6) || length == frame_length(8);
    if (!is_part || channels == 0 || channels > (length - status_bytes) / sample_bytes) {
        return false;
    }

    const std::lock_guard guard(port_);
    ring_.clear();
    clock_ = {};
    losses_ = {};
    fetched_edge_ = edge_.load(std::memory_order_acquire);
    readable_from_ = 0;
    length_ = length;
    kept_bytes_ = channels * sample_bytes;
    converted_ = taken_ = 0;
    return true;
}

void Acquisition::hold() {
    const std::lock_guard guard(port_);
    readable_from_ = never;
}

void Acquisition::release() {
    // A frame that came while the converter was taking commands was never loaded to be clocked out.
    const std::lock_guard guard(port_);
    readable_from_ = port_.now();
}

bool Acquisition::transfer(const std::uint8_t *write, std::uint8_t *read, std::size_t count) {
    const std::lock_guard guard(port_);
    return readable_from_ == never && port_.transfer(write, read, count);
}

Run Acquisition::take(std::uint8_t *samples, std::size_t max_frames) {
    Run run;
    for (const Frame *frame = ring_.front(); frame != nullptr && run.count < max_frames; frame = ring_.front()) {
        const std::uint32_t lost = frame->sequence - taken_ + (is_intact(*frame) ? 0 : 1);
        if (lost > 0 && run.count > 0) {
            break;
        }

        run.lost += lost;
        if (is_intact(*frame)) {
            samples = std::copy_n(&frame->bytes[status_bytes], kept_bytes_, samples);
            run.detached_channels |= detached_channels(*frame);
            ++run.count;
        }
        run.end = widen(frame->ready, port_.now());
        taken_ = frame->sequence + 1;
        ring_.pop();
    }
    return run;
}

Losses Acquisition::losses() const {
    const std::lock_guard guard(port_);
    return losses_;
}

} // namespace edgeapnea
