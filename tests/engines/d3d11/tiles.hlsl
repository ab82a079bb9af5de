// A compute shader paints a pattern, and four tiles show it.

cbuffer Frame : register(b0) { uint frame; };
RWTexture2D<float4> canvas : register(u0);
Texture2D<float4> pattern : register(t0);
SamplerState smooth_sampler : register(s0);

[numthreads(4, 4, 1)]
void paint(uint3 at : SV_DispatchThreadID) {
    canvas[at.xy] = float4(at.x, at.y, ((at.x ^ at.y) + frame) & 15, 15) / 15;
}

struct Corner {
    float4 position : SV_Position;
    float2 place : TEXCOORD;
};

Corner place(float2 centre : CENTRE, uint vertex : SV_VertexID) {
    Corner corner;
    corner.place = float2(vertex & 1, vertex >> 1);
    corner.position = float4(centre + (corner.place - 0.5) * float2(0.4, -0.4) * (1 + frame / 12.0), 0, 1);
    return corner;
}

float4 shade(Corner corner) : SV_Target {
    return pattern.Sample(smooth_sampler, corner.place);
}
