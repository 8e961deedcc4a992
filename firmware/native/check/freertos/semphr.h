#pragma once

#include "FreeRTOS.h"

using SemaphoreHandle_t = struct QueueDefinition *;

SemaphoreHandle_t xSemaphoreCreateMutex();
BaseType_t xSemaphoreTake(SemaphoreHandle_t, TickType_t);
BaseType_t xSemaphoreGive(SemaphoreHandle_t);
