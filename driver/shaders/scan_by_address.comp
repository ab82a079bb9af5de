#version 450
#extension GL_GOOGLE_include_directive : require
#extension GL_EXT_buffer_reference : require
#extension GL_EXT_buffer_reference_uvec2 : require

layout(buffer_reference, std430, buffer_reference_align = 16) readonly buffer Memory { uvec4 vectors[]; };

struct Window {
    // The host makes it zero when the application frees the memory before the scan has started.
    uvec2 address;
    uint ordinal;
    uint vector_count;
    uint first_entry;
    uint padding;
};

layout(set = 0, binding = 0, std430) readonly buffer Windows { Window windows[]; };

uvec2 address;

// One pass takes many windows, so that thousands of allocations need no dispatch each. `route` has their range.
bool open_window(uvec2 route, uint ordinal, inout uint window_ordinal, out uint vector_count, out uint first_entry) {
    while (route.y - route.x > 1) {
        uint middle = (route.x + route.y) / 2;
        route = windows[middle].ordinal <= ordinal ? uvec2(middle, route.y) : uvec2(route.x, middle);
    }
    Window window = windows[route.x];
    address = window.address;
    window_ordinal = window.ordinal;
    vector_count = window.vector_count;
    first_entry = window.first_entry;
    return address != uvec2(0);
}

uvec4 load(uint at) {
    return Memory(address).vectors[at];
}

#include "scan.glsl"
