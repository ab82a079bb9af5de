//! Two small jobs with exactly known results, for programs that are about how work reaches the device.

use anyhow::Result;
use ash::vk;

use crate::{
    Buffer, Commands, Context, Graphics, POINTER_USAGE, Pipeline, Target, bytes, check_eq, shader,
};

/// A buffer of distinct numbers, for `scale.comp` and `offset.comp` to work on.
pub struct Numbers<'a> {
    pub buffer: Buffer<'a>,
    initial: Vec<u32>,
}

impl<'a> Numbers<'a> {
    pub const COUNT: u32 = 16;

    pub fn new(context: &'a Context, name: &str, first: u32) -> Result<Self> {
        let initial: Vec<_> = (first..first + Self::COUNT).collect();
        Ok(Self { buffer: context.buffer_with(name, POINTER_USAGE, &initial)?, initial })
    }

    /// The push constants of either shader.
    pub fn constants(&self, operand: u32) -> Vec<u8> {
        bytes![self.buffer.address(), operand]
    }

    pub fn apply(&self, commands: &Commands, pipeline: &Pipeline, operand: u32) {
        commands.dispatch(pipeline, &self.constants(operand), Self::COUNT);
    }

    /// Checks that each number is `expected` of what it was at first.
    pub fn check(&self, expected: impl Fn(u32) -> u32) -> Result<()> {
        check_eq(
            &self.buffer.name,
            &self.buffer.read(),
            &Vec::from_iter(self.initial.iter().copied().map(expected)),
        )
    }
}

/// A picture of eight upright stripes. Vertices `6n..6n + 6` draw stripe `n`, in a colour read through a pointer.
pub struct Stripes<'a> {
    pub target: Target<'a>,
    pub colors: Buffer<'a>,
}

impl<'a> Stripes<'a> {
    pub const COUNT: u32 = 8;
    pub const EXTENT: vk::Extent2D = vk::Extent2D { width: 64, height: 16 };
    pub const GRAPHICS: Graphics<'static> = Graphics {
        shaders: &[
            (vk::ShaderStageFlags::VERTEX, shader!("stripes.vert")),
            (vk::ShaderStageFlags::FRAGMENT, shader!("stripes.frag")),
        ],
        sets: &[],
        depth: false,
    };

    pub fn new(context: &'a Context, name: &str) -> Result<Self> {
        let colors =
            context.buffer(&format!("{name}.colors"), POINTER_USAGE, 4 * u64::from(Self::COUNT))?;
        let stripes = Self { target: context.target(name, Self::EXTENT)?, colors };
        stripes.recolor(0);
        Ok(stripes)
    }

    /// Chooses other opaque colours.
    pub fn recolor(&self, seed: u32) {
        let mut random = fastrand::Rng::with_seed(seed.into());
        self.colors
            .write(0, &Vec::from_iter((0..Self::COUNT).map(|_| random.u32(..) | 0xff00_0000)));
    }

    pub fn constants(&self) -> Vec<u8> {
        bytes![self.colors.address()]
    }

    /// Clears the picture to zero, binds the pipeline, lets `draw` draw, and reads the picture back.
    pub fn render(&self, commands: &Commands, pipeline: &Pipeline, draw: impl FnOnce()) {
        commands.render(&self.target, None, [0.0; 4], || {
            commands.bind(pipeline, &self.constants());
            draw();
        });
    }

    /// Checks that just the stripes whose bits are set in `drawn` have their colours, and that the rest is zero.
    pub fn check(&self, drawn: u8) -> Result<()> {
        let colors = self.colors.read::<u32>();
        let vk::Extent2D { width, height } = Self::EXTENT;
        let stripes =
            (0..width * height).map(|pixel| (pixel % width * Self::COUNT / width) as usize);
        let expected: Vec<_> =
            stripes.map(|stripe| colors[stripe] * u32::from(drawn >> stripe & 1)).collect();
        check_eq(&self.target.pixels.name, &self.target.pixels.read(), &expected)
    }
}
