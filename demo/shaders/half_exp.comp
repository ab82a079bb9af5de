#version 460
#extension GL_GOOGLE_include_directive : require
#extension GL_EXT_shader_explicit_arithmetic_types_float16 : require
// Replaces each number with a power of two, computed in half precision.
#include "numbers.glsl"

layout(push_constant) uniform Constants { Numbers numbers; uint exponents; };

void main() {
    float16_t exponent = float16_t(numbers.at[gl_WorkGroupID.x] % exponents);
    numbers.at[gl_WorkGroupID.x] = uint(round(float(exp2(exponent))));
}
