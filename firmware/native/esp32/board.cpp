#include "board.h"

#include <new>

#include <driver/gpio.h>
#include <driver/spi_master.h>
#include <esp_heap_caps.h>
#include <esp_task_wdt.h>
#include <esp_timer.h>
#include <freertos/FreeRTOS.h>
#include <freertos/semphr.h>
#include <freertos/task.h>

#include "../core/watchdog.h"

namespace edgeapnea {
namespace {

/// The bus that nanoFramework calls SPI1. Managed code must not open it too.
constexpr spi_host_device_t spi_host = SPI2_HOST;

/// The interpreter and the radio run on core 0.
constexpr BaseType_t reader_core = 1;
constexpr UBaseType_t reader_priority = configMAX_PRIORITIES - 2;
constexpr std::uint32_t reader_stack_bytes = 4096;
constexpr std::uint32_t reader_wake_milliseconds = 1000;
constexpr std::uint32_t hardware_watchdog_milliseconds = 5000;

/// The ADS1299 wants chip select low for four of its clock cycles after the last bit.
constexpr int select_hold_microseconds = 3;

class EspPort final : public Port {
public:
    [[nodiscard]] bool open(const Wiring &wiring) {
        spi_bus_config_t bus{};
        bus.sclk_io_num = wiring.clock;
        bus.mosi_io_num = wiring.data_in;
        bus.miso_io_num = wiring.data_out;
        bus.quadwp_io_num = -1;
        bus.quadhd_io_num = -1;

        spi_device_interface_config_t chip{};
        chip.mode = 1;
        chip.clock_speed_hz = wiring.clock_hertz;
        chip.spics_io_num = wiring.chip_select;
        chip.cs_ena_posttrans = static_cast<std::uint8_t>(wiring.clock_hertz * select_hold_microseconds / 1'000'000);
        chip.queue_size = 1;

        // A frame fits the controller's own 64 bytes, and without DMA a transfer allocates nothing.
        mutex_ = xSemaphoreCreateMutex();
        return mutex_ != nullptr && spi_bus_initialize(spi_host, &bus, SPI_DMA_DISABLED) == ESP_OK &&
               spi_bus_add_device(spi_host, &chip, &device_) == ESP_OK;
    }

    [[nodiscard]] Microseconds now() const override { return esp_timer_get_time(); }

    [[nodiscard]] bool transfer(const std::uint8_t *write, std::uint8_t *read, std::size_t count) override {
        spi_transaction_t transaction{};
        transaction.length = count * 8;
        transaction.tx_buffer = write;
        transaction.rx_buffer = read;
        return spi_device_polling_transmit(device_, &transaction) == ESP_OK;
    }

    void lock() override { xSemaphoreTake(mutex_, portMAX_DELAY); }

    void unlock() override { xSemaphoreGive(mutex_); }

private:
    SemaphoreHandle_t mutex_ = nullptr;
    spi_device_handle_t device_ = nullptr;
};

EspPort port;
Watchdog watchdog;
Acquisition *acquisition = nullptr;
TaskHandle_t reader = nullptr;

void on_data_ready(void * /*unused*/) {
    acquisition->note_edge();
    BaseType_t reader_is_due = pdFALSE;
    vTaskNotifyGiveFromISR(reader, &reader_is_due);
    portYIELD_FROM_ISR(reader_is_due);
}

[[noreturn]] void read_frames(void * /*unused*/) {
    esp_task_wdt_add(nullptr);
    for (;;) {
        ulTaskNotifyTake(pdTRUE, pdMS_TO_TICKS(reader_wake_milliseconds));
        acquisition->fetch();
        if (!watchdog.is_starved(port.now())) {
            esp_task_wdt_reset();
        }
    }
}

/// nanoFramework's images include the task watchdog but leave it off.
bool start_hardware_watchdog() {
    esp_task_wdt_config_t config{};
    config.timeout_ms = hardware_watchdog_milliseconds;
    config.trigger_panic = true;
    return esp_task_wdt_init(&config) == ESP_OK || esp_task_wdt_reconfigure(&config) == ESP_OK;
}

bool start_reader(const Wiring &wiring) {
    if (!port.open(wiring) || !start_hardware_watchdog()) {
        return false;
    }

    // The ring's 80 kB would take the internal RAM that the radio needs.
    void *memory = heap_caps_aligned_alloc(alignof(Acquisition), sizeof(Acquisition), MALLOC_CAP_SPIRAM);
    if (memory == nullptr) {
        return false;
    }

    acquisition = new (memory) Acquisition(port);
    return xTaskCreatePinnedToCore(read_frames, "frames", reader_stack_bytes, nullptr, reader_priority, &reader,
                                   reader_core) == pdPASS;
}

/// The runtime installs the GPIO interrupt service anew whenever the interpreter starts.
bool attach_interrupt(gpio_num_t pin) {
    return gpio_set_intr_type(pin, GPIO_INTR_NEGEDGE) == ESP_OK &&
           gpio_isr_handler_add(pin, on_data_ready, nullptr) == ESP_OK;
}

} // namespace

Acquisition *open_board(const Wiring &wiring) {
    feed_watchdog();
    if (reader == nullptr && !start_reader(wiring)) {
        return nullptr;
    }

    acquisition->hold();
    return attach_interrupt(static_cast<gpio_num_t>(wiring.data_ready)) ? acquisition : nullptr;
}

void feed_watchdog() { watchdog.feed(port.now()); }

} // namespace edgeapnea
