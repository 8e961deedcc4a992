#include <thread>

#include <gtest/gtest.h>

#include "../core/watchdog.h"
#include "counting_converter.h"

namespace edgeapnea {
namespace {

TEST(Threads, TheRingPassesEveryFrameWholeAndInOrder) {
    constexpr std::uint32_t count = 40'000;
    FrameRing ring;
    std::thread producer([&] {
        for (std::uint32_t sequence = 0; sequence < count; ++sequence) {
            Frame frame{sequence, sequence};
            frame.bytes.fill(static_cast<std::uint8_t>(sequence));
            while (!ring.push(frame)) {
                std::this_thread::yield();
            }
        }
    });

    std::uint32_t whole = 0;
    for (std::uint32_t sequence = 0; sequence < count; ++sequence, ring.pop()) {
        while (ring.front() == nullptr) {
            std::this_thread::yield();
        }
        const Frame &frame = *ring.front();
        const bool is_whole = frame.sequence == sequence && frame.bytes.back() == static_cast<std::uint8_t>(sequence);
        whole += is_whole ? 1 : 0;
    }
    producer.join();

    EXPECT_EQ(whole, count);
    EXPECT_EQ(ring.size(), 0U);
}

/// The interrupt does not wait for the reader, nor the reader for the interpreter, so what is lost differs from run to
/// run. Whatever it is, it must be counted, and every other sample must be in its place.
TEST(Threads, InterruptReaderAndInterpreterAccountForEveryFrame) {
    constexpr std::uint32_t least_kept = 5000;
    CountingConverter converter;
    Acquisition acquisition(converter);
    Consumer consumer(acquisition);
    Watchdog watchdog;
    const auto interrupt = [&](std::uint32_t frame) {
        converter.move_to(converter.ready(frame));
        acquisition.note_edge();
    };

    ASSERT_TRUE(acquisition.start(frame_length(8), 8));
    watchdog.feed(converter.now());
    interrupt(0);
    acquisition.fetch();

    std::atomic<bool> done{false};
    std::atomic<std::uint32_t> wakes{0};
    std::uint32_t frames = 1;
    std::thread interrupts([&] {
        // In bursts, so that time does not run away from a reader that the scheduler has left waiting.
        for (std::uint32_t seen = 0; !done; std::this_thread::yield()) {
            if (const std::uint32_t now = wakes.load(std::memory_order_relaxed); now != seen) {
                seen = now;
                for (std::uint32_t burst = frames % 7 == 0 ? 3 : 1; burst > 0; --burst) {
                    interrupt(frames++);
                }
            }
        }
    });
    std::thread reader([&] {
        for (; !done; std::this_thread::yield()) {
            wakes.fetch_add(1, std::memory_order_relaxed);
            acquisition.fetch();
            static_cast<void>(watchdog.is_starved(converter.now()));
        }
    });

    std::size_t commands = 0;
    for (std::uint32_t next_command = 0; consumer.frames() - consumer.lost() < least_kept; std::this_thread::yield()) {
        consumer.take();
        watchdog.feed(converter.now());
        if (consumer.frames() > next_command) {
            const std::uint8_t command = 0x11;
            std::uint8_t reply = 0;
            acquisition.hold();
            EXPECT_TRUE(acquisition.transfer(&command, &reply, 1));
            acquisition.release();
            next_command = consumer.frames() + 100;
            ++commands;
        }
    }
    done = true;
    interrupts.join();
    reader.join();

    // A loss is reported with the frame after it.
    consumer.drain();
    interrupt(frames++);
    acquisition.fetch();
    consumer.drain();

    const Losses losses = acquisition.losses();
    EXPECT_EQ(consumer.misplaced(), 0);
    EXPECT_EQ(consumer.frames(), frames);
    EXPECT_EQ(consumer.lost(), losses.missed + losses.overruns);
    EXPECT_EQ(converter.commands().size(), commands);
}

} // namespace
} // namespace edgeapnea
