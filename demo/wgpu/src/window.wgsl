@group(0) @binding(0) var<uniform> angle: f32;

struct Corner {
    @builtin(position) position: vec4<f32>,
    @location(0) color: vec3<f32>,
}

@vertex
fn corner(@builtin(vertex_index) index: u32) -> Corner {
    let turn = angle + f32(index) * radians(120.0);
    let color = vec3<f32>(vec3<u32>(index) == vec3<u32>(0u, 1u, 2u));
    return Corner(vec4<f32>(0.9 * cos(turn), 0.9 * sin(turn), 0.0, 1.0), color);
}

@fragment
fn paint(corner: Corner) -> @location(0) vec4<f32> {
    return vec4<f32>(corner.color, 1.0);
}
