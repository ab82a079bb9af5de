#version 460
#extension GL_GOOGLE_include_directive : require
#include "scene.glsl"

layout(shaderRecordEXT) buffer Record { Material material; };
layout(location = 0) rayPayloadInEXT Hit hit;

void main() {
    vec3 normal = normalize(gl_ObjectRayOriginEXT + gl_HitTEXT * gl_ObjectRayDirectionEXT);
    float grazing = pow(1.0 - abs(dot(normal, gl_WorldRayDirectionEXT)), 4.0);
    hit = Hit(material.color, mix(material.mirror, 0.9, grazing), normal, gl_HitTEXT);
}
