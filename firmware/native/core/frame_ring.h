#pragma once

#include <array>
#include <atomic>
#include <cstddef>

#include "frame.h"

namespace edgeapnea {

/// A queue from one producer to one consumer, in which neither ever waits for the other.
/// It only loads and stores its indices, since the ESP32-S3 cannot compare and swap in external RAM.
class FrameRing {
public:
    /// 8.8 seconds, and 8.5 on the fastest converter.
    static constexpr std::size_t capacity = 2200;

    /// For the producer. False when the ring is full: the frames that wait are kept.
    [[nodiscard]] bool push(const Frame &frame) {
        const std::size_t tail = tail_.load(std::memory_order_relaxed);
        if (after(tail) == head_.load(std::memory_order_acquire)) {
            return false;
        }
        slots_[tail] = frame;
        tail_.store(after(tail), std::memory_order_release);
        return true;
    }

    /// For the consumer, as is all below. The oldest frame, valid until pop(); null when there is none.
    [[nodiscard]] const Frame *front() const {
        const std::size_t head = head_.load(std::memory_order_relaxed);
        return head == tail_.load(std::memory_order_acquire) ? nullptr : &slots_[head];
    }

    /// Drops the frame that front() gave.
    void pop() { head_.store(after(head_.load(std::memory_order_relaxed)), std::memory_order_release); }

    void clear() { head_.store(tail_.load(std::memory_order_acquire), std::memory_order_release); }

    [[nodiscard]] std::size_t size() const {
        const std::size_t head = head_.load(std::memory_order_relaxed);
        return (tail_.load(std::memory_order_acquire) + slot_count - head) % slot_count;
    }

private:
    /// One slot stays empty, which tells a full ring from an empty one.
    static constexpr std::size_t slot_count = capacity + 1;

    static constexpr std::size_t after(std::size_t index) { return (index + 1) % slot_count; }

    std::array<Frame, slot_count> slots_{};
    std::atomic<std::size_t> head_{0};
    std::atomic<std::size_t> tail_{0};
};

} // namespace edgeapnea
