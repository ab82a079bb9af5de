//! One rule at a time.

use ash::vk;
use vkpin_format::{DeviceAddress, Fact, ObjectId};
use vkpin_state::{Kind, Life, Object, State};
use vkpin_test_records::{DEVICE, INSTANCE, Recording};

use crate::{follow, follow_from, history};

const MEMORY: u64 = 10;
const BUFFER: u64 = 11;
const OTHER: u64 = 12;
const POOL: u64 = 20;

fn state(recording: &Recording) -> State {
    follow(recording, |_, _| {})
}

fn ids<'a>(objects: impl IntoIterator<Item = &'a Object>) -> Vec<u64> {
    let mut ids: Vec<_> = objects.into_iter().map(|object| object.id.0).collect();
    ids.sort_unstable();
    ids
}

fn object(state: &State, id: u64) -> &Object {
    state.get(ObjectId(id)).unwrap()
}

/// `BUFFER` lies 512 bytes into `MEMORY`.
fn with_bound_buffer() -> Recording {
    let mut recording = Recording::default();
    recording.allocate(MEMORY, 4096);
    recording.create_buffer(BUFFER, 1024);
    recording.bind(BUFFER, MEMORY, 512);
    recording
}

#[test]
fn a_buffer_knows_its_parent_its_binding_and_its_first_address() {
    let mut recording = with_bound_buffer();
    let taken = recording.buffer_address(BUFFER, 0x1200);
    recording.buffer_address(BUFFER, 0x9900);
    let state = state(&recording);
    let buffer = object(&state, BUFFER);
    let (binding, address) = (buffer.binding.as_ref().unwrap(), buffer.address.as_ref().unwrap());
    assert_eq!((buffer.parent, buffer.size()), (Some(ObjectId(DEVICE)), 1024));
    assert_eq!((binding.memory, binding.offset), (ObjectId(MEMORY), 512));
    assert_eq!((buffer.created, buffer.ready()), (taken - 2, taken - 1));
    assert_eq!((address.value, address.taken), (DeviceAddress(0x1200), taken));
    assert_eq!(object(&state, DEVICE).parent, Some(ObjectId(INSTANCE)));
}

#[test]
fn the_last_name_counts_and_an_empty_one_is_none() {
    let mut recording = with_bound_buffer();
    for (given, kept) in [(c"first", Some("first")), (c"\xff", Some("\u{fffd}")), (c"", None)] {
        recording.name_buffer(BUFFER, given);
        assert_eq!(object(&state(&recording), BUFFER).name.as_deref(), kept);
    }
}

#[test]
fn a_name_is_kept_only_while_there_is_room() {
    let mut recording = with_bound_buffer();
    recording.create_buffer(OTHER, 16);
    let is_named = |recording: &mut Recording| {
        recording.name_buffer(OTHER, c"second");
        let state = follow_from(State::with_room_for_names(5), recording, |_, _| {});
        object(&state, OTHER).name.is_some()
    };
    recording.name_buffer(BUFFER, c"first");
    assert!(!is_named(&mut recording));
    recording.destroy_buffer(BUFFER);
    assert!(is_named(&mut recording));
    assert!(is_named(&mut recording), "a name makes room for the one that replaces it");
}

#[test]
fn a_failed_or_invalid_call_changes_nothing() {
    let mut recording = with_bound_buffer();
    recording.create_buffer(OTHER, 16);
    recording.bind(OTHER, MEMORY, 0);
    recording.returned(vk::Result::ERROR_OUT_OF_DEVICE_MEMORY);
    recording.destroy_buffer(BUFFER);
    recording.fact(Fact::Invalid);
    let state = state(&recording);
    assert_eq!([BUFFER, OTHER].map(|id| object(&state, id).has_memory()), [true, false]);
}

#[test]
fn a_binding_stays_freed_when_its_memory_s_id_is_used_again() {
    let mut recording = with_bound_buffer();
    let freed = recording.free(MEMORY);
    recording.allocate(MEMORY, 4096);
    let state = state(&recording);
    assert_eq!(object(&state, BUFFER).binding.as_ref().unwrap().freed(), Some(freed));
    assert!(!object(&state, BUFFER).has_memory());
}

#[test]
fn a_sparse_buffer_needs_no_binding() {
    let mut recording = Recording::default();
    recording.create_buffer_with(BUFFER, 16, vk::BufferCreateFlags::SPARSE_BINDING);
    assert!(object(&state(&recording), BUFFER).has_memory());
}

#[test]
fn an_acceleration_structure_lies_where_its_own_buffer_does() {
    let mut recording = with_bound_buffer();
    recording.create_acceleration_structure(OTHER, BUFFER, [256, 512]);
    let has_buffer = |recording: &Recording| {
        let state = state(recording);
        let structure = object(&state, OTHER);
        assert_eq!(structure.binding.as_ref().unwrap().offset, 768);
        matches!(&structure.kind, Kind::AccelerationStructure(it) if state.buffer_of(it).is_some())
    };
    assert!(has_buffer(&recording));
    recording.destroy_buffer(BUFFER);
    recording.create_buffer(BUFFER, 1024);
    assert!(!has_buffer(&recording));
}

#[test]
fn command_buffers_end_with_their_pool() {
    let mut recording = Recording::default();
    recording.create_command_pool(POOL);
    recording.allocate_command_buffers(POOL, &[21, 22, 23]);
    assert_eq!(object(&state(&recording), 21).parent, Some(ObjectId(POOL)));
    recording.free_command_buffers(POOL, &[22]);
    recording.create_buffer(22, 16);
    recording.destroy_command_pool(POOL);
    let state = state(&recording);
    assert_eq!(ids(state.ended()), [POOL, 21, 23]);
    assert_eq!(ids(state.objects()), [INSTANCE, DEVICE, 22]);
}

#[test]
fn a_device_takes_only_its_own_objects_with_it_and_an_instance_takes_all() {
    let mut recording = with_bound_buffer();
    recording.create_device(30);
    recording.device = 30;
    recording.create_command_pool(POOL);
    recording.allocate_command_buffers(POOL, &[21]);
    recording.destroy_device();
    assert_eq!(ids(state(&recording).ended()), [POOL, 21, 30]);
    recording.destroy_instance();
    let state = state(&recording);
    assert_eq!(ids(state.ended()), [INSTANCE, DEVICE, MEMORY, BUFFER]);
    assert_eq!(state.objects().count(), 0);
}

#[test]
fn a_fence_is_due_until_it_is_reset() {
    let mut recording = Recording::default();
    let is_due = |recording: &Recording| {
        matches!(object(&state(recording), OTHER).kind, Kind::Fence { is_due: true })
    };
    recording.create_fence(OTHER, vk::FenceCreateFlags::SIGNALED);
    assert!(is_due(&recording));
    recording.reset_fence(OTHER);
    assert!(!is_due(&recording));
}

#[test]
fn an_address_lives_until_its_memory_is_freed() {
    let mut recording = with_bound_buffer();
    let taken = recording.buffer_address(BUFFER, 0x1200);
    recording.create_buffer(OTHER, 16);
    let freed = recording.free(MEMORY);
    recording.name_buffer(BUFFER, c"late");
    let destroyed = recording.destroy_buffer(BUFFER);
    let [buffer] = &history(&recording)[..] else { panic!("only one had an address") };
    assert_eq!(buffer.to_string(), r#"buffer 11 "late""#);
    assert_eq!((buffer.memory_freed, buffer.destroyed), (Some(freed), Some(destroyed)));
    let lives = [taken - 3, taken - 2, freed - 1, freed].map(|at| buffer.life_at(Some(at)));
    assert_eq!(lives, [Life::NotYetCreated, Life::Live, Life::Live, Life::Freed]);
}

#[test]
fn memory_that_was_bound_after_the_address_was_taken_does_not_end_it() {
    let mut recording = Recording::default();
    recording.allocate(MEMORY, 4096);
    recording.create_buffer(BUFFER, 1024);
    recording.buffer_address(BUFFER, 0x1200);
    recording.bind(BUFFER, MEMORY, 0);
    recording.free(MEMORY);
    assert_eq!(history(&recording)[0].life_at(None), Life::Live);
}

#[test]
fn the_history_has_acceleration_structures_and_why_an_address_is_unpinnable() {
    let mut recording = with_bound_buffer();
    recording.create_acceleration_structure(OTHER, BUFFER, [256, 512]);
    recording.acceleration_structure_address(OTHER, DeviceAddress(0x1300));
    recording.fact(Fact::Unpinnable("imported".into()));
    let [it] = &history(&recording)[..] else { panic!("only one had an address") };
    assert_eq!((it.buffer, it.offset, it.size), (Some(ObjectId(BUFFER)), Some(768), 512));
    assert_eq!((it.unpinnable.as_deref(), it.life_at(None)), (Some("imported"), Life::Live));
}
