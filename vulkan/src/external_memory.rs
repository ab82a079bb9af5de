//! Whether an allocation is shared with something outside its device.

use ash::vk;

use crate::stage::Stage;
use crate::valid::Valid;

impl<S: Stage> Valid<vk::MemoryAllocateInfo<'_>, S> {
    /// Whether it imports a file descriptor or host memory. A handle type of zero imports nothing.
    pub fn is_import(&self) -> bool {
        let pages = self.chained::<vk::ImportMemoryHostPointerInfoEXT>().map(|it| it.handle_type);
        let descriptor = self.chained::<vk::ImportMemoryFdInfoKHR>().map(|it| it.handle_type);
        [pages, descriptor].into_iter().flatten().any(|handle_type| !handle_type.is_empty())
    }

    /// The handle types as which it can be exported.
    pub fn export_types(&self) -> vk::ExternalMemoryHandleTypeFlags {
        self.chained::<vk::ExportMemoryAllocateInfo>().map(|it| it.handle_types).unwrap_or_default()
    }

    /// Whether the emulation layer would give it pages of its arena, which read as zero.
    pub fn is_zero_if_emulated(&self) -> bool {
        let flags = self.chained::<vk::MemoryAllocateFlagsInfo>().map(|it| it.flags);
        flags.is_some_and(|it| it.contains(vk::MemoryAllocateFlags::DEVICE_ADDRESS_CAPTURE_REPLAY))
            && !self.is_import()
            && self.export_types().is_empty()
    }
}
