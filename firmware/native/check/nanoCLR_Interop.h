#pragma once

#include <cstdint>

using HRESULT = int;
constexpr HRESULT S_OK = 0;
extern const HRESULT CLR_E_INVALID_OPERATION, CLR_E_INVALID_PARAMETER;

struct CLR_RT_StackFrame;
using CLR_RT_MethodHandler = HRESULT (*)(CLR_RT_StackFrame &);

struct CLR_RT_NativeAssemblyData {
    const char *name;
    unsigned checksum;
    const void *methods;
    std::uint16_t version[4];
};

template <class T> struct CLR_RT_TypedArray {
    T &operator[](unsigned);
    T *GetBuffer();
    unsigned GetSize();
};
using CLR_RT_TypedArray_UINT8 = CLR_RT_TypedArray<unsigned char>;
using CLR_RT_TypedArray_INT32 = CLR_RT_TypedArray<int>;

HRESULT Interop_Marshal_INT32(const CLR_RT_StackFrame &, unsigned, int &);
HRESULT Interop_Marshal_UINT8_ARRAY(const CLR_RT_StackFrame &, unsigned, CLR_RT_TypedArray_UINT8 &);
HRESULT Interop_Marshal_INT32_ARRAY(const CLR_RT_StackFrame &, unsigned, CLR_RT_TypedArray_INT32 &);
void SetResult_bool(CLR_RT_StackFrame &, bool);
void SetResult_INT32(CLR_RT_StackFrame &, int);
void SetResult_INT64(CLR_RT_StackFrame &, long long);
