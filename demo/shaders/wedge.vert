#version 460
// One triangle of one colour and depth.

layout(push_constant) uniform Constants { vec2 corners[3]; float depth; uint paint; };
layout(location = 0) flat out uint color;

void main() {
    color = paint;
    gl_Position = vec4(corners[gl_VertexIndex], depth, 1.0);
}
