#version 460
// Reads or writes through a descriptor of each kind.

layout(binding = 0) uniform Uniforms { uint number; };
layout(binding = 1) writeonly buffer Results { uint results[]; };
layout(binding = 2) uniform utextureBuffer texels;
layout(binding = 3, r32ui) uniform writeonly uimageBuffer storedTexels;
layout(binding = 4) uniform texture2D sampledImage;
layout(binding = 5) uniform sampler repeating;
layout(binding = 6) uniform sampler2D clamped;
layout(binding = 7, rgba8) uniform writeonly image2D storedImage;

void main() {
    // Beyond the right edge of two texels, so that the result depends on the sampler.
    const vec2 OUTSIDE = vec2(1.25, 0.5);
    results[0] = number;
    results[1] = texelFetch(texels, 1).x;
    results[2] = packUnorm4x8(textureLod(sampler2D(sampledImage, repeating), OUTSIDE, 0.0));
    results[3] = packUnorm4x8(textureLod(clamped, OUTSIDE, 0.0));
    imageStore(storedTexels, 0, uvec4(number + 1));
    imageStore(storedImage, ivec2(0), unpackUnorm4x8(number + 2));
}
