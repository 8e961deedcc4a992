#pragma once

#include <algorithm>
#include <atomic>
#include <functional>
#include <mutex>
#include <vector>

#include "../core/acquisition.h"

namespace edgeapnea {

/// A port with a clock that the test moves, and a converter whose samples tell their frame and their channel.
class CountingConverter final : public Port {
public:
    /// Frame 0 is ready at the origin. The clock's low half wraps a second after the default one.
    explicit CountingConverter(double period = nominal_period, Microseconds origin = (1LL << 32) - 1'000'000)
        : period_(period), origin_(origin), now_(origin - 1) {}

    [[nodiscard]] Microseconds ready(std::int64_t frame) const {
        return origin_ + static_cast<Microseconds>(static_cast<double>(frame) * period_);
    }

    void move_to(Microseconds time) { now_.store(time, std::memory_order_relaxed); }

    void set_status(std::uint32_t status) { status_ = status; }

    /// The action runs in the middle of each transfer, and its result is the transfer's.
    void during_transfer(std::function<bool()> action) { during_transfer_ = std::move(action); }

    /// The first byte of each transfer that sent anything but zeros.
    [[nodiscard]] const std::vector<std::uint8_t> &commands() const { return commands_; }

    [[nodiscard]] std::size_t last_length() const { return last_length_; }

    // Relaxed, so that the clock hides no race from ThreadSanitizer.
    [[nodiscard]] Microseconds now() const override { return now_.load(std::memory_order_relaxed); }

    [[nodiscard]] bool transfer(const std::uint8_t *write, std::uint8_t *read, std::size_t count) override {
        if (std::any_of(write, write + count, [](std::uint8_t byte) { return byte != 0; })) {
            commands_.push_back(write[0]);
        }

        const auto frame = static_cast<std::uint32_t>(static_cast<double>(now() + 1 - origin_) / period_);
        for (std::size_t i = 0; i < count; ++i) {
            const std::uint32_t word = i < status_bytes ? status_ : sample(frame, i / sample_bytes - 1);
            read[i] = static_cast<std::uint8_t>(word >> (16 - 8 * (i % sample_bytes)));
        }
        last_length_ = count;
        return during_transfer_();
    }

    void lock() override { mutex_.lock(); }

    void unlock() override { mutex_.unlock(); }

    static std::uint32_t sample(std::uint32_t frame, std::size_t channel) {
        return (frame * 8 + static_cast<std::uint32_t>(channel)) & 0xFFFFFFU;
    }

private:
    double period_;
    Microseconds origin_;
    std::atomic<Microseconds> now_;
    std::uint32_t status_ = 0xC00000;
    std::function<bool()> during_transfer_ = [] { return true; };
    std::vector<std::uint8_t> commands_;
    std::size_t last_length_ = 0;
    std::mutex mutex_;
};

/// Takes runs as managed code does, and counts the samples that are not where the runs say they belong.
class Consumer {
public:
    static constexpr std::size_t max_frames = 50;

    explicit Consumer(Acquisition &acquisition) : acquisition_(acquisition) {}

    Run take() {
        // No larger than it must be, so that AddressSanitizer sees a byte too many.
        std::vector<std::uint8_t> bytes(max_frames * acquisition_.kept_bytes());
        const Run run = acquisition_.take(bytes.data(), max_frames);
        lost_ += run.lost;
        frames_ += run.lost;

        const std::uint8_t *next = bytes.data();
        for (std::uint32_t i = 0; i < run.count; ++i, ++frames_) {
            for (std::size_t channel = 0; channel < acquisition_.kept_bytes() / sample_bytes; ++channel) {
                const auto found = static_cast<std::uint32_t>(next[0] << 16U | next[1] << 8U | next[2]);
                misplaced_ += found == CountingConverter::sample(frames_, channel) ? 0 : 1;
                next += sample_bytes;
            }
        }
        return run;
    }

    void drain() {
        while (acquisition_.waiting() > 0) {
            take();
        }
    }

    /// Lost ones too.
    [[nodiscard]] std::uint32_t frames() const { return frames_; }

    [[nodiscard]] std::uint32_t lost() const { return lost_; }

    [[nodiscard]] int misplaced() const { return misplaced_; }

private:
    Acquisition &acquisition_;
    std::uint32_t frames_ = 0;
    std::uint32_t lost_ = 0;
    int misplaced_ = 0;
};

} // namespace edgeapnea
