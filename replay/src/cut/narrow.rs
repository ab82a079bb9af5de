//! Takes apart the calls that deal with several objects, so that one of those keeps none of the others in a cut.

use std::ptr::{from_ref, null};

use ash::vk::{self, Handle};
use vkpin_format::command::*;
use vkpin_format::{Call, Fact, ObjectId};
use vkpin_vulkan::parameters as p;

use super::kept::Kept;

/// The encoder only reads an output.
fn output<H>(handle: &H) -> *mut H {
    from_ref(handle).cast_mut()
}

/// A replay derives no pipeline from another, so the base is left out.
macro_rules! pipelines {
    ($call:ident, $place:ident, $command:ident) => {{
        let args = $call.args::<p::$command>();
        let mut groups = $call.facts().iter().filter(|fact| matches!(fact, Fact::Groups(_)));
        let each = args.create_infos().iter().zip(args.pipelines()).filter_map(|(info, pipeline)| {
            let (groups, info) = (groups.next(), info.base_pipeline_handle(vk::Pipeline::null()));
            let (p_create_infos, p_pipelines) = (from_ref(&info).cast(), output(&pipeline));
            let one = p::$command { create_info_count: 1, p_create_infos, p_pipelines, ..args.raw() };
            // SAFETY: these are the decoded arguments, narrowed to one create-info and one output.
            (!pipeline.is_null()).then(|| (ObjectId::of(pipeline), unsafe { Kept::new($place, one, groups) }))
        });
        each.collect()
    }};
}

/// The planes of an image are bound together. One that is bound to a swapchain has no requirements.
macro_rules! bindings {
    ($call:ident, $place:ident, $command:ident, $resource:ident) => {{
        let args = $call.args::<p::$command>();
        let mut facts = $call.facts().iter().filter(|fact| matches!(fact, Fact::Requirements(_)));
        let each =
            args.bind_infos().chunk_by(|one, next| one.$resource == next.$resource).map(|infos| {
                let own =
                    facts.by_ref().take(infos.iter().filter(|it| !it.memory.is_null()).count());
                let (bind_info_count, p_bind_infos) = (infos.len() as u32, infos.as_ptr().cast());
                let some = p::$command { bind_info_count, p_bind_infos, ..args.raw() };
                // SAFETY: these are the decoded arguments, narrowed to some of their bindings.
                (ObjectId::of(infos[0].$resource), unsafe { Kept::new($place, some, own) })
            });
        each.collect()
    }};
}

/// For a call that makes or binds objects in a batch: each object, with a call for it alone.
pub fn by_object(number: u64, call: &Call) -> Option<Vec<(ObjectId, Kept)>> {
    let place = (number, call.spelling());
    Some(match call.command() {
        CREATE_GRAPHICS_PIPELINES => pipelines!(call, place, CreateGraphicsPipelines),
        CREATE_COMPUTE_PIPELINES => pipelines!(call, place, CreateComputePipelines),
        CREATE_RAY_TRACING_PIPELINES_KHR => pipelines!(call, place, CreateRayTracingPipelinesKHR),
        BIND_BUFFER_MEMORY2 => bindings!(call, place, BindBufferMemory2, buffer),
        BIND_IMAGE_MEMORY2 => bindings!(call, place, BindImageMemory2, image),
        ALLOCATE_COMMAND_BUFFERS => command_buffers(number, call),
        ALLOCATE_DESCRIPTOR_SETS => descriptor_sets(number, call),
        CREATE_SWAPCHAIN_KHR => {
            let args = call.args::<p::CreateSwapchainKHR>();
            let info = args.create_info().old_swapchain(vk::SwapchainKHR::null());
            let first =
                p::CreateSwapchainKHR { p_create_info: from_ref(&info).cast(), ..args.raw() };
            // SAFETY: these are the decoded arguments, with a copy of their create-info.
            vec![(args.swapchain(), unsafe { Kept::new(place, first, call.facts()) })]
        }
        _ => return None,
    })
}

fn command_buffers(number: u64, call: &Call) -> Vec<(ObjectId, Kept)> {
    let args = call.args::<p::AllocateCommandBuffers>();
    let info = args.allocate_info().command_buffer_count(1);
    let each = args.command_buffers().into_iter().map(|it| {
        let (p_allocate_info, p_command_buffers) = (from_ref(&info).cast(), output(&it));
        let one = p::AllocateCommandBuffers { p_allocate_info, p_command_buffers, ..args.raw() };
        // SAFETY: these are the decoded arguments, narrowed to one output.
        (ObjectId::of(it), unsafe { Kept::new((number, call.spelling()), one, []) })
    });
    each.collect()
}

fn descriptor_sets(number: u64, call: &Call) -> Vec<(ObjectId, Kept)> {
    type Counts<'a> = vk::DescriptorSetVariableDescriptorCountAllocateInfo<'a>;
    let args = call.args::<p::AllocateDescriptorSets>();
    let given = args.allocate_info();
    let counts = given.chained::<Counts>().map_or(&[][..], |it| it.descriptor_counts());
    let each = args.descriptor_sets().into_iter().zip(given.set_layouts().chunks(1)).enumerate();
    let each = each.map(|(index, (set, layout))| {
        let count = counts.get(index..=index).map(|it| Counts::default().descriptor_counts(it));
        let mut info = vk::DescriptorSetAllocateInfo::default()
            .descriptor_pool(given.descriptor_pool)
            .set_layouts(layout);
        info.p_next = count.as_ref().map_or(null(), |it| from_ref(it).cast());
        let (p_allocate_info, p_descriptor_sets) = (from_ref(&info).cast(), output(&set));
        let one = p::AllocateDescriptorSets { p_allocate_info, p_descriptor_sets, ..args.raw() };
        // SAFETY: these are the decoded arguments, narrowed to one layout, its count and one output.
        (ObjectId::of(set), unsafe { Kept::new((number, call.spelling()), one, []) })
    });
    each.collect()
}

macro_rules! execution_set_writes {
    ($call:ident, $number:ident, $command:ident) => {{
        let args = $call.args::<p::$command>();
        let each = args.execution_set_writes().iter().map(|write| {
            let p_execution_set_writes = from_ref(write).cast();
            let one =
                p::$command { execution_set_write_count: 1, p_execution_set_writes, ..args.raw() };
            // SAFETY: these are the decoded arguments, narrowed to one write.
            (write.index, unsafe { Kept::new(($number, $call.spelling()), one, []) })
        });
        each.collect()
    }};
}

/// For an update of an indirect execution set: each index, with a call for it alone.
pub fn by_index(number: u64, call: &Call) -> Vec<(u32, Kept)> {
    match call.command() {
        UPDATE_INDIRECT_EXECUTION_SET_PIPELINE_EXT => {
            execution_set_writes!(call, number, UpdateIndirectExecutionSetPipelineEXT)
        }
        _ => execution_set_writes!(call, number, UpdateIndirectExecutionSetShaderEXT),
    }
}
