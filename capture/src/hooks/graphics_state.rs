//! Graphics pipelines. Which of their pointers Vulkan ignores depends on much else, and an ignored one
//! may be garbage, so they are recorded from a copy in which those are null.

use std::ptr::null;

use ash::vk::{
    self, DynamicState as Dynamic, GraphicsPipelineLibraryFlagsEXT as Part, Handle,
    ShaderStageFlags as Stage,
};
use vkpin_format::command::CREATE_RENDER_PASS;
use vkpin_layer::{Chain, slice};

use super::Work;
use super::pipelines::pipeline_flags;
use crate::Intercepted;

/// The kinds of attachment that a subpass uses.
#[derive(Clone, Copy, Default)]
pub struct Attachments {
    colour: bool,
    depth_or_stencil: bool,
}

/// The same for both versions of the create-info.
macro_rules! subpasses {
    ($info:expr) => {
        slice($info.p_subpasses, $info.subpass_count)
            .iter()
            .map(|subpass| Attachments {
                colour: slice(subpass.p_color_attachments, subpass.color_attachment_count)
                    .iter()
                    .any(|it| it.attachment != vk::ATTACHMENT_UNUSED),
                depth_or_stencil: subpass
                    .p_depth_stencil_attachment
                    .as_ref()
                    .is_some_and(|it| it.attachment != vk::ATTACHMENT_UNUSED),
            })
            .collect()
    };
}

pub fn create_render_pass(work: &Work, call: &mut Intercepted) {
    if call.forward_and_record() {
        // SAFETY: the command's signature, and the application's arrays are valid.
        unsafe {
            let subpasses = match call.command() {
                CREATE_RENDER_PASS => subpasses!(call.pointee::<vk::RenderPassCreateInfo>(1)),
                _ => subpasses!(call.pointee::<vk::RenderPassCreateInfo2>(1)),
            };
            work.render_passes.write().insert(*call.pointee(3), subpasses);
        }
    }
}

/// The edited copies that one create-info points to.
struct Copies<'a> {
    chain: Chain<'a>,
    viewport: vk::PipelineViewportStateCreateInfo<'a>,
    multisample: vk::PipelineMultisampleStateCreateInfo<'a>,
    blend: vk::PipelineColorBlendStateCreateInfo<'a>,
}

fn keep_if<T>(pointer: &mut *const T, is_read: bool) {
    if !is_read {
        *pointer = null();
    }
}

/// Points `pointer`, unless it is null, to an edited copy in `room`.
///
/// # Safety
/// It is null or valid.
unsafe fn edit_copy<T: Copy>(pointer: &mut *const T, room: &mut T, edit: impl FnOnce(&mut T)) {
    // SAFETY: by the caller's word.
    if let Some(&original) = unsafe { pointer.as_ref() } {
        *room = original;
        edit(room);
        *pointer = room;
    }
}

/// The parts of the pipeline's state that this create-info gives.
fn parts(info: &vk::GraphicsPipelineCreateInfo, chain: &Chain) -> Part {
    let links_libraries =
        chain.find::<vk::PipelineLibraryCreateInfoKHR>().is_some_and(|it| it.library_count > 0);
    match chain.find::<vk::GraphicsPipelineLibraryCreateInfoEXT>() {
        Some(library) => library.flags,
        None if links_libraries
            || pipeline_flags(info.flags, chain).contains(vk::PipelineCreateFlags::LIBRARY_KHR) =>
        {
            Part::empty()
        }
        None => {
            Part::VERTEX_INPUT_INTERFACE
                | Part::PRE_RASTERIZATION_SHADERS
                | Part::FRAGMENT_SHADER
                | Part::FRAGMENT_OUTPUT_INTERFACE
        }
    }
}

/// # Safety
/// `info` is a valid create-info, and `copies` holds its chain.
unsafe fn clear_ignored<'a>(
    work: &Work,
    info: &mut vk::GraphicsPipelineCreateInfo<'a>,
    copies: &mut Copies<'a>,
) {
    let parts = parts(info, &copies.chain);
    let has_geometry = parts.contains(Part::PRE_RASTERIZATION_SHADERS);
    if !has_geometry && !parts.contains(Part::FRAGMENT_SHADER) {
        info.stage_count = 0;
    }
    keep_if(&mut info.p_rasterization_state, has_geometry);
    // SAFETY: these three are read in every case that is left.
    let (stages, dynamic, rasterization) = unsafe {
        let dynamic = info
            .p_dynamic_state
            .as_ref()
            .map_or(&[][..], |it| slice(it.p_dynamic_states, it.dynamic_state_count));
        (slice(info.p_stages, info.stage_count), dynamic, info.p_rasterization_state.as_ref())
    };
    let has_stage = |wanted| stages.iter().any(|stage| stage.stage == wanted);
    let is_dynamic = |state| dynamic.contains(&state);
    let rasterizes = is_dynamic(Dynamic::RASTERIZER_DISCARD_ENABLE)
        || rasterization.is_none_or(|it| it.rasterizer_discard_enable == 0);
    let has_input = parts.contains(Part::VERTEX_INPUT_INTERFACE) && !has_stage(Stage::MESH_EXT);
    let has_fragments = parts.contains(Part::FRAGMENT_SHADER) && rasterizes;
    let has_output = parts.contains(Part::FRAGMENT_OUTPUT_INTERFACE) && rasterizes;

    let attachments = if info.render_pass.is_null() || parts == Part::VERTEX_INPUT_INTERFACE {
        let rendering =
            copies.chain.find::<vk::PipelineRenderingCreateInfo>().copied().unwrap_or_default();
        let formats = [rendering.depth_attachment_format, rendering.stencil_attachment_format];
        // A fragment shader library does not know its attachments yet, so it always has this state.
        Attachments {
            colour: rendering.color_attachment_count > 0,
            depth_or_stencil: !has_output || formats != [vk::Format::UNDEFINED; 2],
        }
    } else {
        copies.chain.remove_type(vk::StructureType::PIPELINE_RENDERING_CREATE_INFO);
        let render_passes = work.render_passes.read();
        render_passes
            .get(&info.render_pass)
            .and_then(|subpasses| subpasses.get(info.subpass as usize))
            .copied()
            .unwrap_or_default()
    };
    if !parts.contains(Part::FRAGMENT_OUTPUT_INTERFACE)
        && let Some(rendering) = copies.chain.find_mut::<vk::PipelineRenderingCreateInfo>()
    {
        rendering.color_attachment_count = 0;
    }
    if is_dynamic(Dynamic::DISCARD_RECTANGLE_EXT)
        && let Some(discard) =
            copies.chain.find_mut::<vk::PipelineDiscardRectangleStateCreateInfoEXT>()
    {
        discard.p_discard_rectangles = null();
    }
    info.p_next = copies.chain.head();

    keep_if(&mut info.p_vertex_input_state, has_input && !is_dynamic(Dynamic::VERTEX_INPUT_EXT));
    keep_if(&mut info.p_input_assembly_state, has_input);
    keep_if(&mut info.p_tessellation_state, has_geometry && has_stage(Stage::TESSELLATION_CONTROL));
    keep_if(&mut info.p_viewport_state, has_geometry && rasterizes);
    keep_if(&mut info.p_multisample_state, has_fragments || has_output);
    keep_if(&mut info.p_depth_stencil_state, has_fragments && attachments.depth_or_stencil);
    keep_if(&mut info.p_color_blend_state, has_output && attachments.colour);
    // SAFETY: each of these is now null or valid.
    unsafe {
        edit_copy(&mut info.p_viewport_state, &mut copies.viewport, |state| {
            keep_if(
                &mut state.p_viewports,
                !is_dynamic(Dynamic::VIEWPORT) && !is_dynamic(Dynamic::VIEWPORT_WITH_COUNT),
            );
            keep_if(
                &mut state.p_scissors,
                !is_dynamic(Dynamic::SCISSOR) && !is_dynamic(Dynamic::SCISSOR_WITH_COUNT),
            );
        });
        edit_copy(&mut info.p_multisample_state, &mut copies.multisample, |state| {
            keep_if(&mut state.p_sample_mask, !is_dynamic(Dynamic::SAMPLE_MASK_EXT));
        });
        edit_copy(&mut info.p_color_blend_state, &mut copies.blend, |state| {
            let blending = [
                Dynamic::COLOR_BLEND_ENABLE_EXT,
                Dynamic::COLOR_BLEND_EQUATION_EXT,
                Dynamic::COLOR_WRITE_MASK_EXT,
            ];
            keep_if(&mut state.p_attachments, !blending.into_iter().all(is_dynamic));
        });
    }
}

pub fn create_pipelines(work: &Work, call: &mut Intercepted) {
    call.forward();
    // SAFETY: the command's signature; the copies stay where they are until the call is recorded.
    unsafe {
        let mut infos = call.array::<vk::GraphicsPipelineCreateInfo>(3).to_vec();
        let room = |info: &vk::GraphicsPipelineCreateInfo| {
            let (viewport, multisample, blend) = Default::default();
            Copies { chain: Chain::new(info.p_next), viewport, multisample, blend }
        };
        let mut copies: Vec<_> = infos.iter().map(room).collect();
        infos
            .iter_mut()
            .zip(&mut copies)
            .for_each(|(info, copies)| clear_ignored(work, info, copies));
        call.replace(3, infos.as_ptr());
        call.record();
    }
}
