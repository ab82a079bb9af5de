// The shaders that include this look up 16 weights, and differ in what they reach through a pointer.
#include "numbers.glsl"

layout(local_size_x = 16) in;
layout(binding = 0) readonly buffer Indices { uint indices[]; };
layout(push_constant) uniform Constants { Numbers weights; Numbers found; };
