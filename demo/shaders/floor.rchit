#version 460
#extension GL_GOOGLE_include_directive : require
#include "scene.glsl"

layout(shaderRecordEXT) buffer Record { Material material; };
layout(location = 0) rayPayloadInEXT Hit hit;

void main() {
    vec3 point = gl_WorldRayOriginEXT + gl_HitTEXT * gl_WorldRayDirectionEXT;
    vec2 wave = sin(3.14159 * point.xz);
    // Edges blur with distance, in place of anti-aliasing.
    vec2 square = clamp(wave * 160.0 / (1.0 + gl_HitTEXT * gl_HitTEXT * vec2(0.25, 0.5)), -1.0, 1.0);
    vec3 color = mix(material.color, material.secondColor, 0.5 + 0.5 * square.x * square.y);
    hit = Hit(color, material.mirror, vec3(0.0, 1.0, 0.0), gl_HitTEXT);
}
