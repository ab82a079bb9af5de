#version 460
#extension GL_EXT_buffer_reference_uvec2 : require
#extension GL_GOOGLE_include_directive : require
// Stores one value through each of the first pointers of a table.
#include "numbers.glsl"

layout(buffer_reference, buffer_reference_align = 8) readonly buffer Table { uvec2 at[]; };
layout(push_constant) uniform Constants { Table table; uint value; uint count; };

void main() {
    for (uint entry = 0; entry < count; entry++) {
        Numbers(table.at[entry]).at[0] = value;
    }
}
