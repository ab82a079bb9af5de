#version 460
#extension GL_GOOGLE_include_directive : require
// Sends a ripple along the tube: a workgroup moves one meshlet's vertices.
#include "meshlets.glsl"

layout(local_size_x = SIDE * SIDE) in;

void main() {
    Meshlet meshlet = table.meshlets[gl_WorkGroupID.x];
    uint index = gl_LocalInvocationIndex;
    vec4 spine = meshlet.anchors[index].spine;
    vec3 outward = meshlet.anchors[index].outward.xyz;
    float phase = spine.w - 4.0 * time;
    float radius = 0.33 + 0.045 * sin(phase);
    vec3 normal = outward - 0.15 * cos(phase) * meshlet.anchors[index].along.xyz;
    meshlet.vertices[index].position = vec4(spine.xyz + radius * outward, 1.0);
    meshlet.vertices[index].normal = vec4(normalize(normal), 0.0);
}
