//! The records of a cut's prologue, which make no sense.

use ash::vk;
use vkpin_format::{
    Cut, Layout, ObjectId, Part, Restore, SparseBind, SparseRegion, Tag, Target, Texels, command,
};

use crate::capped;
use crate::script::{FRESH, Script};

const MEMORY: ObjectId = ObjectId(FRESH);
const BUFFER: ObjectId = ObjectId(FRESH + 1);
const IMAGE: ObjectId = ObjectId(FRESH + 2);

/// A cut whose prologue has not ended, with an image of 8 by 8 texels in its memory.
fn prologue() -> Script {
    let script = Script::with_live_objects();
    let info = (vk::ImageCreateInfo::default()
        .image_type(vk::ImageType::TYPE_2D)
        .format(vk::Format::R8_UNORM))
    .extent(vk::Extent3D { width: 8, height: 8, depth: 1 })
    .mip_levels(1)
    .array_layers(1)
    .samples(vk::SampleCountFlags::TYPE_1)
    .usage(vk::ImageUsageFlags::TRANSFER_DST);
    let device = script.device();
    let script = script.create(command::CREATE_IMAGE, device, &info, IMAGE.0);
    let mut script = script
        .call(command::BIND_IMAGE_MEMORY, &[device, IMAGE.0, MEMORY.0, 0])
        .event(&Restore::Begin(Cut::default()));
    script.records[1..].rotate_right(1);
    script
}

fn bytes<'a>(object: ObjectId, offset: u64, parts: &[Part<'a>]) -> Restore<'a> {
    Restore::Contents { target: Target::Bytes { object, offset }, parts: parts.to_vec() }
}

fn texels(rows: [u32; 2], size: u32, family: u32) -> Restore<'static> {
    let texels = Texels { image: IMAGE, family, aspect: 1, level: 0, layer: 0, slice: 0, rows };
    Restore::Contents { target: Target::Texels(texels), parts: vec![Part::Zeros(size)] }
}

fn layout(levels: [u32; 2]) -> Restore<'static> {
    let (layouts, transfer) =
        ([0, vk::ImageLayout::TRANSFER_DST_OPTIMAL.as_raw()], [vk::QUEUE_FAMILY_IGNORED; 2]);
    Restore::Layout(Layout {
        image: IMAGE,
        family: 0,
        aspects: 1,
        levels,
        layers: [0, 1],
        layouts,
        transfer,
    })
}

#[test]
fn each_record_is_checked_against_the_objects() {
    let script = prologue();
    let sound = script.event(&bytes(MEMORY, 65532, &[Part::Shared(b"ab"), Part::Again(0)]));
    sound.event(&layout([0, 1])).event(&texels([2, 8], 48, 0)).event(&Restore::End).is_accepted();

    let region = SparseRegion::Bytes { offset: 0, size: 4096 };
    let binds = vec![SparseBind { region, memory: MEMORY, memory_offset: 0, flags: 0 }];
    let structure = Target::Structure { structure: BUFFER, offset: 0, size: 4 };
    for (restore, cause) in [
        (Restore::Begin(Cut::default()), "begins in the middle"),
        (bytes(MEMORY, 65533, &[Part::Zeros(4)]), "lie outside memory"),
        (bytes(MEMORY, u64::MAX, &[Part::Zeros(4)]), "lie outside memory"),
        (bytes(MEMORY, 0, &[Part::Zeros(u32::MAX)]), "beyond the limit"),
        (bytes(MEMORY, 0, &[Part::Again(0)]), "has not had"),
        (bytes(MEMORY, 0, &[]), "no contents"),
        (bytes(MEMORY, 0, &vec![Part::Zeros(0); 1 << 19]), "number of parts"),
        (bytes(BUFFER, 0, &[Part::Zeros(4)]), "has no memory"),
        (bytes(IMAGE, 0, &[Part::Zeros(4)]), "does not exist"),
        (texels([2, 9], 56, 0), "no such texels"),
        (texels([8, 2], 48, 0), "no such texels"),
        (texels([2, 8], 47, 0), "no such texels"),
        (texels([2, 8], 48, 77), "no queue of family 77"),
        (layout([1, 1]), "no such texels"),
        (Restore::Contents { target: structure, parts: vec![Part::Zeros(4)] }, "does not exist"),
        (Restore::Sparse { resource: BUFFER, binds }, "cannot be bound like this"),
        (Restore::Semaphore(BUFFER), "does not exist"),
        (Restore::Event { event: BUFFER, stages: 1 }, "does not exist"),
        (Restore::Queries { pool: BUFFER, query_type: 0, available: vec![] }, "does not exist"),
    ] {
        capped(script.event(&restore).write().replay(""))
            .exits(3)
            .says("damaged at offset")
            .says(cause);
    }
    let late = script.event(&Restore::End).event(&bytes(MEMORY, 0, &[Part::Zeros(4)]));
    capped(late.write().replay("")).exits(3).says("outside a cut's prologue");
    crate::assert_inspectable(script.raw(Tag::RESTORE, vec![2, 0]).write());
}

#[test]
fn an_acceleration_structure_of_another_driver_is_refused_before_the_driver_reads_it() {
    let mut script = Script::captured(
        vkpin_tests::Driver::Lavapipe25,
        vkpin_tests::Depth::Full,
        "lasting structures",
    );
    script.test.cmd("vkpin trim t.vkpin --submissions 15- -o cut.vkpin").ok();
    script.read(vkpin_tests::CUT);
    // The serialised form begins with the driver's UUID, and has its sizes 32 bytes on.
    let changed = |at: usize| {
        let mut script = script.clone();
        let (index, start) = (0..script.records.len())
            .find_map(|index| {
                script.parse(index, |record| match record {
                    vkpin_format::Record::Restore(Restore::Contents {
                        target: Target::Structure { .. },
                        parts,
                    }) => {
                        let (Part::Bytes(first) | Part::Shared(first)) = parts[0] else {
                            panic!("{parts:?}")
                        };
                        Some((
                            index,
                            first.as_ptr().addr() - script.records[index].1.as_ptr().addr(),
                        ))
                    }
                    _ => None,
                })
            })
            .unwrap();
        script.records[index].1[start + at] ^= 0x40;
        script
    };
    changed(0).write().replay("").exits(4).says("cut the trace again with this driver");
    changed(0).write().replay("--addresses-only").identical();
    for at in [35, 43, 51] {
        changed(at).write().replay("").exits(3).says("do not fit");
    }
}
