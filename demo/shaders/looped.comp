#version 460
#extension GL_GOOGLE_include_directive : require
// Counts up in the first numbers, in a loop whose body is one block.
#include "numbers.glsl"

layout(push_constant) uniform Constants { Numbers numbers; uint count; };

void main() {
    uint index = 0;
    do {
        numbers.at[index] = index;
    } while (++index < count);
}
