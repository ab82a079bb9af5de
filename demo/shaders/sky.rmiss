#version 460
#extension GL_GOOGLE_include_directive : require
#include "scene.glsl"

layout(shaderRecordEXT) buffer Record { Material material; };
layout(location = 0) rayPayloadInEXT Hit hit;

void main() {
    hit.color = mix(material.secondColor, material.color, smoothstep(0.0, 0.22, gl_WorldRayDirectionEXT.y));
    hit.distance = -1.0;
}
