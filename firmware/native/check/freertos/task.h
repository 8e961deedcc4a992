#pragma once

#include "FreeRTOS.h"

using TaskHandle_t = struct tskTaskControlBlock *;

BaseType_t xTaskCreatePinnedToCore(void (*)(void *), const char *, std::uint32_t, void *, UBaseType_t, TaskHandle_t *,
                                   BaseType_t);
std::uint32_t ulTaskNotifyTake(BaseType_t, TickType_t);
void vTaskNotifyGiveFromISR(TaskHandle_t, BaseType_t *);
