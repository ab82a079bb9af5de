//! What a submission writes, by object, and what it leaves images in.

use std::ops::Range;

use ash::vk::{self, AttachmentStoreOp as Store, ImageLayout as Layout};
use vkpin_format::{Decoder, ObjectId};
use vkpin_state::State;
use vkpin_state::outputs::{Condition, Outputs, Owner, Written};
use vkpin_test_records::Recording;

const MEMORY: u64 = 10;
const IMAGE: u64 = 20;
/// Of the image's second layer.
const VIEW: u64 = 21;
const BUFFER: u64 = 30;
const COMMANDS: u64 = 40;
const NO_TRANSFER: [u32; 2] = [vk::QUEUE_FAMILY_IGNORED; 2];
const FIRST_USE: [Layout; 2] = [Layout::UNDEFINED, Layout::GENERAL];

struct Device {
    state: State,
    outputs: Outputs,
    recording: Recording,
    followed: usize,
}

impl Device {
    /// With an image in bytes 512 to 1024 of its memory.
    fn new() -> Self {
        let mut recording = Recording::default();
        recording.allocate(MEMORY, 4096);
        recording.image(IMAGE, MEMORY, 512);
        Self { state: State::default(), outputs: Outputs::default(), recording, followed: 0 }
    }

    fn buffer(&mut self, id: u64, bytes: Range<u64>) {
        self.recording.create_buffer(id, bytes.end - bytes.start);
        self.recording.bind(id, MEMORY, bytes.start);
        self.recording.buffer_address(id, 0x1_0000 + bytes.start);
    }

    fn run(&mut self, family: u32, record: impl FnOnce(&mut Recording) -> u64) -> Written {
        self.recording.begin(COMMANDS);
        record(&mut self.recording);
        let mut decoder = Decoder::new();
        for record in self.recording.records().skip(self.followed) {
            self.followed += 1;
            if let Some(call) = record.parse_call(&mut decoder).unwrap() {
                self.state.apply(record.number, &call);
                self.outputs.follow(&call, &self.state);
                self.state.ended().for_each(|object| self.outputs.forget(object));
            }
        }
        let mut written = self.outputs.submit(&self.state, &[ObjectId(COMMANDS)], family);
        if written.through_pointers {
            self.outputs.add_addressed(&self.state, &mut written.buffers);
        }
        written
    }

    fn layer(&self, layer: u32) -> Option<Condition> {
        self.outputs.image(ObjectId(IMAGE)).unwrap().condition(
            vk::ImageAspectFlags::COLOR,
            0,
            layer,
        )
    }
}

fn bytes_of(written: &Written, buffer: u64) -> Vec<(u64, u64)> {
    written.buffers[&ObjectId(buffer)].iter().map(|it| (it.start, it.end)).collect()
}

#[test]
fn a_change_of_layout_is_followed_and_writes_nothing() {
    let mut device = Device::new();
    assert_eq!(
        device.run(0, |it| it.barrier(COMMANDS, IMAGE, FIRST_USE, NO_TRANSFER)),
        Written::default()
    );
    device.run(0, |it| it.barrier(COMMANDS, IMAGE, [Layout::UNDEFINED; 2], NO_TRANSFER));
    assert_eq!(
        device.layer(1).map(|it| (it.layout, it.owner)),
        Some((Layout::GENERAL, Owner::Family(0)))
    );
}

#[test]
fn a_released_image_is_nobody_s_and_counts_as_written_when_it_is_acquired() {
    let mut device = Device::new();
    device.run(1, |it| it.barrier(COMMANDS, IMAGE, FIRST_USE, [1, 0]));
    assert!(matches!(device.layer(0).unwrap().owner, Owner::Nobody(_)));
    let written = device.run(0, |it| it.barrier(COMMANDS, IMAGE, FIRST_USE, [1, 0]));
    assert_eq!(
        (device.layer(0).unwrap().owner, written.images),
        (Owner::Family(0), [ObjectId(IMAGE)].into())
    );
}

#[test]
fn an_attachment_that_is_not_stored_is_discarded_until_it_is() {
    let mut device = Device::new();
    device.run(0, |it| it.barrier(COMMANDS, IMAGE, FIRST_USE, NO_TRANSFER));
    for (store, is_discarded) in [(Store::DONT_CARE, true), (Store::STORE, false)] {
        assert_eq!(
            device.run(0, |it| it.render(COMMANDS, VIEW, store)).images,
            [ObjectId(IMAGE)].into()
        );
        assert_eq!([0, 1].map(|it| device.layer(it).unwrap().is_discarded), [false, is_discarded]);
    }
}

#[test]
fn an_image_is_undefined_once_another_image_or_a_buffer_is_written_in_its_place() {
    let mut device = Device::new();
    device.recording.image(22, MEMORY, 1024);
    device.recording.image(24, MEMORY, 1000);
    device.buffer(BUFFER, 0..516);
    let overwrites: [fn(&mut Recording) -> u64; 2] = [
        |it| it.barrier(COMMANDS, 24, FIRST_USE, NO_TRANSFER),
        |it| it.fill_buffer(COMMANDS, BUFFER),
    ];
    for overwrite in overwrites {
        device.run(0, |it| it.barrier(COMMANDS, IMAGE, FIRST_USE, NO_TRANSFER));
        device.run(0, |it| it.barrier(COMMANDS, 22, FIRST_USE, NO_TRANSFER));
        assert!(device.layer(0).is_some());
        device.run(0, overwrite);
        assert_eq!(device.layer(0), None);
    }
}

#[test]
fn a_pointer_reaches_each_byte_once_and_none_of_an_image() {
    let mut device = Device::new();
    device.buffer(BUFFER, 0..4096);
    device.buffer(31, 2048..2304);
    let written = device.run(0, |it| it.copy_indirectly(COMMANDS));
    assert_eq!(bytes_of(&written, BUFFER), [(0, 512), (1024, 2048), (2304, 4096)]);
    assert_eq!(bytes_of(&written, 31), [(0, 256)]);

    device.recording.free(MEMORY);
    assert!(device.run(0, |it| it.copy_indirectly(COMMANDS)).buffers.is_empty());
}

#[test]
fn a_barrier_does_not_bring_discarded_contents_back_and_a_transfer_does() {
    let mut device = Device::new();
    let layouts = [Layout::GENERAL, Layout::TRANSFER_DST_OPTIMAL];
    device.run(0, |it| {
        it.barrier(COMMANDS, IMAGE, FIRST_USE, NO_TRANSFER);
        it.render(COMMANDS, VIEW, Store::DONT_CARE);
        it.barrier(COMMANDS, IMAGE, layouts, NO_TRANSFER)
    });
    assert!(device.layer(1).unwrap().is_discarded);
    device.run(0, |it| it.clear(COMMANDS, IMAGE));
    assert!(!device.layer(1).unwrap().is_discarded);
}

#[test]
fn a_buffer_and_an_image_in_the_same_bytes_of_one_submission_are_contested() {
    let mut device = Device::new();
    device.buffer(BUFFER, 0..768);
    let written = device.run(0, |it| {
        it.fill_buffer(COMMANDS, BUFFER);
        it.barrier(COMMANDS, IMAGE, FIRST_USE, NO_TRANSFER);
        it.clear(COMMANDS, IMAGE)
    });
    assert_eq!(written.contested, [IMAGE, BUFFER].map(ObjectId).into());
    assert_eq!((bytes_of(&written, BUFFER), written.images.len()), (vec![(0, 512)], 0));
    assert!(device.layer(0).is_some());
}
