//! A tube around a torus knot, cut into meshlets. The layouts and the ripple are those of `meshlets.glsl` and
//! `meshlets.comp`.

use std::array::from_fn;
use std::f32::consts::TAU;

pub const MESHLETS: u32 = 64;
const SIDE: u16 = 9;
pub const VERTICES: usize = (SIDE * SIDE) as usize;

type Vec3 = [f32; 3];
pub type Vec4 = [f32; 4];
/// The point on the curve with the ripple's phase, the direction away from the curve, and the one along it.
pub type Anchor = [Vec4; 3];
/// A position and a normal.
pub type Vertex = [Vec4; 2];

/// `a * x + b * y`.
fn blend(a: f32, x: Vec3, b: f32, y: Vec3) -> Vec3 {
    from_fn(|axis| a * x[axis] + b * y[axis])
}

fn cross(a: Vec3, b: Vec3) -> Vec3 {
    from_fn(|axis| a[(axis + 1) % 3] * b[(axis + 2) % 3] - a[(axis + 2) % 3] * b[(axis + 1) % 3])
}

fn unit(v: Vec3) -> Vec3 {
    let length = v.iter().map(|part| part * part).sum::<f32>().sqrt();
    v.map(|part| part / length)
}

fn extend([x, y, z]: Vec3, w: f32) -> Vec4 {
    [x, y, z, w]
}

fn curve(angle: f32) -> Vec3 {
    let radius = 2.5 + 0.75 * (5.0 * angle).cos();
    [radius * (2.0 * angle).cos(), radius * (2.0 * angle).sin(), 0.62 * (5.0 * angle).sin()]
}

/// Two meshlets go round the tube, and each pair is turned against the one before, like bricks.
pub fn anchors(meshlet: u32) -> Vec<Anchor> {
    let (ring, half) = ((meshlet / 2) as f32, (meshlet % 2) as f32);
    let anchor = |index: u16| {
        let [u, v] = [index % SIDE, index / SIDE].map(|step| f32::from(step) / f32::from(SIDE - 1));
        let angle = TAU * (ring + u) / (MESHLETS / 2) as f32;
        let around = TAU * ((half + v) / 2.0 + ring / 4.0);
        let along = unit(blend(1.0, curve(angle + 0.001), -1.0, curve(angle - 0.001)));
        let sideways = unit(cross(along, [0.0, 0.0, 1.0]));
        let outward = blend(around.cos(), sideways, around.sin(), cross(along, sideways));
        [extend(curve(angle), 15.0 * angle), extend(outward, 0.0), extend(along, 0.0)]
    };
    (0..SIDE * SIDE).map(anchor).collect()
}

pub fn color(meshlet: u32) -> Vec4 {
    let hue = (meshlet / 2) as f32 / (MESHLETS / 2) as f32 + 0.06 * (meshlet % 2) as f32;
    extend([0.0, 0.33, 0.62].map(|shift| (0.6 + 0.4 * (TAU * (hue + shift)).cos()).powi(2)), 1.0)
}

/// The triangles of any one meshlet.
pub fn indices() -> Vec<u16> {
    let corners = (0..SIDE * (SIDE - 1)).filter(|index| index % SIDE < SIDE - 1);
    corners.flat_map(|corner| [0, 1, SIDE, SIDE, 1, SIDE + 1].map(|step| corner + step)).collect()
}

/// Whether a vertex is where the ripple puts it at `time`, as nearly as a device's sine allows.
pub fn is_moved([spine, outward, _]: &Anchor, [position, _]: &Vertex, time: f32) -> bool {
    let radius = 0.33 + 0.045 * (spine[3] - 4.0 * time).sin();
    (0..3).all(|axis| (spine[axis] + radius * outward[axis] - position[axis]).abs() < 1e-3)
}
