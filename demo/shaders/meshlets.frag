#version 460

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 grid;
layout(location = 3) flat in vec3 color;
layout(location = 0) out vec4 pixel;

void main() {
    const vec3 KEY = normalize(vec3(-0.45, 0.75, 0.5));
    vec3 n = normalize(normal);
    vec3 eye = normalize(-position);
    float facing = max(dot(n, eye), 0.0);
    float rim = (1.0 - facing) * (1.0 - facing);
    float shine = pow(max(dot(n, normalize(KEY + eye)), 0.0), 60.0);
    vec3 light = color * (0.04 + 0.95 * max(dot(n, KEY), 0.0) + rim * vec3(0.1, 0.14, 0.25)) + 0.6 * shine;

    // A dark seam shows where one meshlet ends and the next begins.
    vec2 toEdge = min(grid, 1.0 - grid);
    light *= mix(0.08, 1.0, smoothstep(0.0, 0.03, min(toEdge.x, toEdge.y)));
    // Fading out at the silhouette and with distance hides jagged edges and gives depth.
    light *= smoothstep(0.0, 0.35, facing) * smoothstep(-14.5, -7.5, position.z);
    pixel = vec4(sqrt(light + vec3(0.003, 0.004, 0.009)), 1.0);
}
