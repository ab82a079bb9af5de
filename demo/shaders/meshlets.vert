#version 460
#extension GL_GOOGLE_include_directive : require
// An instance draws one meshlet.
#include "meshlets.glsl"

layout(location = 0) out vec3 position;
layout(location = 1) out vec3 normal;
layout(location = 2) out vec2 grid;
layout(location = 3) flat out vec3 color;

mat2 turn(float angle) {
    return mat2(cos(angle), sin(angle), -sin(angle), cos(angle));
}

vec3 toView(vec3 v) {
    v.xy = turn(0.6 * time) * v.xy;
    v.yz = turn(-0.8) * v.yz;
    v.xy = turn(0.1) * v.xy;
    return v;
}

void main() {
    Meshlet meshlet = table.meshlets[gl_InstanceIndex];
    uint index = gl_VertexIndex;
    position = toView(meshlet.vertices[index].position.xyz) + vec3(0.0, 0.5, -9.0);
    normal = toView(meshlet.vertices[index].normal.xyz);
    grid = vec2(index % SIDE, index / SIDE) / float(SIDE - 1);
    color = meshlet.color.rgb;
    gl_Position = vec4(2.85 * position.x / aspect, -2.85 * position.y, -1.05 * position.z - 1.05, -position.z);
}
