#pragma once

#include <cstddef>
#include <cstdint>

#include "frame.h"

namespace edgeapnea {

/// What the core needs of a board: a clock, the converter's SPI bus, and a mutex for that bus.
class Port {
public:
    Port(const Port &) = delete;
    Port(Port &&) = delete;
    Port &operator=(const Port &) = delete;
    Port &operator=(Port &&) = delete;

    /// The clock that managed code reads too. Safe to call from the interrupt.
    [[nodiscard]] virtual Microseconds now() const = 0;

    /// With chip select low throughout, sends so many bytes and stores as many. False when the bus fails.
    [[nodiscard]] virtual bool transfer(const std::uint8_t *write, std::uint8_t *read, std::size_t count) = 0;

    virtual void lock() = 0;
    virtual void unlock() = 0;

protected:
    Port() = default;
    ~Port() = default;
};

} // namespace edgeapnea
