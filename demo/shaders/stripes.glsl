#include "numbers.glsl"

layout(push_constant) uniform Constants { Numbers colors; };

// Corners 0, 1, 2 and 1, 2, 3 are the two triangles of one of eight stripes.
vec4 stripeCorner(uint stripe, uint corner) {
    return vec4(float(stripe + corner % 2) / 4.0 - 1.0, float(corner / 2) * 2.0 - 1.0, 0.0, 1.0);
}
