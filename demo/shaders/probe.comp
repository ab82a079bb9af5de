#version 460
#extension GL_EXT_ray_query : require
#extension GL_GOOGLE_include_directive : require
// Casts a ray along z through each cell of a grid two cells high, and notes what it hits.
#include "numbers.glsl"

layout(binding = 0) uniform accelerationStructureEXT scene;
layout(push_constant) uniform Constants { Numbers hits; };

void main() {
    uint cell = gl_WorkGroupID.x;
    vec3 origin = vec3(cell / 2, cell % 2, 0.0) + vec3(0.25, 0.25, 0.0);
    rayQueryEXT query;
    rayQueryInitializeEXT(query, scene, gl_RayFlagsOpaqueEXT, 0xff, origin, 0.0, vec3(0.0, 0.0, 1.0), 1000.0);
    while (rayQueryProceedEXT(query)) {}
    uvec3 hit = uvec3(0);
    if (rayQueryGetIntersectionTypeEXT(query, true) == gl_RayQueryCommittedIntersectionTriangleEXT) {
        hit.x = uint(round(rayQueryGetIntersectionTEXT(query, true)));
        hit.y = rayQueryGetIntersectionInstanceCustomIndexEXT(query, true);
        hit.z = rayQueryGetIntersectionGeometryIndexEXT(query, true);
    }
    for (uint part = 0; part < 3; part++) {
        hits.at[3 * cell + part] = hit[part];
    }
}
