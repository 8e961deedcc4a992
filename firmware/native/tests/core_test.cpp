#include <array>
#include <random>

#include <gtest/gtest.h>

#include "../core/watchdog.h"
#include "counting_converter.h"

namespace edgeapnea {
namespace {

constexpr std::uint8_t stop_reading_command = 0x11;

/// An acquisition on a converter, with the interrupt and the reader run by hand.
struct Bench {
    CountingConverter converter;
    Acquisition acquisition{converter};
    Consumer consumer{acquisition};
};

void start(Bench &bench) { ASSERT_TRUE(bench.acquisition.start(frame_length(8), 3)); }

void interrupt(Bench &bench, std::int64_t frame, Microseconds latency = 0) {
    bench.converter.move_to(bench.converter.ready(frame) + latency);
    bench.acquisition.note_edge();
}

/// Frames from the first up to, but not including, the end.
void deliver(Bench &bench, std::int64_t first, std::int64_t end, Microseconds latency = 0) {
    for (std::int64_t frame = first; frame < end; ++frame) {
        interrupt(bench, frame, latency);
        bench.acquisition.fetch();
    }
}

bool send(Bench &bench, std::uint8_t command) {
    std::uint8_t reply = 0;
    return bench.acquisition.transfer(&command, &reply, 1);
}

/// The lost frames and the stored ones of each run that waits, in turn.
std::vector<std::uint32_t> runs(Bench &bench) {
    std::vector<std::uint32_t> counts;
    while (bench.acquisition.waiting() > 0) {
        const auto run = bench.consumer.take();
        counts.insert(counts.end(), {run.lost, run.count});
    }
    EXPECT_EQ(bench.consumer.misplaced(), 0);
    return counts;
}

using Counts = std::vector<std::uint32_t>;

Counts missed_corrupt_overruns(const Bench &bench) {
    const Losses losses = bench.acquisition.losses();
    return {losses.missed, losses.corrupt, losses.overruns};
}

TEST(Acquisition, EveryPartGivesOnlyTheSamplesOfTheChannelsInUse) {
    for (const std::size_t part : {4U, 6U, 8U}) {
        for (std::size_t channels = 1; channels <= part; ++channels) {
            Bench bench;
            ASSERT_TRUE(bench.acquisition.start(frame_length(part), channels));
            deliver(bench, 0, 60);

            EXPECT_EQ(runs(bench), Counts({0, 50, 0, 10}));
            EXPECT_EQ(bench.acquisition.kept_bytes(), 3 * channels);
            EXPECT_EQ(bench.converter.last_length(), 3 + 3 * part);
            EXPECT_TRUE(bench.converter.commands().empty());
        }
    }
}

TEST(Acquisition, RefusesALayoutThatNoPartHas) {
    Bench bench;
    EXPECT_FALSE(bench.acquisition.start(frame_length(5), 3));
    EXPECT_FALSE(bench.acquisition.start(frame_length(9), 3));
    EXPECT_FALSE(bench.acquisition.start(frame_length(4), 5));
    EXPECT_FALSE(bench.acquisition.start(frame_length(8), 0));
    EXPECT_FALSE(bench.acquisition.start(frame_length(8), static_cast<std::size_t>(-1)));
    deliver(bench, 0, 5);
    EXPECT_EQ(bench.acquisition.waiting(), 0U);
}

TEST(Acquisition, ARunEndsWhenItsLastFrameWasReadyNotWhenItWasRead) {
    Bench bench;
    start(bench);
    deliver(bench, 0, 9);
    interrupt(bench, 9);
    bench.converter.move_to(bench.converter.ready(9) + 2000);
    bench.acquisition.fetch();
    bench.converter.move_to(bench.converter.ready(2000)); // Past a wrap of the clock's low half.

    EXPECT_EQ(bench.consumer.take().end, bench.converter.ready(9));
}

TEST(Acquisition, AnElectrodeOffInAnyFrameMarksItsRunAlone) {
    Bench bench;
    start(bench);
    bench.converter.set_status(0xC0100F); // Channel 0's positive side, and every GPIO.
    deliver(bench, 0, 1);
    bench.converter.set_status(0xC00800); // Channel 7's negative side.
    deliver(bench, 1, 2);
    bench.converter.set_status(0xC00000);
    deliver(bench, 2, 60);

    EXPECT_EQ(bench.consumer.take().detached_channels, 0x81);
    EXPECT_EQ(bench.consumer.take().detached_channels, 0);
}

TEST(Acquisition, EdgesThatRaiseNoInterruptAreLostFrames) {
    Bench bench;
    start(bench);
    deliver(bench, 0, 10);
    deliver(bench, 17, 20);

    EXPECT_EQ(runs(bench), Counts({0, 10, 7, 3}));
    EXPECT_EQ(missed_corrupt_overruns(bench), Counts({7, 0, 0}));
}

TEST(Acquisition, ABadStatusIsALostFrameEvenWhenNoGoodOneFollows) {
    for (const std::uint32_t status : {0x000000U, 0xFFFFFFU, 0x600000U}) {
        Bench bench;
        start(bench);
        deliver(bench, 0, 5);
        bench.converter.set_status(status);
        deliver(bench, 5, 8);

        EXPECT_EQ(bench.consumer.take().count, 5U);
        const auto run = bench.consumer.take();
        EXPECT_EQ(Counts({run.lost, run.count, run.detached_channels}), Counts({3, 0, 0}));
        EXPECT_EQ(run.end, bench.converter.ready(7));
        EXPECT_EQ(missed_corrupt_overruns(bench), Counts({0, 3, 0}));
    }
}

TEST(Acquisition, AFrameOverwrittenWhileItIsReadIsLost) {
    const std::array<std::function<bool(Bench &)>, 3> mishaps{
        [](Bench &bench) {
            bench.converter.move_to(bench.converter.ready(6)); // Its interrupt is held off.
            return true;
        },
        [](Bench &bench) {
            interrupt(bench, 5, 200); // The converter is ahead of what its clock was thought to be.
            return true;
        },
        [](Bench & /*unused*/) { return false; },
    };
    for (const auto &mishap : mishaps) {
        Bench bench;
        start(bench);
        deliver(bench, 0, 5);
        bench.converter.during_transfer([&] { return mishap(bench); });
        deliver(bench, 5, 6);
        bench.converter.during_transfer([] { return true; });
        deliver(bench, 6, 8);

        EXPECT_EQ(runs(bench), Counts({0, 5, 1, 2}));
    }
}

TEST(Acquisition, AGlitchOrAnIdleWakeAddsNoFrame) {
    Bench bench;
    start(bench);
    deliver(bench, 0, 5);
    bench.acquisition.fetch();
    deliver(bench, 4, 5, 1500);
    deliver(bench, 5, 10);

    EXPECT_EQ(runs(bench), Counts({0, 10}));
}

TEST(Acquisition, AStallOfEightSecondsLosesNothingOnTheFastestConverter) {
    Bench bench{CountingConverter(nominal_period * 0.975)};
    start(bench);
    deliver(bench, 0, 8'000'000 / 3900 + 1);
    bench.consumer.drain();

    EXPECT_EQ(Counts({bench.consumer.frames(), bench.consumer.lost()}), Counts({2052, 0}));
}

TEST(Acquisition, AFullRingKeepsItsFramesAndCountsTheRest) {
    Bench bench;
    start(bench);
    deliver(bench, 0, FrameRing::capacity + 40);
    bench.consumer.drain();
    deliver(bench, FrameRing::capacity + 40, FrameRing::capacity + 45);

    EXPECT_EQ(bench.consumer.frames(), FrameRing::capacity);
    EXPECT_EQ(runs(bench), Counts({40, 5}));
    EXPECT_EQ(missed_corrupt_overruns(bench), Counts({0, 0, 40}));
}

TEST(Acquisition, TheDriverHasTheBusOnlyWhileTheReaderIsHeld) {
    Bench bench;
    EXPECT_TRUE(send(bench, 1));
    start(bench);
    EXPECT_FALSE(send(bench, 2));
    bench.acquisition.hold();
    EXPECT_TRUE(send(bench, 3));
    bench.acquisition.release();
    EXPECT_FALSE(send(bench, 4));

    EXPECT_EQ(bench.converter.commands(), std::vector<std::uint8_t>({1, 3}));
}

TEST(Acquisition, FramesThatComeDuringAHoldAreLostAndNotClockedOut) {
    Bench bench;
    start(bench);
    deliver(bench, 0, 5);
    bench.acquisition.hold();
    ASSERT_TRUE(send(bench, stop_reading_command));
    deliver(bench, 5, 6);
    interrupt(bench, 6);
    bench.converter.move_to(bench.converter.ready(6) + 50);
    bench.acquisition.release();
    bench.acquisition.fetch();
    EXPECT_EQ(bench.converter.last_length(), 1U);
    deliver(bench, 7, 10);

    EXPECT_EQ(runs(bench), Counts({0, 5, 2, 3}));
}

TEST(Acquisition, ANewStartKeepsNothingOfTheLast) {
    Bench bench;
    start(bench);
    deliver(bench, 0, 5);
    deliver(bench, 10, 15);
    bench.consumer.take();
    interrupt(bench, 15);
    start(bench);
    bench.acquisition.fetch();
    deliver(bench, 1000, 1003);

    const auto run = bench.consumer.take();
    EXPECT_EQ(Counts({run.lost, run.count}), Counts({0, 3}));
    EXPECT_EQ(missed_corrupt_overruns(bench), Counts({0, 0, 0}));
}

TEST(Acquisition, InterruptsHeldOffForHalfASecondShiftNoSampleAtAnyClockRate) {
    for (const double rate : {0.975, 0.9937, 1.0, 1.0101, 1.025}) {
        Bench bench{CountingConverter(nominal_period * rate)};
        start(bench);
        std::seed_seq seed{4};
        std::mt19937 random(seed);
        const auto below = [&](std::uint32_t limit) { return static_cast<std::int64_t>(random() % limit); };

        std::int64_t frame = 0;
        std::int64_t skipped = 0;
        for (int blackout = 0; blackout <= 100; ++blackout) {
            if (blackout > 0) {
                const std::int64_t length = below(125);
                deliver(bench, frame + length, frame + length + 1, below(3000));
                frame += length + 1;
                skipped += length;
            }
            for (const std::int64_t end = frame + 250; frame < end; ++frame) {
                deliver(bench, frame, frame + 1, below(40));
            }
            bench.consumer.drain();
        }

        EXPECT_EQ(bench.consumer.misplaced(), 0) << rate;
        EXPECT_EQ(bench.consumer.frames(), frame) << rate;
        EXPECT_EQ(bench.consumer.lost(), skipped) << rate;
    }
}

TEST(FrameClock, AnEdgeOfAnyLatenessLeavesTheCountRight) {
    for (Microseconds latency = 0; latency < nominal_period; latency += 50) {
        FrameClock clock;
        std::uint32_t frames = 0;
        for (Microseconds frame = 0; frame < 100; ++frame) {
            frames += clock.advance(frame * nominal_period + (frame == 50 ? latency : 0));
        }

        EXPECT_EQ(frames, 100U) << latency;
        EXPECT_EQ(clock.ready(), 99 * nominal_period) << latency;
    }
}

TEST(Watchdog, StarvesThirtySecondsAfterTheLastFeedAtAnyAge) {
    const Microseconds wrap = (1LL << 32) * 1000;
    for (const Microseconds fed : {Microseconds{5000}, wrap / 2 - 1'000'000, wrap - 1'000'000}) {
        Watchdog watchdog;
        watchdog.feed(fed);

        EXPECT_FALSE(watchdog.is_starved(fed - 2000));
        EXPECT_FALSE(watchdog.is_starved(fed + 30'000'000));
        EXPECT_TRUE(watchdog.is_starved(fed + 30'001'000));
        watchdog.feed(fed + 30'001'000);
        EXPECT_FALSE(watchdog.is_starved(fed + 30'001'000));
    }
}

} // namespace
} // namespace edgeapnea
