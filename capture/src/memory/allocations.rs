//! The host-visible allocations of one device.

use std::sync::Arc;

use ash::vk::{self, Handle};
use rustc_hash::FxHashMap;
use vkpin_driver::Mappable;
use vkpin_format::{ObjectId, Omission};
use vkpin_log::warn;
use vkpin_state::Key;
use vkpin_vulkan::command::{GET_FENCE_STATUS, WAIT_FOR_FENCES};

use super::exclusions::Exclusions;
use super::layout::{Access, Resource, Resources};
use super::mirror::{Mirror, Watching};
use super::omissions::omit;
use super::outsiders::Outsiders;
use super::results;
use super::submissions::Submissions;
use super::watch::Kernel;
use crate::settings::Tracking;
use crate::thread::ThreadState;

/// Comparing a smaller mapping is quicker than asking the kernel about it.
const SMALLEST_WATCHED: u64 = 64 << 10;

/// Who else can reach an allocation.
pub enum Sharing {
    Private,
    Exportable,
    /// From another allocation of this process.
    ImportedFromTrace(Arc<Outsiders>),
    Imported,
}

struct Allocation {
    id: ObjectId,
    mappable: Mappable,
    resources: Resources,
    has_unseen_bindings: bool,
}

pub struct Allocations {
    device_id: ObjectId,
    kernel: Option<Arc<Kernel>>,
    smallest_watched: u64,
    /// Only a CPU's writes go through the page tables that the kernel watches.
    is_cpu: bool,
    allocations: FxHashMap<vk::DeviceMemory, Allocation>,
    /// Of the allocations that the application has mapped at some time.
    mirrors: FxHashMap<vk::DeviceMemory, Mirror>,
    /// The allocation and the offset of each resource that is bound to one of them.
    bindings: FxHashMap<Key, (vk::DeviceMemory, u64)>,
    /// The allocations that are imported or exportable, whether or not they are host-visible.
    shared: FxHashMap<vk::DeviceMemory, Arc<Outsiders>>,
    pub exclusions: Exclusions,
    pub(super) submissions: Submissions,
    /// The device has been found idle, and all that it wrote has been recorded.
    pub(super) is_settled: bool,
    has_unrecorded_results: bool,
}

impl Allocations {
    pub(super) fn new(
        device: &Arc<ash::Device>,
        device_id: ObjectId,
        is_cpu: bool,
        tracking: Tracking,
    ) -> Self {
        let kernel = (tracking != Tracking::Compare).then(Kernel::open);
        if let (Tracking::Kernel, Some(Err(error))) = (tracking, &kernel) {
            warn(format_args!(
                "kernel write tracking is not available ({error}); it needs Linux 6.7 and userfaultfd, so mappings are compared instead"
            ));
        }
        match &kernel {
            Some(Ok(_)) => log::debug!("the kernel tracks writes to large mappings"),
            Some(Err(error)) => {
                log::debug!("mappings are compared, since the kernel cannot track writes: {error}")
            }
            None => log::debug!("mappings are compared, as asked"),
        }
        Self {
            device_id,
            kernel: kernel.and_then(Result::ok),
            smallest_watched: if tracking == Tracking::Kernel { 0 } else { SMALLEST_WATCHED },
            is_cpu,
            allocations: FxHashMap::default(),
            mirrors: FxHashMap::default(),
            bindings: FxHashMap::default(),
            shared: FxHashMap::default(),
            exclusions: Exclusions::default(),
            submissions: Submissions::new(device),
            is_settled: true,
            has_unrecorded_results: false,
        }
    }

    /// `mappable` is `None` unless it is host-visible.
    pub(super) fn add(
        &mut self,
        memory: vk::DeviceMemory,
        id: ObjectId,
        mappable: Option<Mappable>,
        sharing: Sharing,
    ) {
        let outsiders = match sharing {
            Sharing::Private => None,
            Sharing::Exportable => Some(Arc::default()),
            Sharing::ImportedFromTrace(outsiders) => Some(outsiders),
            Sharing::Imported => Some(Arc::<Outsiders>::default()).inspect(|it| it.add()),
        };
        self.shared.extend(outsiders.map(|outsiders| (memory, outsiders)));
        let Some(mappable) = mappable else { return };
        let allocation = Allocation {
            id,
            mappable,
            resources: Resources::default(),
            has_unseen_bindings: false,
        };
        self.allocations.insert(memory, allocation);
        if self.shared.contains_key(&memory) {
            self.add_mirror(memory);
        }
    }

    /// `None` unless it is imported or exportable.
    pub fn outsiders_of(&self, memory: vk::DeviceMemory) -> Option<Arc<Outsiders>> {
        self.shared.get(&memory).cloned()
    }

    pub fn remove(&mut self, memory: vk::DeviceMemory, thread: &mut ThreadState) {
        if self.mirrors.remove(&memory).is_some_and(|mirror| !mirror.written.is_empty()) {
            omit(thread, Omission::DestroyedEarly);
        }
        self.allocations.remove(&memory);
        self.shared.remove(&memory).into_iter().for_each(|outsiders| outsiders.note(thread));
    }

    fn add_mirror(&mut self, memory: vk::DeviceMemory) -> Option<()> {
        let allocation = self.allocations.get(&memory)?;
        let kernel =
            self.kernel.as_ref().filter(|_| allocation.mappable.size() >= self.smallest_watched);
        let watching = Watching { host: kernel, device: kernel.filter(|_| self.is_cpu) };
        let real = allocation.mappable.map().ok()?;
        let mut mirror = Mirror::new(
            allocation.id,
            real,
            &allocation.resources,
            self.outsiders_of(memory),
            watching,
        )?;
        if allocation.has_unseen_bindings {
            mirror.expect_writes_anywhere();
        }
        self.is_settled &= mirror.written.is_empty();
        self.has_unrecorded_results |= !mirror.written.is_empty();
        self.mirrors.insert(memory, mirror);
        Some(())
    }

    /// The pointer for the application; `None` if the driver is to answer.
    pub fn map(
        &mut self,
        memory: vk::DeviceMemory,
        offset: u64,
        size: u64,
        thread: &mut ThreadState,
    ) -> Option<*mut u8> {
        if !self.is_mirrored(memory) {
            self.add_mirror(memory)?;
        }
        if let Some(outsiders) = self.shared.get(&memory) {
            outsiders.add();
            outsiders.note(thread);
        }
        let mirror = self.mirrors.get_mut(&memory)?;
        mirror.map(offset as usize..offset.saturating_add(size) as usize);
        Some(mirror.host_pointer(offset as usize))
    }

    /// False if the mapping was the driver's own. The mirror stays, so that mapping again costs nothing.
    pub fn unmap(&mut self, memory: vk::DeviceMemory, thread: &mut ThreadState) -> bool {
        let Some(mirror) = self.mirrors.get_mut(&memory) else { return false };
        mirror.push(thread, self.is_settled);
        mirror.unmap();
        true
    }

    pub fn bind(
        &mut self,
        key: Key,
        memory: vk::DeviceMemory,
        resource: Resource,
        thread: &mut ThreadState,
    ) {
        let Some(allocation) = self.allocations.get_mut(&memory).filter(|_| resource.size > 0)
        else {
            return;
        };
        allocation.resources.insert(key, resource);
        self.bindings.insert(key, (memory, resource.offset));
        self.count(memory, &resource, 1, thread);
    }

    pub fn unbind(&mut self, key: Key, thread: &mut ThreadState) {
        let exclusions = (key.0 == vk::ObjectType::BUFFER)
            .then(|| self.exclusions.forget_buffer(vk::Buffer::from_raw(key.1)))
            .flatten();
        let Some((memory, offset)) = self.bindings.remove(&key) else { return };
        let Some(resource) = self
            .allocations
            .get_mut(&memory)
            .and_then(|allocation| allocation.resources.remove(key, offset))
        else {
            return;
        };
        self.count(memory, &resource, -1, thread);

        // What it leaves must not become a result of the next resource there.
        let Some(mirror) = self.mirrors.get_mut(&memory) else { return };
        for (range, _) in exclusions.iter().flat_map(|own| own.overlapping(0..resource.size)) {
            let bytes = resource.part(range);
            mirror.forget_written(&bytes);
            mirror.note_leftovers(&bytes);
        }
        if mirror.forget_written(&resource.range()) && resource.access == Access::Writable {
            omit(thread, Omission::DestroyedEarly);
        }
    }

    fn count(
        &mut self,
        memory: vk::DeviceMemory,
        resource: &Resource,
        change: i32,
        thread: &mut ThreadState,
    ) {
        let Some(mirror) = self.mirrors.get_mut(&memory) else { return };
        if mirror.hides_any(&resource.range()) {
            mirror.push(thread, self.is_settled);
        }
        mirror.count(resource, change);
    }

    /// For sparse bindings and the planes of an image, which are not followed one by one.
    pub fn note_unseen_binding(&mut self, memory: vk::DeviceMemory) {
        if let Some(allocation) =
            self.allocations.get_mut(&memory).filter(|it| !it.has_unseen_bindings)
        {
            (allocation.has_unseen_bindings, allocation.resources.were_writable) = (true, true);
            self.mirrors.get_mut(&memory).into_iter().for_each(Mirror::expect_writes_anywhere);
        }
    }

    /// The driver may have written to memory outside any submission.
    pub fn note_driver_write(&mut self) {
        self.is_settled = false;
    }

    pub(super) fn push(&mut self, thread: &mut ThreadState) {
        self.shared.values().for_each(|outsiders| outsiders.note(thread));
        // By id, so that two captures of a program read alike.
        let mut mapped: Vec<_> =
            self.mirrors.values_mut().filter(|mirror| mirror.is_mapped()).collect();
        mapped.sort_unstable_by_key(|mirror| mirror.id);
        mapped.into_iter().for_each(|mirror| mirror.push(thread, self.is_settled));
    }

    pub fn has_unrecorded_results(&self) -> bool {
        self.has_unrecorded_results
    }

    pub fn record_results_if_idle(&mut self, thread: &mut ThreadState) {
        if self.submissions.is_idle() {
            self.pull(thread);
        }
    }

    /// Passes the device's writes on, and if it is idle records their digests.
    pub(super) fn pull(&mut self, thread: &mut ThreadState) {
        if self.is_settled {
            return;
        }
        self.is_settled = self.submissions.is_idle();
        if self.submissions.is_device_lost {
            thread.note_device_lost(GET_FENCE_STATUS);
        }
        let mut written = Vec::new();
        for (memory, mirror) in &mut self.mirrors {
            mirror.pull();
            written.extend(
                self.allocations
                    .get(memory)
                    .filter(|_| !mirror.written.is_empty())
                    .map(|allocation| (mirror, allocation)),
            );
        }
        self.has_unrecorded_results = !self.is_settled && !written.is_empty();
        if !self.is_settled {
            return;
        }
        written.sort_unstable_by_key(|(mirror, _)| mirror.id);
        for (mirror, allocation) in written {
            results::record(
                self.device_id,
                mirror,
                &allocation.resources,
                &self.exclusions,
                thread,
            );
        }
    }

    pub fn is_mirrored(&self, memory: vk::DeviceMemory) -> bool {
        self.mirrors.contains_key(&memory)
    }

    pub(super) fn has_mirrors(&self) -> bool {
        !self.mirrors.is_empty()
    }

    pub(super) fn close(&mut self, thread: &mut ThreadState) {
        self.shared.values().for_each(|outsiders| outsiders.note(thread));
        self.is_settled = true;
        self.mirrors.clear();
        self.submissions.destroy();
        if self.submissions.is_device_lost {
            thread.note_device_lost(WAIT_FOR_FENCES);
        }
    }
}
