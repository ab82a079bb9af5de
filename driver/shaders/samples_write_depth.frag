#version 450
#extension GL_GOOGLE_include_directive : require

#include "samples.glsl"
#include "samples_write.glsl"

void main() {
    gl_FragDepth = depth_of(component(0));
}
