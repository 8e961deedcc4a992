#pragma once

#include <cstdint>

using BaseType_t = int;
using UBaseType_t = unsigned;
using TickType_t = std::uint32_t;

constexpr BaseType_t pdFALSE = 0, pdTRUE = 1, pdPASS = 1;
constexpr UBaseType_t configMAX_PRIORITIES = 25;
extern const TickType_t portMAX_DELAY;

TickType_t pdMS_TO_TICKS(TickType_t);
void portYIELD_FROM_ISR(BaseType_t);
