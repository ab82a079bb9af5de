//! Which calls end frames.

use ash::vk;
use vkpin_format::{Decoder, Fact};
use vkpin_state::frames_ended_by;
use vkpin_test_records::Recording;

const QUEUE: u64 = 10;

fn ended_by_last(recording: &Recording) -> u64 {
    let (record, mut decoder) = (recording.records().last().unwrap(), Decoder::new());
    frames_ended_by(&record.parse_call(&mut decoder).unwrap().unwrap())
}

#[test]
fn each_batch_with_frame_end_counts_if_its_call_has_effect() {
    let (end, part) = (vk::FrameBoundaryFlagsEXT::FRAME_END, vk::FrameBoundaryFlagsEXT::empty());
    let mut recording = Recording::default();
    assert_eq!(ended_by_last(&recording), 0);
    recording.submit(QUEUE, &[], [&[], &[]]);
    assert_eq!(ended_by_last(&recording), 0);
    recording.submit_boundaries(QUEUE, &[end, part, end]);
    assert_eq!(ended_by_last(&recording), 2);
    recording.returned(vk::Result::ERROR_OUT_OF_DEVICE_MEMORY);
    assert_eq!(ended_by_last(&recording), 0);
    recording.returned(vk::Result::ERROR_DEVICE_LOST);
    assert_eq!(ended_by_last(&recording), 2);
    recording.fact(Fact::Invalid);
    assert_eq!(ended_by_last(&recording), 0);
}
