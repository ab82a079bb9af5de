//! A job for `descriptors.comp`, whose results depend on a descriptor of each kind.

use anyhow::Result;
use ash::vk::{self, DescriptorType as Kind};

use crate::{
    Buffer, COLOR_FORMAT, Commands, Context, Descriptor, Image, Owned, POINTER_USAGE, Pipeline,
    Target, check_eq,
};

/// What one set refers to. All its contents follow from `seed`.
pub struct Resources<'a> {
    seed: u32,
    pub uniforms: Buffer<'a>,
    pub results: Buffer<'a>,
    pub texels: Buffer<'a>,
    pub stored_texels: Buffer<'a>,
    pub sampled: Image<'a>,
    pub combined: Image<'a>,
    pub repeating: Owned<'a, vk::Sampler>,
    pub clamping: Owned<'a, vk::Sampler>,
    pub stored: Target<'a>,
    views: [Owned<'a, vk::BufferView>; 2],
}

impl<'a> Resources<'a> {
    /// The bindings of `descriptors.comp`.
    pub const KINDS: [Kind; 8] = [
        Kind::UNIFORM_BUFFER,
        Kind::STORAGE_BUFFER,
        Kind::UNIFORM_TEXEL_BUFFER,
        Kind::STORAGE_TEXEL_BUFFER,
        Kind::SAMPLED_IMAGE,
        Kind::SAMPLER,
        Kind::COMBINED_IMAGE_SAMPLER,
        Kind::STORAGE_IMAGE,
    ];

    pub fn new(context: &'a Context, name: &str, seed: u32) -> Result<Self> {
        use vk::BufferUsageFlags as Usage;
        let buffer = |role, usage, values: &[u32]| {
            context.buffer_with(&format!("{name}.{role}"), POINTER_USAGE | usage, values)
        };
        let texture = |role, first: u32| {
            let usage = vk::ImageUsageFlags::SAMPLED | vk::ImageUsageFlags::TRANSFER_DST;
            let image = context.image(
                &format!("{name}.{role}"),
                COLOR_FORMAT,
                vk::Extent2D { width: 2, height: 1 },
                usage,
            )?;
            let staging =
                context.buffer_with("staging", Usage::TRANSFER_SRC, &[first, first + 1])?;
            context.run(|commands| commands.upload(&staging, &image))?;
            anyhow::Ok(image)
        };
        let view = |buffer: &Buffer| {
            let info = vk::BufferViewCreateInfo::default()
                .buffer(**buffer)
                .format(vk::Format::R32_UINT)
                .range(buffer.size);
            // SAFETY: the buffer is bound, and has texel usage.
            let view = unsafe { context.device.create_buffer_view(&info, None) }?;
            context.own(&format!("{}.view", buffer.name), view)
        };
        let texels = buffer("texels", Usage::UNIFORM_TEXEL_BUFFER, &[seed + 10, seed + 11])?;
        let stored_texels = buffer("stored-texels", Usage::STORAGE_TEXEL_BUFFER, &[0])?;
        Ok(Self {
            seed,
            uniforms: buffer("uniforms", Usage::UNIFORM_BUFFER, &[seed; 4])?,
            results: buffer("results", Usage::STORAGE_BUFFER, &[0; 4])?,
            views: [view(&texels)?, view(&stored_texels)?],
            texels,
            stored_texels,
            sampled: texture("sampled", seed + 20)?,
            combined: texture("combined", seed + 30)?,
            repeating: context
                .sampler(&format!("{name}.repeating"), vk::SamplerAddressMode::REPEAT)?,
            clamping: context
                .sampler(&format!("{name}.clamping"), vk::SamplerAddressMode::CLAMP_TO_EDGE)?,
            stored: context
                .target(&format!("{name}.stored"), vk::Extent2D { width: 1, height: 1 })?,
        })
    }

    pub fn descriptors(&self) -> [Descriptor; 8] {
        let no_sampler = vk::Sampler::null();
        [
            Descriptor::Buffer(Kind::UNIFORM_BUFFER, self.uniforms.info()),
            Descriptor::storage(&self.results),
            Descriptor::Texels(Kind::UNIFORM_TEXEL_BUFFER, *self.views[0]),
            Descriptor::Texels(Kind::STORAGE_TEXEL_BUFFER, *self.views[1]),
            Descriptor::Image(Kind::SAMPLED_IMAGE, self.sampled.info(no_sampler)),
            Descriptor::Image(
                Kind::SAMPLER,
                vk::DescriptorImageInfo::default().sampler(*self.repeating),
            ),
            Descriptor::Image(Kind::COMBINED_IMAGE_SAMPLER, self.combined.info(*self.clamping)),
            Descriptor::Image(Kind::STORAGE_IMAGE, self.stored.image.info(no_sampler)),
        ]
    }

    /// Runs the shader, once the descriptors are bound.
    pub fn dispatch(&self, commands: &Commands, pipeline: &Pipeline) {
        commands.discard(&self.stored.image);
        commands.dispatch(pipeline, &[], 1);
        commands.read_back(&self.stored);
    }

    pub fn check(&self) -> Result<()> {
        let actual = [&self.results, &self.stored_texels, &self.stored.pixels]
            .map(Buffer::read::<u32>)
            .concat();
        check_eq(
            &self.results.name,
            &actual,
            &[0, 11, 20, 31, 1, 2].map(|offset| self.seed + offset),
        )
    }
}
