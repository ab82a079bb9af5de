#version 460
#extension GL_EXT_buffer_reference_uvec2 : require
#extension GL_EXT_shader_explicit_arithmetic_types_int64 : require
#extension GL_GOOGLE_include_directive : require
// Both pointers are compiled in: one whole, one in halves.
#include "numbers.glsl"

layout(constant_id = 0) const uint64_t SOURCE = 0;
layout(constant_id = 1) const uint TARGET_LOW = 0;
layout(constant_id = 2) const uint TARGET_HIGH = 0;

void main() {
    // Variables, because a specialisation constant cannot be converted to a pointer in a constant expression.
    uint64_t source = SOURCE;
    uvec2 target = uvec2(TARGET_LOW, TARGET_HIGH);
    Numbers(target).at[gl_WorkGroupID.x] += 3 * Numbers(source).at[gl_WorkGroupID.x];
}
