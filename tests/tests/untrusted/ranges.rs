//! Offsets beyond an object, and arrays shorter than what the driver would read.

use ash::vk;
use vkpin_format::command::*;
use vkpin_format::{
    Digest, Fact, HostWrite, Look, LookNumber, Mark, MemoryRange, ObjectId, Output, Piece, Results,
    RunWriter, SharedWrite, Tag,
};
use vkpin_tests::{Depth, Driver};

use crate::script::{FRESH, Script, encode, handle, pointer};

const MEMORY: u64 = FRESH;
const BUFFER: u64 = FRESH + 1;
const SIZE: u64 = 1 << 16;

#[test]
fn writes_and_digests_stay_inside_their_allocation() {
    let script = Script::with_live_objects();
    let write = |offset| {
        let mut runs = RunWriter::default();
        runs.push(offset, &[7; 4]);
        script.event(&HostWrite { memory: ObjectId(MEMORY), encoded_runs: runs.as_bytes() })
    };
    write(SIZE - 4).is_accepted();
    write(SIZE - 3).is_refused("outside memory");
    write(u64::MAX - 4).is_refused("outside memory");

    let digest = |memory_offset, offset| {
        let pieces = vec![Piece { offset, size: 4, digest: Digest::of(&[0; 4]) }];
        let output =
            Output { object: ObjectId(BUFFER), memory: ObjectId(MEMORY), memory_offset, pieces };
        script.event(&Results { device: ObjectId(script.device()), outputs: vec![output] })
    };
    digest(SIZE - 8, 4).is_accepted();
    digest(SIZE - 8, 5).is_refused("outside memory");
    digest(u64::MAX, 1).is_refused("outside memory");
}

#[test]
fn looks_and_shared_writes_stay_inside_their_allocation() {
    let (script, memory) = (Script::with_live_objects(), ObjectId(MEMORY));
    for mark in [Mark::Addressed, Mark::Read] {
        let marked = |offset| {
            script.event(&Look::Marked { range: MemoryRange { memory, offset, size: 4 }, mark })
        };
        marked(SIZE - 4).is_accepted();
        marked(SIZE - 3).is_refused("outside memory");
        marked(u64::MAX - 1).is_refused("outside memory");
    }
    let write = |offset: u64| {
        let mut runs = RunWriter::default();
        runs.push(2 * offset, &[0, 0, 0, 0, 7, 7, 7, 7]);
        script.event(&SharedWrite { memory, encoded_runs: runs.as_bytes() })
    };
    write(SIZE - 4).is_accepted();
    write(SIZE - 3).is_refused("outside memory");
}

#[test]
fn a_look_stands_behind_a_batch_and_inside_its_memory() {
    let script = Script::captured(Driver::Lavapipe25, Depth::Full, "linked-list");
    let submission = script.position(QUEUE_SUBMIT);
    let planned = (0..submission).rfind(|&index| script.records[index].0 == Tag::LOOK).unwrap();
    let (queue, memory) =
        (ObjectId(script.made_by(GET_DEVICE_QUEUE)), ObjectId(script.made_by(ALLOCATE_MEMORY)));
    let with = |batches: &[u32], size| {
        let mut forged = script.clone();
        forged.records.truncate(planned);
        for (number, &batch) in (1..).map(LookNumber).zip(batches) {
            let whole = vec![MemoryRange { memory, offset: 0, size }];
            forged = forged.event(&Look::Planned {
                queue,
                batch,
                number,
                whole,
                possible: Vec::new(),
                through_pointers: false,
            });
        }
        forged.records.push(script.records[submission].clone());
        forged
    };
    with(&[0], 4).is_accepted();
    with(&[0], 1 << 40).is_refused("outside memory");
    with(&[1], 4).is_refused("a batch that has no work");
    with(&[0, 0], 4).is_refused("out of order");
}

#[test]
fn bindings_structures_and_queries_stay_inside_their_objects() {
    let script = Script::with_live_objects();
    let device = script.device();
    script.bind(BUFFER, MEMORY, SIZE - 4096).is_accepted();
    script.bind(BUFFER, MEMORY, SIZE - 2048).is_refused("beyond the end of memory");
    script.bind(BUFFER, MEMORY, u64::MAX - 2047).is_refused("beyond the end of memory");
    script.bind(BUFFER, MEMORY, 0).bind(BUFFER, MEMORY, 0).is_refused("bound already");

    let info = vk::AccelerationStructureCreateInfoKHR::default()
        .buffer(handle(BUFFER))
        .offset(256)
        .size(4096);
    (script.create(CREATE_ACCELERATION_STRUCTURE_KHR, device, &info, FRESH + 2))
        .is_refused("beyond the end of buffer");

    let info = vk::QueryPoolCreateInfo::default().query_count(4);
    let script = script.create(CREATE_QUERY_POOL, device, &info, FRESH + 2);
    script.call(RESET_QUERY_POOL, &[device, FRESH + 2, 1, 3]).is_accepted();
    for command in [RESET_QUERY_POOL, GET_QUERY_POOL_RESULTS] {
        script
            .call(command, &[device, FRESH + 2, u32::MAX.into(), 2])
            .is_refused("beyond its query pool");
    }
}

#[test]
fn a_structure_from_a_range_lies_inside_the_buffer_that_its_fact_names() {
    let script = Script::captured(Driver::Radv26, Depth::Default, "addresses ranges");
    let (command, device) = (CREATE_ACCELERATION_STRUCTURE2_KHR, ObjectId(script.device()));
    let buffer = ObjectId(script.made_by(CREATE_BUFFER));
    let with = |fact: Option<Fact>| {
        let mut body = script.first(command, |call| encode(command, call.arguments().words(), 0));
        fact.iter().for_each(|fact| fact.encode(&mut body));
        let mut script = script.clone();
        script.records.truncate(script.position(command));
        script.raw(command, body)
    };
    with(Some(Fact::Storage { buffer, offset: (1 << 20) - 4096 })).is_accepted();
    with(Some(Fact::Storage { buffer, offset: (1 << 20) - 4095 }))
        .is_refused("beyond the end of buffer");
    with(Some(Fact::Storage { buffer: device, offset: 0 })).is_refused("does not exist");
    with(None).is_refused("is missing");
}

#[test]
fn an_image_on_a_swapchain_s_memory_fits_it_and_is_bound_once() {
    let mut script = Script::captured(Driver::Radv26, Depth::Full, "api swapchain-images");
    let bind = script.position(BIND_IMAGE_MEMORY2);
    script.records.truncate(bind + 1);
    script.write().replay("").ok();
    let (tag, body) = script.records[bind].clone();
    script.raw(tag, body).write().replay("").exits(3).says("bound already, or does not fit");
}

#[test]
fn an_array_is_as_long_as_its_count() {
    let script = Script::with_live_objects();
    let mut body = encode(RESET_FENCES, &[script.device(), 3, pointer(&[1u64, 2, 3])], 0);
    body.pop();
    script.raw(RESET_FENCES, body).is_refused("shorter than its counts say");
    script.call(RESET_FENCES, &[script.device(), 3, 0]).is_refused("pFences is required but null");
}

/// The ids in these calls name nothing: their arrays are looked at first.
#[test]
fn an_array_is_as_long_as_any_other_count_that_the_driver_uses_for_it() {
    let script = Script::with_live_objects();
    let is_short = |command, arguments: &[u64], name: &str| {
        let cause = format!("{name} is shorter than the driver will read");
        script.call(command, arguments).write().replay("").exits(3).says(&cause);
    };
    is_short(UPDATE_DESCRIPTOR_SET_WITH_TEMPLATE, &[1, 1, 1], "pData");
    is_short(CMD_PUSH_DESCRIPTOR_SET_WITH_TEMPLATE_KHR, &[1, 1, 1, 0], "pData");
    is_short(FREE_COMMAND_BUFFERS, &[1, 1, 5, 0], "pCommandBuffers");
    is_short(FREE_DESCRIPTOR_SETS, &[1, 1, 5, 0], "pDescriptorSets");
    is_short(CMD_DRAW_MULTI_EXT, &[1, 5, 0], "pVertexInfo");
    is_short(CMD_DRAW_MULTI_INDEXED_EXT, &[1, 5, 0], "pIndexInfo");

    let range = vk::AccelerationStructureBuildRangeInfoKHR::default();
    let build =
        vk::AccelerationStructureBuildGeometryInfoKHR { geometry_count: 1, ..Default::default() };
    let arguments = [1, 1, pointer(&build), pointer(&&range)];
    is_short(CMD_BUILD_ACCELERATION_STRUCTURES_KHR, &arguments, "pGeometries");

    let mut block = vk::WriteDescriptorSetInlineUniformBlock::default().data(&[0; 4]);
    let write = vk::WriteDescriptorSet::default().descriptor_count(8).push_next(&mut block);
    for (descriptor_type, name) in [
        (vk::DescriptorType::INLINE_UNIFORM_BLOCK, "pData"),
        (vk::DescriptorType::ACCELERATION_STRUCTURE_KHR, "pAccelerationStructures"),
    ] {
        is_short(
            UPDATE_DESCRIPTOR_SETS,
            &[1, 1, pointer(&write.descriptor_type(descriptor_type))],
            name,
        );
    }

    let semaphores = [handle(1); 2];
    let submit = vk::SubmitInfo::default().signal_semaphores(&semaphores);
    let mut values = vk::TimelineSemaphoreSubmitInfo::default().signal_semaphore_values(&[1]);
    is_short(
        QUEUE_SUBMIT,
        &[1, 1, pointer(&submit.push_next(&mut values))],
        "pSignalSemaphoreValues",
    );
    let mut group = vk::DeviceGroupSubmitInfo::default();
    is_short(
        QUEUE_SUBMIT,
        &[1, 1, pointer(&submit.push_next(&mut group))],
        "VkDeviceGroupSubmitInfo",
    );

    let (bindings, flags) = ([Default::default(); 2], [Default::default()]);
    let mut flags = vk::DescriptorSetLayoutBindingFlagsCreateInfo::default().binding_flags(&flags);
    let layout =
        vk::DescriptorSetLayoutCreateInfo::default().bindings(&bindings).push_next(&mut flags);
    is_short(
        CREATE_DESCRIPTOR_SET_LAYOUT,
        &[1, pointer(&layout), 0, pointer(&FRESH)],
        "pBindingFlags",
    );

    let layouts = [handle(1); 2];
    let mut counts =
        vk::DescriptorSetVariableDescriptorCountAllocateInfo::default().descriptor_counts(&[1]);
    let sets =
        vk::DescriptorSetAllocateInfo::default().descriptor_pool(handle(1)).set_layouts(&layouts);
    let sets = sets.push_next(&mut counts);
    is_short(
        ALLOCATE_DESCRIPTOR_SETS,
        &[1, pointer(&sets), pointer(&[FRESH; 2])],
        "pDescriptorCounts",
    );

    let subpasses = [Default::default(); 2];
    let mut views = vk::RenderPassMultiviewCreateInfo::default().view_masks(&[1]);
    let pass = vk::RenderPassCreateInfo::default().subpasses(&subpasses).push_next(&mut views);
    is_short(CREATE_RENDER_PASS, &[1, pointer(&pass), 0, pointer(&FRESH)], "pViewMasks");

    let entries = [vk::SpecializationMapEntry { constant_id: 0, offset: 1, size: usize::MAX }];
    let constants = vk::SpecializationInfo::default().map_entries(&entries).data(&[0; 4]);
    let edited =
        script.edit(CREATE_COMPUTE_PIPELINES, |info: &mut vk::ComputePipelineCreateInfo| {
            info.stage.p_specialization_info = (&raw const constants).cast();
        });
    edited.is_refused("specialisation constants is shorter");
}

#[test]
fn a_swapchain_has_a_possible_size() {
    let script = Script::with_live_objects();
    let sized = |width, layers| {
        let extent = vk::Extent2D { width, height: 8 };
        let info =
            vk::SwapchainCreateInfoKHR::default().image_extent(extent).image_array_layers(layers);
        script.create(CREATE_SWAPCHAIN_KHR, script.device(), &info, FRESH + 2)
    };
    sized(8, 1).is_accepted();
    sized(8, 0).is_refused("zero or beyond the limit");
    sized(u32::MAX, 1).is_refused("zero or beyond the limit");
}
