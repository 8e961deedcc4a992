// The native half of managed/Acquisition.cs, which documents each method. It takes the place of the stubs that
// nanoFramework's metadata processor generates.

#include <array>
#include <cstddef>
#include <cstdint>

#include "board.h"

#include <nanoCLR_Interop.h>

namespace {

using Bytes = CLR_RT_TypedArray_UINT8;
using Integers = CLR_RT_TypedArray_INT32;

edgeapnea::Acquisition *acquisition = nullptr;

HRESULT unpack(const CLR_RT_StackFrame &stack, unsigned index, int &value) {
    return Interop_Marshal_INT32(stack, index, value);
}

HRESULT unpack(const CLR_RT_StackFrame &stack, unsigned index, Bytes &value) {
    return Interop_Marshal_UINT8_ARRAY(stack, index, value);
}

HRESULT unpack(const CLR_RT_StackFrame &stack, unsigned index, Integers &value) {
    return Interop_Marshal_INT32_ARRAY(stack, index, value);
}

/// Fills the values from the managed call's arguments, in order. False when one is null.
template <typename... Values> bool arguments(const CLR_RT_StackFrame &stack, Values &...values) {
    unsigned index = 0;
    return ((unpack(stack, index++, values) == S_OK) && ...);
}

bool has_room(Bytes &bytes, int offset, std::int64_t count) {
    return offset >= 0 && count > 0 && offset + count <= bytes.GetSize();
}

/// Makes the three values the answer in a managed array.
HRESULT answer(Integers &array, std::uint32_t first, std::uint32_t second, std::uint32_t third) {
    array[0] = static_cast<int>(first);
    array[1] = static_cast<int>(second);
    array[2] = static_cast<int>(third);
    return S_OK;
}

constexpr unsigned answer_length = 3;

HRESULT Open(CLR_RT_StackFrame &stack) {
    edgeapnea::Wiring wiring{};
    if (!arguments(stack, wiring.clock, wiring.data_in, wiring.data_out, wiring.chip_select, wiring.data_ready,
                   wiring.clock_hertz)) {
        return CLR_E_INVALID_PARAMETER;
    }
    acquisition = edgeapnea::open_board(wiring);
    SetResult_bool(stack, acquisition != nullptr);
    return S_OK;
}

HRESULT Transfer(CLR_RT_StackFrame &stack) {
    Bytes write;
    Bytes read;
    int offset = 0;
    int count = 0;
    if (!arguments(stack, write, read, offset, count) || !has_room(write, 0, count) || !has_room(read, offset, count)) {
        return CLR_E_INVALID_PARAMETER;
    }
    std::uint8_t *destination = &read[static_cast<unsigned>(offset)];
    SetResult_bool(stack, acquisition->transfer(write.GetBuffer(), destination, static_cast<std::size_t>(count)));
    return S_OK;
}

HRESULT Start(CLR_RT_StackFrame &stack) {
    int length = 0;
    int channels = 0;
    const bool started = arguments(stack, length, channels) &&
                         acquisition->start(static_cast<std::size_t>(length), static_cast<std::size_t>(channels));
    return started ? S_OK : CLR_E_INVALID_PARAMETER;
}

HRESULT Hold(CLR_RT_StackFrame & /*stack*/) {
    acquisition->hold();
    return S_OK;
}

HRESULT Release(CLR_RT_StackFrame & /*stack*/) {
    acquisition->release();
    return S_OK;
}

HRESULT CountWaiting(CLR_RT_StackFrame &stack) {
    SetResult_INT32(stack, static_cast<int>(acquisition->waiting()));
    return S_OK;
}

HRESULT Take(CLR_RT_StackFrame &stack) {
    Bytes samples;
    int max_frames = 0;
    Integers counts;
    if (!arguments(stack, samples, max_frames, counts) || counts.GetSize() < answer_length ||
        !has_room(samples, 0, max_frames * static_cast<std::int64_t>(acquisition->kept_bytes()))) {
        return CLR_E_INVALID_PARAMETER;
    }
    const edgeapnea::Run run = acquisition->take(samples.GetBuffer(), static_cast<std::size_t>(max_frames));
    SetResult_INT64(stack, run.end);
    return answer(counts, run.lost, run.count, run.detached_channels);
}

HRESULT CountLosses(CLR_RT_StackFrame &stack) {
    Integers counts;
    if (!arguments(stack, counts) || counts.GetSize() < answer_length) {
        return CLR_E_INVALID_PARAMETER;
    }
    const edgeapnea::Losses losses = acquisition->losses();
    return answer(counts, losses.missed, losses.corrupt, losses.overruns);
}

HRESULT FeedWatchdog(CLR_RT_StackFrame & /*stack*/) {
    edgeapnea::feed_watchdog();
    return S_OK;
}

template <CLR_RT_MethodHandler Method> HRESULT once_open(CLR_RT_StackFrame &stack) {
    return acquisition == nullptr ? CLR_E_INVALID_OPERATION : Method(stack);
}

/// The interpreter finds a method by its place in the managed class.
constexpr std::array<CLR_RT_MethodHandler, 9> methods{
    Open,
    once_open<Transfer>,
    once_open<Start>,
    once_open<Hold>,
    once_open<Release>,
    once_open<CountWaiting>,
    once_open<Take>,
    once_open<CountLosses>,
    once_open<FeedWatchdog>,
};

} // namespace

extern const CLR_RT_NativeAssemblyData g_CLR_AssemblyNative_EdgeApnea_Native;

// The name, the metadata processor's checksum of the declarations, and the version. The runtime's build reads the
// last two from this text.
// clang-format off
const CLR_RT_NativeAssemblyData g_CLR_AssemblyNative_EdgeApnea_Native =
{
    "EdgeApnea.Native",
    0x9D56737A,
    methods.data(),
    { 1, 0, 0, 0 }
};
// clang-format on
