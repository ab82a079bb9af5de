use ash::vk;
use vkpin_format::{Decoder, HostWrite, ObjectId, Record, RunWriter};
use vkpin_test_records::Recording;
use vkpin_vulkan::schema::Level;

use super::checked::Link;
use super::validator::Validator;
use crate::scope::Scope;

const MEMORY: u64 = 10;
const BUFFER: u64 = 11;

/// Adds to a trace that has memory of 4096 bytes and an unbound buffer of 1024. Gives the links of the
/// last call, unless that is left out, or else the message of the first refusal.
fn validate(add: impl FnOnce(&mut Recording) -> u64) -> Result<Option<Vec<Link>>, String> {
    let mut recording = Recording::default();
    recording.allocate(MEMORY, 4096);
    recording.create_buffer(BUFFER, 1024);
    add(&mut recording);
    let (mut validator, mut decoder, mut links) = (Validator::default(), Decoder::new(), None);
    for record in recording.records() {
        links = match record.parse(&mut decoder).unwrap() {
            Record::Call(call) if call.info().level == Level::CommandBuffer => {
                (validator.command(record.number, call, Scope::Everything))
                    .map(|checked| Some(checked.context().links.to_vec()))
            }
            Record::Call(call) => (validator.call(record.number, call, Scope::Everything))
                .map(|checked| checked.map(|it| it.context().links.to_vec())),
            Record::HostWrite(write) => validator.host_write(write).map(|_| None),
            _ => Ok(None),
        }
        .map_err(|stop| stop.at(Some(&record)).message)?;
    }
    Ok(links)
}

#[track_caller]
fn assert_refused(cause: &str, add: impl FnOnce(&mut Recording) -> u64) {
    let message = validate(add).unwrap_err();
    assert!(message.contains(cause), "{message}");
}

#[test]
fn each_handle_is_linked_to_its_object() {
    let [device, memory, buffer] = [1, 2, 3].map(Link::Existing);
    assert_eq!(validate(|it| it.bind(BUFFER, MEMORY, 0)), Ok(Some(vec![device, buffer, memory])));
    assert_eq!(validate(|it| it.create_buffer(12, 16)), Ok(Some(vec![device, Link::New(4)])));
}

#[test]
fn an_id_must_be_alive_and_of_the_right_type_and_device() {
    assert_refused("buffer 99 does not exist", |it| it.destroy_buffer(99));
    assert_refused("buffer 10 does not exist", |it| it.destroy_buffer(MEMORY));
    assert_refused("id 10 is in use", |it| it.create_buffer(MEMORY, 16));
    assert_refused("belongs to another device", |it| {
        it.create_device(20);
        it.device = 20;
        it.free(MEMORY)
    });
    assert_refused("two new objects have the same id", |it| {
        it.create_command_pool(20);
        it.allocate_command_buffers(20, &[21, 22, 21])
    });
    assert_refused("freed twice", |it| {
        it.create_command_pool(20);
        it.allocate_command_buffers(20, &[21]);
        it.free_command_buffers(20, &[21, 21])
    });
}

#[test]
fn the_short_route_of_a_recorded_command_checks_its_ids_too() {
    let fill = |command_buffer, buffer| {
        move |it: &mut Recording| {
            it.create_command_pool(20);
            it.allocate_command_buffers(20, &[21]);
            it.create_device(30);
            it.device = 30;
            it.create_buffer(31, 16);
            it.fill_buffer(command_buffer, buffer)
        }
    };
    assert_eq!(validate(fill(21, BUFFER)), Ok(Some([5, 3].map(Link::Existing).to_vec())));
    assert_refused("20 does not exist", fill(20, BUFFER));
    assert_refused("buffer 99 does not exist", fill(21, 99));
    assert_refused("buffer 31 belongs to another device", fill(21, 31));
}

#[test]
fn a_range_must_lie_inside_its_object() {
    assert!(validate(|it| it.bind(BUFFER, MEMORY, 3072)).is_ok());
    for offset in [3073, u64::MAX] {
        assert_refused("beyond the end of memory 10", |it| it.bind(BUFFER, MEMORY, offset));
    }
    assert_refused("beyond the end of buffer 11", |it| {
        it.create_acceleration_structure(12, BUFFER, [768, 512])
    });
    let write_at = |offset| {
        let mut runs = RunWriter::default();
        runs.push(offset, &[7; 4]);
        move |it: &mut Recording| {
            it.event(&HostWrite { memory: ObjectId(MEMORY), encoded_runs: runs.as_bytes() })
        }
    };
    assert!(validate(write_at(4092)).is_ok());
    assert_refused("outside memory 10", write_at(4093));
}

#[test]
fn an_address_needs_memory() {
    assert_refused("buffer 11 has no memory", |it| it.buffer_address(BUFFER, 0x100));
}

#[test]
fn a_failed_call_and_a_poll_that_saw_nothing_are_left_out() {
    let poll = |result| {
        validate(|it| {
            it.create_fence(12, vk::FenceCreateFlags::empty());
            it.poll_fence(12);
            it.returned(result)
        })
    };
    assert!(poll(vk::Result::SUCCESS).unwrap().is_some());
    assert_eq!(poll(vk::Result::NOT_READY), Ok(None));
    assert_eq!(poll(vk::Result::ERROR_DEVICE_LOST), Ok(None));
}
