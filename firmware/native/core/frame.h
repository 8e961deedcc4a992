#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace edgeapnea {

using Microseconds = std::int64_t;

/// At 250 frames a second. The converter's own clock may be 2.5 % off.
constexpr Microseconds nominal_period = 4000;

constexpr std::size_t status_bytes = 3;
constexpr std::size_t sample_bytes = 3;
constexpr std::size_t max_channels = 8;

/// A frame has a place for every channel of the part, used or not.
constexpr std::size_t frame_length(std::size_t part_channels) { return status_bytes + part_channels * sample_bytes; }

/// One conversion of the ADS1299. Its status is 1100, LOFF_STATP, LOFF_STATN and four GPIO bits.
struct Frame {
    /// The low half of the time, which keeps the ring small.
    std::uint32_t ready = 0;
    /// Counts conversions from 0, whether they were read or not.
    std::uint32_t sequence = 0;
    std::array<std::uint8_t, frame_length(max_channels)> bytes{};
};

/// The bits 1100 are the only check that a frame offers.
inline bool is_intact(const Frame &frame) { return (frame.bytes[0] & 0xF0U) == 0xC0U; }

/// Bit n is set when either electrode of channel n is off.
inline std::uint8_t detached_channels(const Frame &frame) {
    const auto status = static_cast<std::uint32_t>(frame.bytes[0] << 16U | frame.bytes[1] << 8U | frame.bytes[2]);
    return static_cast<std::uint8_t>(status >> 12U | status >> 4U);
}

} // namespace edgeapnea
