enable wgpu_ray_query;

@group(0) @binding(0) var scene: acceleration_structure;
// For each ray, the custom data of the instance that it hit (0 for none), and the distance.
@group(0) @binding(1) var<storage, read_write> hits: array<vec2<u32>>;

@compute @workgroup_size(1)
fn main(@builtin(global_invocation_id) id: vec3<u32>) {
    let origin = vec3<f32>(f32(id.x) + 0.25, 0.25, 0.0);
    var query: ray_query;
    rayQueryInitialize(&query, scene, RayDesc(0u, 0xffu, 0.0, 1000.0, origin, vec3<f32>(0.0, 0.0, 1.0)));
    while rayQueryProceed(&query) {}

    let hit = rayQueryGetCommittedIntersection(&query);
    if hit.kind == RAY_QUERY_INTERSECTION_NONE {
        hits[id.x] = vec2<u32>(0u, 0u);
    } else {
        hits[id.x] = vec2<u32>(hit.instance_custom_data, u32(round(hit.t)));
    }
}
