#pragma once

#include "esp_err.h"
#include "freertos/task.h"

struct esp_task_wdt_config_t {
    std::uint32_t timeout_ms;
    bool trigger_panic;
};

esp_err_t esp_task_wdt_init(const esp_task_wdt_config_t *);
esp_err_t esp_task_wdt_reconfigure(const esp_task_wdt_config_t *);
esp_err_t esp_task_wdt_add(TaskHandle_t);
esp_err_t esp_task_wdt_reset();
