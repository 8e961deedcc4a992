#pragma once

#include <cstddef>
#include <cstdint>

#include "../esp_err.h"

enum spi_host_device_t { SPI2_HOST };
enum spi_dma_chan_t { SPI_DMA_DISABLED };
using spi_device_handle_t = struct spi_device_t *;

struct spi_bus_config_t {
    int mosi_io_num, miso_io_num, sclk_io_num, quadwp_io_num, quadhd_io_num;
};

struct spi_device_interface_config_t {
    std::uint8_t mode, cs_ena_posttrans;
    int clock_speed_hz, spics_io_num, queue_size;
};

struct spi_transaction_t {
    std::size_t length;
    const void *tx_buffer;
    void *rx_buffer;
};

esp_err_t spi_bus_initialize(spi_host_device_t, const spi_bus_config_t *, spi_dma_chan_t);
esp_err_t spi_bus_add_device(spi_host_device_t, const spi_device_interface_config_t *, spi_device_handle_t *);
esp_err_t spi_device_polling_transmit(spi_device_handle_t, spi_transaction_t *);
