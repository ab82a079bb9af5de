//! Feeds `vkpin_state::writes` with a device's calls, and says what each submission can write.

use std::ops::Range;

use ash::vk;
use vkpin_state::writes::WriteSet;

#[derive(Default)]
pub struct WriteSets {}

#[expect(dead_code)]
impl WriteSets {
    pub fn of_batch(&self, _command_buffers: &[vk::CommandBuffer]) -> WriteSet {
        WriteSet { through_pointers: true, ..WriteSet::default() }
    }

    pub fn of_image(&self, _image: vk::Image) -> WriteSet {
        WriteSet::default()
    }

    pub fn has_taint(&self) -> bool {
        false
    }

    pub fn note_host_write(&self, _memory: vk::DeviceMemory, _range: Range<u64>) {}
}
