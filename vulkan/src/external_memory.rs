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
}
