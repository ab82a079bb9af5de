#version 460
#extension GL_GOOGLE_include_directive : require
#include "stripes.glsl"

layout(location = 0) flat out uint color;

void main() {
    uint stripe = gl_VertexIndex / 6;
    uint vertex = gl_VertexIndex % 6;
    color = colors.at[stripe];
    gl_Position = stripeCorner(stripe, vertex % 3 + vertex / 3);
}
