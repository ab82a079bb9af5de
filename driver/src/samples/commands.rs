//! The commands that read or write one band of rows.

use ash::vk::{
    self, AccessFlags as Access, ImageAspectFlags as Aspect, ImageLayout as Layout,
    PipelineBindPoint as Point, PipelineStageFlags as Stage,
};

use super::draw::LAYOUT;
use super::pipelines::{LOCAL_SIZE, Pass, Pipelines, STAGES};
use super::rows::SampleRows;
use super::staging::{COPIED, Staging};
use crate::own_image::OwnImage;

/// A shader cannot output stencil. So the first draw zeroes it, and each other sets one bit.
const STENCIL_BITS: [i32; 9] = [0, 1, 2, 4, 8, 16, 32, 64, 128];
/// If several match, the last wins.
const CORRECTIONS: [i32; 3] = [-1, 1, 0];

/// Its unsafe methods need `commands` to be recording for a queue that can draw and compute, the pipelines and the
/// staging to be made for the rows, and those to be as [`SampleCopier`](super::SampleCopier) demands.
pub struct Recorder<'a> {
    pub device: &'a ash::Device,
    pub commands: vk::CommandBuffer,
    pub pipelines: &'a Pipelines,
    pub staging: &'a Staging,
    pub rows: &'a SampleRows,
}

impl Recorder<'_> {
    /// # Safety
    /// See the type. The pipelines are for reading.
    pub unsafe fn read(&self) {
        let Self { device, commands, pipelines, staging, rows } = *self;
        // SAFETY: by the caller's word.
        unsafe {
            self.begin();
            self.copy_in(rows.aspect);
            self.barrier(&[]);
            self.dispatch(pipelines.reader);
            if staging.corrections.is_some() {
                self.draw_samples(&CORRECTIONS);
                self.dispatch(pipelines.corrector);
            }
            device.cmd_update_buffer(commands, staging.buffer.handle(), staging.end(), &COPIED);
            self.barrier(&[]);
        }
    }

    /// # Safety
    /// See the type. The pipelines are for writing.
    pub unsafe fn write(&self, copies_both_aspects: bool) {
        let Self { device, commands, pipelines, staging, rows } = *self;
        let [(theirs, corner), (ours, _)] = self.places(rows.aspect);
        let region = (vk::ImageCopy::default().src_subresource(ours).dst_subresource(theirs))
            .dst_offset(corner)
            .extent(staging.extent.into());
        let (own, written) = (staging.image.handle(), Layout::TRANSFER_DST_OPTIMAL);
        // SAFETY: by the caller's word.
        unsafe {
            self.begin();
            if copies_both_aspects && pipelines.texel.aspects() != rows.aspect {
                self.copy_in_other_aspect();
            }
            self.draw_samples(if rows.aspect == Aspect::STENCIL { &STENCIL_BITS } else { &[0] });
            device.cmd_copy_image(commands, own, LAYOUT, rows.image, written, &[region]);
            self.barrier(&[]);
        }
    }

    /// Where the rows are in the application's image, and in ours.
    fn places(&self, aspect: Aspect) -> [(vk::ImageSubresourceLayers, vk::Offset3D); 2] {
        let first = vk::ImageSubresourceLayers::default().aspect_mask(aspect).layer_count(1);
        let corner = vk::Offset3D::default().y(self.rows.rows.start as i32);
        [(first.base_array_layer(self.rows.layer), corner), (first, Default::default())]
    }

    unsafe fn begin(&self) {
        let Self { pipelines, staging, .. } = *self;
        let first = |image: &OwnImage, aspects| {
            transition(image.handle(), aspects, 0, [Layout::UNDEFINED, LAYOUT])
        };
        let mut transitions = vec![first(&staging.image, pipelines.texel.aspects())];
        transitions.extend(staging.corrections.as_ref().map(|it| first(it, Aspect::COLOR)));
        // SAFETY: by the caller's word.
        unsafe { self.barrier(&transitions) }
    }

    /// Orders all earlier work before all later work and the host's reads.
    unsafe fn barrier(&self, transitions: &[vk::ImageMemoryBarrier]) {
        let Self { device, commands, .. } = *self;
        let all = [(vk::MemoryBarrier::default().src_access_mask(Access::MEMORY_WRITE))
            .dst_access_mask(Access::MEMORY_READ | Access::MEMORY_WRITE | Access::HOST_READ)];
        let (before, after) = (Stage::ALL_COMMANDS, Stage::ALL_COMMANDS | Stage::HOST);
        let flags = Default::default();
        // SAFETY: by the caller's word.
        unsafe {
            device.cmd_pipeline_barrier(commands, before, after, flags, &all, &[], transitions)
        }
    }

    unsafe fn copy_in(&self, aspect: Aspect) {
        let Self { device, commands, staging, rows, .. } = *self;
        let [(theirs, corner), (ours, _)] = self.places(aspect);
        let region = (vk::ImageCopy::default().src_subresource(theirs).dst_subresource(ours))
            .src_offset(corner)
            .extent(staging.extent.into());
        let (own, read) = (staging.image.handle(), Layout::TRANSFER_SRC_OPTIMAL);
        // SAFETY: by the caller's word.
        unsafe { device.cmd_copy_image(commands, rows.image, read, own, LAYOUT, &[region]) }
    }

    /// So that a driver that copies too much puts back what was there.
    unsafe fn copy_in_other_aspect(&self) {
        let (rows, both) = (self.rows, self.pipelines.texel.aspects());
        let [written, read] = [Layout::TRANSFER_DST_OPTIMAL, Layout::TRANSFER_SRC_OPTIMAL];
        // SAFETY: by the caller's word.
        unsafe {
            self.barrier(&[transition(rows.image, both, rows.layer, [written, read])]);
            self.copy_in(both & !rows.aspect);
            self.barrier(&[transition(rows.image, both, rows.layer, [read, written])]);
        }
    }

    unsafe fn bind(&self, point: Point, pipeline: vk::Pipeline) {
        let Self { device, commands, pipelines, staging, .. } = *self;
        let sets = [staging.set];
        // SAFETY: by the caller's word.
        unsafe {
            device.cmd_bind_pipeline(commands, point, pipeline);
            device.cmd_bind_descriptor_sets(commands, point, pipelines.layout, 0, &sets, &[]);
        }
    }

    unsafe fn push(&self, drawn_sample: u32, operand: i32) {
        let Self { device, commands, pipelines, staging, .. } = *self;
        let texel = pipelines.texel;
        let pass: Pass = [
            staging.extent.width,
            staging.extent.height,
            texel.samples.as_raw(),
            texel.component_count,
            texel.component_bytes * 8,
            texel.unorm_bits(),
            drawn_sample,
            operand as u32,
        ];
        let bytes = bytemuck::bytes_of(&pass);
        // SAFETY: by the caller's word.
        unsafe { device.cmd_push_constants(commands, pipelines.layout, STAGES, 0, bytes) }
    }

    /// One invocation for each word of the rows.
    unsafe fn dispatch(&self, pipeline: vk::Pipeline) {
        let groups = (self.staging.end() as u32 / 4).div_ceil(LOCAL_SIZE);
        // SAFETY: by the caller's word.
        unsafe {
            self.bind(Point::COMPUTE, pipeline);
            self.push(0, 0);
            self.device.cmd_dispatch(self.commands, groups, 1, 1);
            self.barrier(&[]);
        }
    }

    /// One draw for each sample and operand.
    unsafe fn draw_samples(&self, operands: &[i32]) {
        let Self { device, commands, pipelines, staging, .. } = *self;
        let zeroes = [vk::ClearValue::default(); 2];
        let begin = (vk::RenderPassBeginInfo::default().render_pass(pipelines.render_pass))
            .framebuffer(staging.framebuffer)
            .clear_values(&zeroes)
            .render_area(staging.extent.into());
        let viewport = (vk::Viewport::default().max_depth(1.0))
            .width(staging.extent.width as f32)
            .height(staging.extent.height as f32);
        let faces = vk::StencilFaceFlags::FRONT_AND_BACK;
        // SAFETY: by the caller's word.
        unsafe {
            device.cmd_begin_render_pass(commands, &begin, vk::SubpassContents::INLINE);
            device.cmd_set_viewport(commands, 0, &[viewport]);
            device.cmd_set_scissor(commands, 0, &[begin.render_area]);
            for (sample, &pipeline) in (0..).zip(&pipelines.draws) {
                self.bind(Point::GRAPHICS, pipeline);
                for &operand in operands {
                    // Only a draw of stencil heeds these.
                    let mask = if operand == 0 { 0xff } else { operand as u32 };
                    device.cmd_set_stencil_write_mask(commands, faces, mask);
                    device.cmd_set_stencil_reference(commands, faces, operand as u32);
                    self.push(sample, operand);
                    device.cmd_draw(commands, 3, 1, 0, 0);
                }
            }
            device.cmd_end_render_pass(commands);
            self.barrier(&[]);
        }
    }
}

fn transition(
    image: vk::Image,
    aspects: Aspect,
    layer: u32,
    [from, to]: [Layout; 2],
) -> vk::ImageMemoryBarrier<'static> {
    let range = (vk::ImageSubresourceRange::default().level_count(1).layer_count(1))
        .aspect_mask(aspects)
        .base_array_layer(layer);
    (vk::ImageMemoryBarrier::default().image(image).subresource_range(range))
        .src_queue_family_index(vk::QUEUE_FAMILY_IGNORED)
        .dst_queue_family_index(vk::QUEUE_FAMILY_IGNORED)
        .src_access_mask(Access::MEMORY_WRITE)
        .dst_access_mask(Access::MEMORY_READ | Access::MEMORY_WRITE)
        .old_layout(from)
        .new_layout(to)
}
