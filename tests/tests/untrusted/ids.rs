//! Ids that name nothing, or the wrong thing.

use ash::vk;
use vkpin_format::command::*;
use vkpin_format::{HostWrite, ObjectId, Output, Results};
use vkpin_tests::{Depth, Driver};

use crate::script::{FRESH, Script, encode, handle, pointer};

const MEMORY: u64 = FRESH;
const BUFFER: u64 = FRESH + 1;
const OTHER: u64 = FRESH + 2;

fn gone(kind: &str, id: u64) -> String {
    format!("{kind} {id} does not exist")
}

#[test]
fn unknown_dead_and_mistyped_ids_are_refused() {
    let script = Script::with_live_objects();
    let device = script.device();
    script.bind(BUFFER, MEMORY, 0).is_accepted();
    script.bind(BUFFER, OTHER, 0).is_refused(&gone("memory", OTHER));
    script.bind(BUFFER, BUFFER, 0).is_refused(&gone("memory", BUFFER));
    script.create_buffer(MEMORY, OTHER).is_refused(&gone("device", MEMORY));
    script.call(CMD_DISPATCH, &[BUFFER, 1, 1, 1]).is_refused(&gone("command-buffer", BUFFER));

    let freed = script.call(FREE_MEMORY, &[device, MEMORY]);
    freed.bind(BUFFER, MEMORY, 0).is_refused(&gone("memory", MEMORY));
    freed.call(FREE_MEMORY, &[device, MEMORY]).is_refused(&gone("memory", MEMORY));
    let write = HostWrite { memory: ObjectId(MEMORY), encoded_runs: &[0, 1, 7] };
    freed.event(&write).is_refused(&gone("memory", MEMORY));
}

#[test]
fn objects_end_with_their_pool_and_their_device() {
    let script = Script::with_live_objects();
    let device = script.device();
    let info = vk::CommandBufferAllocateInfo::default()
        .command_pool(handle(OTHER))
        .command_buffer_count(1);
    let script = script
        .create(CREATE_COMMAND_POOL, device, &vk::CommandPoolCreateInfo::default(), OTHER)
        .call(ALLOCATE_COMMAND_BUFFERS, &[device, pointer(&info), pointer(&(OTHER + 1))]);
    let begin_info = vk::CommandBufferBeginInfo::default();
    let begin = [OTHER + 1, pointer(&begin_info)];
    script.call(BEGIN_COMMAND_BUFFER, &begin).is_accepted();
    (script.call(DESTROY_COMMAND_POOL, &[device, OTHER]).call(BEGIN_COMMAND_BUFFER, &begin))
        .is_refused(&gone("command-buffer", OTHER + 1));
    script
        .call(FREE_COMMAND_BUFFERS, &[device, OTHER, 2, pointer(&[OTHER + 1; 2])])
        .is_refused("freed twice");
    script.call(DESTROY_DEVICE, &[device]).bind(BUFFER, MEMORY, 0).is_refused("does not exist");
}

#[test]
fn objects_of_another_device_are_refused() {
    let script = Script::with_live_objects().create_device(OTHER).allocate(OTHER, OTHER + 1);
    script.is_accepted();
    script.bind(BUFFER, OTHER + 1, 0).is_refused("belongs to another device");
    let (object, memory) = (ObjectId(BUFFER), ObjectId(MEMORY));
    let outputs = vec![Output { object, memory, memory_offset: 0, pieces: Vec::new() }];
    script
        .event(&Results { device: ObjectId(OTHER), outputs })
        .is_refused("belongs to another device");
}

#[test]
fn a_new_object_needs_an_id_of_its_own() {
    let script = Script::with_live_objects();
    let device = script.device();
    script.create_buffer(device, MEMORY).is_refused("is in use");
    script.create_device(device).is_refused("is in use");
    script.allocate(device, 0).is_refused("makes no object");
    // A result that is no error, and no pointer to put the buffer in.
    let info = vk::BufferCreateInfo::default().size(4);
    let body = encode(CREATE_BUFFER, &[device, pointer(&info)], 1);
    script.raw(CREATE_BUFFER, body).is_refused("makes no object");
}

#[test]
fn no_address_is_asked_of_a_buffer_without_memory() {
    let script = Script::with_live_objects();
    let info = vk::BufferDeviceAddressInfo::default().buffer(handle(BUFFER));
    let (device, ask) = (script.device(), [script.device(), pointer(&info)]);
    script.call(GET_BUFFER_DEVICE_ADDRESS, &ask).is_refused("has no memory");
    let freed = script.bind(BUFFER, MEMORY, 0).call(FREE_MEMORY, &[device, MEMORY]);
    freed.call(GET_BUFFER_DEVICE_ADDRESS, &ask).is_refused("has no memory");
    freed
        .allocate(device, MEMORY)
        .call(GET_BUFFER_DEVICE_ADDRESS, &ask)
        .is_refused("has no memory");
}

#[test]
fn a_handle_in_a_chain_is_not_taken_for_the_buffer() {
    let script = Script::captured(Driver::Radv, Depth::Default, "addresses plain");
    let stray = vk::MappedMemoryRange::default().memory(handle(script.made_by(ALLOCATE_MEMORY)));
    let chain = |info: &mut vk::BufferDeviceAddressInfo| info.p_next = (&raw const stray).cast();
    // The chain itself is invalid, and goes to the driver as it is.
    let replay = script.edit(GET_BUFFER_DEVICE_ADDRESS, chain).write().replay("").validated().ok();
    let is_confused = replay.vuids().iter().any(|id| id.contains("vkGetBufferMemoryRequirements"));
    replay.check(!is_confused, "the driver got an allocation for a buffer");
}

#[test]
fn an_application_may_name_its_instance() {
    let script = Script::with_live_objects();
    let named = |object_type, object_handle| {
        let info =
            vk::DebugUtilsObjectNameInfoEXT { object_type, object_handle, ..Default::default() };
        script.call(
            SET_DEBUG_UTILS_OBJECT_NAME_EXT,
            &[script.device(), pointer(&info.object_name(c"n"))],
        )
    };
    named(vk::ObjectType::INSTANCE, script.made_by(CREATE_INSTANCE)).is_accepted();
    named(vk::ObjectType::BUFFER, MEMORY).is_refused(&gone("buffer", MEMORY));
}
