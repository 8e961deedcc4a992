#pragma once

#include "../core/acquisition.h"

namespace edgeapnea {

/// GPIO numbers and the SPI clock. The pin map is managed code's, so that a new board needs no new image.
struct Wiring {
    int clock;
    int data_in;
    int data_out;
    int chip_select;
    int data_ready;
    int clock_hertz;
};

/// Takes the converter's bus and its interrupt, and starts the reader, held, and the watchdog. Null when that fails.
/// When only the interpreter has restarted, it returns the same object, with the wiring of the first call.
Acquisition *open_board(const Wiring &wiring);

void feed_watchdog();

} // namespace edgeapnea
