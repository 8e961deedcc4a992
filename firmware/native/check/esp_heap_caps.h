#pragma once

#include <cstddef>
#include <cstdint>

extern const std::uint32_t MALLOC_CAP_SPIRAM;

void *heap_caps_aligned_alloc(std::size_t, std::size_t, std::uint32_t);
