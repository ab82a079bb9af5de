#version 450
#extension GL_GOOGLE_include_directive : require

layout(set = 0, binding = 0, std430) readonly buffer Memory { uvec4 memory[]; };

// A pass takes the one window that the descriptor has.
bool open_window(uvec2 route, uint ordinal, inout uint window_ordinal, out uint vector_count, out uint first_entry) {
    vector_count = route.x;
    first_entry = route.y;
    return true;
}

uvec4 load(uint at) {
    return memory[at];
}

#include "scan.glsl"
