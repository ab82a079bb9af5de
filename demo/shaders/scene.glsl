#extension GL_EXT_ray_tracing : require
#extension GL_EXT_buffer_reference : require

// A distance below zero is a miss, and then the colour is the sky's.
struct Hit {
    vec3 color;
    float mirror;
    vec3 normal;
    float distance;
};

// Each miss and hit record of the binding table holds a pointer to one of these.
layout(buffer_reference, buffer_reference_align = 16) readonly buffer Material {
    vec3 color;
    float mirror;
    vec3 secondColor;
};
