#version 450
#extension GL_GOOGLE_include_directive : require

#include "samples.glsl"
#include "samples_write.glsl"

layout(location = 0) out uvec4 color;

void main() {
    uint last = component_count - 1;
    color = uvec4(component(0), component(min(1, last)), component(min(2, last)), component(last));
}
