#version 460
// Adds to the numbers of a descriptor's buffer that lie a fixed distance apart.

layout(binding = 0) buffer Numbers { uint numbers[]; };
layout(push_constant) uniform Constants { uint stride; uint term; };

void main() {
    numbers[gl_WorkGroupID.x * stride] += term;
}
