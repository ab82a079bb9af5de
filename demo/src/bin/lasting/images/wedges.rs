//! The triangles of the multisampled picture, and what the host expects of them.

use ash::vk;
use vkpin_demo::bytes;

const SIDE: i32 = 32;
pub const EXTENT: vk::Extent2D = vk::Extent2D { width: SIDE as u32, height: SIDE as u32 };
/// The standard places of four samples, in eighths of a pixel.
const PLACES: [[i32; 2]; 4] = [[3, 1], [7, 3], [1, 5], [5, 7]];

/// A right-angled triangle in a corner of the picture.
pub struct Wedge {
    corner: [i32; 2],
    /// One is odd and one is even, so that no sample lies on the slanted edge.
    legs: [i32; 2],
    depth: f32,
    pub stencil: u32,
    color: [u8; 4],
}

/// Only depth keeps the late wedge off the first, only stencil off the second, and nothing off the third.
pub const EARLY: &[Wedge] = &[
    Wedge { corner: [0, 0], legs: [25, 14], depth: 0.25, stencil: 2, color: [240, 16, 32, 255] },
    Wedge {
        corner: [SIDE, 0],
        legs: [-12, 29],
        depth: 0.75,
        stencil: 137,
        color: [8, 224, 64, 128],
    },
    Wedge {
        corner: [0, SIDE],
        legs: [30, -19],
        depth: 0.875,
        stencil: 1,
        color: [48, 96, 248, 64],
    },
];
pub const LATE: &[Wedge] = &[Wedge {
    corner: [SIDE, 0],
    legs: [-31, 32],
    depth: 0.5,
    stencil: 5,
    color: [160, 160, 0, 200],
}];

impl Wedge {
    pub fn constants(&self) -> Vec<u8> {
        let ([x, y], [across, down]) = (self.corner, self.legs);
        let corners =
            [x, y, x + across, y, x, y + down].map(|at| 2.0 * at as f32 / SIDE as f32 - 1.0);
        bytes![corners, self.depth, self.color]
    }

    fn covers(&self, eighths: [i32; 2]) -> bool {
        let [x, y] = [0, 1].map(|axis| (eighths[axis] - 8 * self.corner[axis]).abs());
        let [across, down] = self.legs.map(i32::abs);
        x * down + y * across < 8 * across * down
    }
}

fn sample(eighths: [i32; 2]) -> [u8; 4] {
    let (mut color, mut depth, mut stencil) = ([0; 4], 1.0, 0);
    for wedge in EARLY.iter().chain(LATE) {
        if wedge.covers(eighths) && wedge.depth < depth && wedge.stencil >= stencil {
            (color, depth, stencil) = (wedge.color, wedge.depth, wedge.stencil);
        }
    }
    color
}

/// The bytes of the picture, once all wedges are drawn and the samples are averaged.
pub fn resolved() -> impl Iterator<Item = u8> {
    (0..SIDE * SIDE).flat_map(|pixel| {
        let samples = PLACES.map(|[x, y]| sample([pixel % SIDE * 8 + x, pixel / SIDE * 8 + y]));
        [0, 1, 2, 3]
            .map(|channel| (samples.iter().map(|it| u32::from(it[channel])).sum::<u32>() / 4) as u8)
    })
}
