#version 450
#extension GL_GOOGLE_include_directive : require

#include "samples.glsl"
#include "samples_write.glsl"

void main() {
    if ((int(component(0)) & operand) != operand) {
        discard;
    }
}
