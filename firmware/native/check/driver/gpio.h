#pragma once

#include "../esp_err.h"

enum gpio_num_t : int {};
enum gpio_int_type_t { GPIO_INTR_NEGEDGE };

esp_err_t gpio_set_intr_type(gpio_num_t, gpio_int_type_t);
esp_err_t gpio_isr_handler_add(gpio_num_t, void (*)(void *), void *);
