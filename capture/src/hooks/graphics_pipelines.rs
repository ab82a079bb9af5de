//! Graphics pipelines. Which of their pointers Vulkan ignores depends on much else, and an ignored one
//! may be garbage, so they are recorded from a copy in which those are null.

use std::ptr::null;

use vkpin_bindings::vk::{
    self, DynamicState as Dynamic, GraphicsPipelineLibraryFlagsEXT as Part, Handle,
    ShaderStageFlags as Stage,
};
use vkpin_vulkan::parameters::CreateGraphicsPipelines;
use vkpin_vulkan::{Args, Arguments, Batch, Chain, Edit, Valid, pipeline_flags};

use crate::call::Intercepted;
use crate::device::Device;
use crate::full_depth::{Attachments, FullDepth};

type Info<'a> = vk::GraphicsPipelineCreateInfo<'a>;

/// The edited copies that one create-info points to.
#[derive(Default)]
struct Copies<'a> {
    viewport: vk::PipelineViewportStateCreateInfo<'a>,
    /// Holds the chain of `viewport`.
    viewport_edit: Option<Edit<'a, vk::PipelineViewportStateCreateInfo<'a>>>,
    multisample: vk::PipelineMultisampleStateCreateInfo<'a>,
    blend: vk::PipelineColorBlendStateCreateInfo<'a>,
}

fn keep_if<T>(pointer: &mut *const T, is_read: bool) {
    if !is_read {
        *pointer = null();
    }
}

/// The parts of the pipeline's state that this create-info gives.
fn parts(info: &Valid<Info>) -> Part {
    let links_libraries =
        info.chained::<vk::PipelineLibraryCreateInfoKHR>().is_some_and(|it| it.library_count > 0);
    let is_library =
        pipeline_flags(info, info.flags).contains(vk::PipelineCreateFlags::LIBRARY_KHR);
    match info.chained::<vk::GraphicsPipelineLibraryCreateInfoEXT>() {
        Some(library) => library.flags,
        None if links_libraries || is_library => Part::empty(),
        None => {
            Part::VERTEX_INPUT_INTERFACE
                | Part::PRE_RASTERIZATION_SHADERS
                | Part::FRAGMENT_SHADER
                | Part::FRAGMENT_OUTPUT_INTERFACE
        }
    }
}

fn clear_dynamic_viewport_arrays(chain: &mut Chain, is_dynamic: impl Fn(Dynamic) -> bool) {
    if is_dynamic(Dynamic::VIEWPORT_W_SCALING_NV) {
        let state = chain.find_mut::<vk::PipelineViewportWScalingStateCreateInfoNV>();
        state.into_iter().for_each(|mut it| it.clear_viewport_w_scalings());
    }
    if is_dynamic(Dynamic::EXCLUSIVE_SCISSOR_NV) {
        let state = chain.find_mut::<vk::PipelineViewportExclusiveScissorStateCreateInfoNV>();
        state.into_iter().for_each(|mut it| it.clear_exclusive_scissors());
    }
    if is_dynamic(Dynamic::VIEWPORT_SHADING_RATE_PALETTE_NV) {
        let state = chain.find_mut::<vk::PipelineViewportShadingRateImageStateCreateInfoNV>();
        state.into_iter().for_each(|mut it| it.clear_shading_rate_palettes());
    }
}

/// Follows a pointer of `given` only once it is known that Vulkan reads it.
fn without_ignored<'a>(
    full: &FullDepth,
    given: &'a Valid<Info<'a>>,
    copies: &'a mut Copies<'a>,
) -> Edit<'a, Info<'a>> {
    let parts = parts(given);
    let has_geometry = parts.contains(Part::PRE_RASTERIZATION_SHADERS);
    let has_stages = has_geometry || parts.contains(Part::FRAGMENT_SHADER);
    let has_stage = |wanted| has_stages && given.stages().iter().any(|stage| stage.stage == wanted);
    let is_dynamic =
        |state| given.dynamic_state().is_some_and(|it| it.dynamic_states().contains(&state));
    let rasterizes = !has_geometry
        || is_dynamic(Dynamic::RASTERIZER_DISCARD_ENABLE)
        || given.rasterization_state().is_none_or(|it| it.rasterizer_discard_enable == 0);
    let has_input = parts.contains(Part::VERTEX_INPUT_INTERFACE) && !has_stage(Stage::MESH_EXT);
    let has_fragments = parts.contains(Part::FRAGMENT_SHADER) && rasterizes;
    let has_output = parts.contains(Part::FRAGMENT_OUTPUT_INTERFACE) && rasterizes;

    let mut edit = Edit::new(given);
    let attachments = if given.render_pass.is_null() || parts == Part::VERTEX_INPUT_INTERFACE {
        let rendering =
            given.chained::<vk::PipelineRenderingCreateInfo>().map(|it| **it).unwrap_or_default();
        let formats = [rendering.depth_attachment_format, rendering.stencil_attachment_format];
        // A fragment shader library does not know its attachments yet, so it always has this state.
        Attachments {
            color: rendering.color_attachment_count > 0,
            depth_or_stencil: !has_output || formats != [vk::Format::UNDEFINED; 2],
        }
    } else {
        edit.chain.remove_type(vk::StructureType::PIPELINE_RENDERING_CREATE_INFO);
        let render_passes = full.render_passes.read();
        let subpasses = render_passes.get(&given.render_pass);
        subpasses
            .and_then(|subpasses| subpasses.get(given.subpass as usize))
            .copied()
            .unwrap_or_default()
    };
    if !parts.contains(Part::FRAGMENT_OUTPUT_INTERFACE)
        && let Some(rendering) = edit.chain.find_mut::<vk::PipelineRenderingCreateInfo>()
    {
        // SAFETY: an empty array is valid.
        unsafe { rendering.unguarded() }.color_attachment_count = 0;
    }
    if !(parts.contains(Part::FRAGMENT_OUTPUT_INTERFACE) && given.render_pass.is_null())
        && let Some(mut resolve) = edit.chain.find_mut::<vk::CustomResolveCreateInfoEXT>()
    {
        resolve.clear_color_attachment_formats();
    }
    if is_dynamic(Dynamic::DISCARD_RECTANGLE_EXT)
        && let Some(mut discard) =
            edit.chain.find_mut::<vk::PipelineDiscardRectangleStateCreateInfoEXT>()
    {
        discard.clear_discard_rectangles();
    }

    // SAFETY: a pointer only becomes null, or leads to a copy in `copies`, which the edit borrows.
    let info = unsafe { edit.members().unguarded() };
    if !has_stages {
        info.stage_count = 0;
    }
    keep_if(&mut info.p_rasterization_state, has_geometry);
    keep_if(&mut info.p_vertex_input_state, has_input && !is_dynamic(Dynamic::VERTEX_INPUT_EXT));
    keep_if(&mut info.p_input_assembly_state, has_input);
    keep_if(&mut info.p_tessellation_state, has_geometry && has_stage(Stage::TESSELLATION_CONTROL));
    keep_if(&mut info.p_depth_stencil_state, has_fragments && attachments.depth_or_stencil);
    (info.p_viewport_state, info.p_multisample_state, info.p_color_blend_state) =
        (null(), null(), null());
    if has_geometry
        && rasterizes
        && let Some(state) = given.viewport_state()
    {
        let viewport = copies.viewport_edit.insert(Edit::new(state));
        clear_dynamic_viewport_arrays(&mut viewport.chain, is_dynamic);
        copies.viewport = **viewport.finish();
        let are_static = |states: [_; 2]| !states.into_iter().any(is_dynamic);
        keep_if(
            &mut copies.viewport.p_viewports,
            are_static([Dynamic::VIEWPORT, Dynamic::VIEWPORT_WITH_COUNT]),
        );
        keep_if(
            &mut copies.viewport.p_scissors,
            are_static([Dynamic::SCISSOR, Dynamic::SCISSOR_WITH_COUNT]),
        );
        info.p_viewport_state = &copies.viewport;
    }
    if (has_fragments || has_output)
        && let Some(state) = given.multisample_state()
    {
        copies.multisample = **state;
        keep_if(&mut copies.multisample.p_sample_mask, !is_dynamic(Dynamic::SAMPLE_MASK_EXT));
        info.p_multisample_state = &copies.multisample;
    }
    if has_output
        && attachments.color
        && let Some(state) = given.color_blend_state()
    {
        let blending = [
            Dynamic::COLOR_BLEND_ENABLE_EXT,
            Dynamic::COLOR_BLEND_EQUATION_EXT,
            Dynamic::COLOR_WRITE_MASK_EXT,
        ];
        copies.blend = **state;
        keep_if(&mut copies.blend.p_attachments, !blending.into_iter().all(is_dynamic));
        info.p_color_blend_state = &copies.blend;
    }
    edit
}

pub fn create(
    _: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<CreateGraphicsPipelines>,
) {
    call.forward(args);
    let mut copies: Vec<_> = args.create_infos().iter().map(|_| Copies::default()).collect();
    let infos = args.create_infos().iter().zip(&mut copies);
    let mut edits: Vec<_> =
        infos.map(|(info, copies)| without_ignored(full, info, copies)).collect();
    let infos = Batch::of(&mut edits);
    let args = args.with_create_infos(&infos);
    call.record(args);
    full.follow(call, args.untyped());
}
