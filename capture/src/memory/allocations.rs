//! The host-visible allocations of one device, and when looks begin to cover one.

use std::collections::BTreeMap;
use std::sync::Arc;

use ash::vk;
use rustc_hash::{FxHashMap, FxHashSet};
use vkpin_driver::Origin;
use vkpin_driver::looks::{Context, Gate, Looker};
use vkpin_driver::{Kernel, Mappable, SMALLEST_ASKED, Span, Spans};
use vkpin_format::{LookNumber, Mark, ObjectId, Omission};
use vkpin_log::warn;
use vkpin_state::Key;
use vkpin_state::writes::{Signal, WriteKind};

use super::allocation::{Allocation, Mirror};
use super::layout::{Access, Resource, Resources};
use super::ledger::Ledger;
use super::omissions::omit;
use super::outsiders::Outsiders;
use super::shadows::Shadows;
use crate::settings::Tracking;
use crate::thread::ThreadState;
use crate::write_sets::WriteSets;

/// Who else can reach an allocation.
pub enum Sharing {
    Private,
    Exportable,
    /// From another allocation of this process.
    ImportedFromTrace(Arc<Outsiders>),
    Imported,
}

/// What is known of the batch behind which a look stands.
#[derive(Default)]
pub struct Batch {
    /// What it writes that may be other bytes in each run, and why.
    pub unsteady: Vec<(Span, WriteKind)>,
    pub signals: Vec<Signal>,
    pub waits_for_host: bool,
    /// The application has seen one of the signals, and was kept waiting for the look in vain.
    pub was_awaited: bool,
    /// What a pointer of its can reach only since its look was made. `None` if the look is going to see that anyway.
    pub newly_addressed: Option<Spans>,
}

pub(super) struct Binding {
    memory: ObjectId,
    /// How many batches had stored through pointers before.
    pub pointer_stores: u64,
}

pub struct Allocations {
    pub(super) device_id: ObjectId,
    pub(super) looker: Looker,
    pub(super) shadows: Shadows,
    pub(super) ledger: Ledger,
    pub(super) writes: Arc<WriteSets>,
    pub(super) ids: FxHashMap<vk::DeviceMemory, ObjectId>,
    pub(super) by_id: FxHashMap<ObjectId, Allocation>,
    pub(super) bindings: FxHashMap<Key, Binding>,
    /// The allocations that are imported or exportable, whether or not they are host-visible.
    pub(super) shared: BTreeMap<ObjectId, Arc<Outsiders>>,
    /// Those with sparse bindings or the planes of an image, which are not followed one by one.
    pub(super) sparse: FxHashSet<ObjectId>,
    /// For each pending look.
    pub(super) batches: BTreeMap<LookNumber, Batch>,
    pub(super) last_look: LookNumber,
    /// How many batches have stored through pointers.
    pub(super) pointer_stores: u64,
    /// The driver has finished a batch without running it.
    pub(super) is_pretending: bool,
    /// Some thread has been found to watch mapped memory, without a call.
    pub(super) has_watcher: bool,
}

fn open_kernel(tracking: Tracking) -> Option<Arc<Kernel>> {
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
    kernel.and_then(Result::ok)
}

impl Allocations {
    pub(super) fn new(
        device_id: ObjectId,
        (context, gate): (Context, Option<Gate>),
        writes: Arc<WriteSets>,
        tracking: Tracking,
    ) -> Self {
        let (kernel, smallest_asked) =
            (open_kernel(tracking), if tracking == Tracking::Kernel { 0 } else { SMALLEST_ASKED });
        let (ledger, ids, by_id, bindings, shared, sparse, batches) = Default::default();
        Self {
            device_id,
            looker: Looker::new(context, gate, (kernel.clone(), smallest_asked)),
            shadows: Shadows::new(kernel, smallest_asked),
            ledger,
            writes,
            ids,
            by_id,
            bindings,
            shared,
            sparse,
            batches,
            last_look: LookNumber(0),
            pointer_stores: 0,
            is_pretending: false,
            has_watcher: false,
        }
    }

    /// `mappable` is `None` unless it is host-visible.
    pub(super) fn add(
        &mut self,
        (handle, id): (vk::DeviceMemory, ObjectId),
        mappable: Option<(Mappable, Origin)>,
        sharing: Sharing,
    ) {
        let outsiders = match sharing {
            Sharing::Private => None,
            Sharing::Exportable => Some(Arc::default()),
            Sharing::ImportedFromTrace(outsiders) => Some(outsiders),
            Sharing::Imported => Some(Arc::<Outsiders>::default()).inspect(|it| it.add()),
        };
        self.shared.extend(outsiders.map(|outsiders| (id, outsiders)));
        let Some((mappable, origin)) = mappable else { return };
        let (resources, unseen) = (Resources::default(), Default::default());
        let allocation = Allocation {
            handle,
            mappable,
            origin,
            resources,
            mirror: None,
            is_followed: false,
            unseen,
        };
        self.ids.insert(handle, id);
        self.by_id.insert(id, allocation);
    }

    /// `None` unless it is imported or exportable.
    pub fn outsiders_of(&self, memory: ObjectId) -> Option<Arc<Outsiders>> {
        self.shared.get(&memory).cloned()
    }

    /// For an allocation that is to be freed. If this returns false, the looker calls what `free_later` gives.
    pub(super) fn remove(
        &mut self,
        id: ObjectId,
        free_later: impl FnOnce() -> Box<dyn FnOnce() + Send>,
        thread: &mut ThreadState,
    ) -> bool {
        let outsiders = self.shared.remove(&id);
        let Some(allocation) = self.by_id.remove(&id) else {
            outsiders.into_iter().for_each(|outsiders| outsiders.note(thread));
            return true;
        };
        if self.ledger.owed.overlaps(Span::all_of(id)) {
            omit(thread, Omission::DestroyedEarly);
        }
        self.ids.remove(&allocation.handle);
        self.sparse.remove(&id);
        self.ledger.forget(id);
        allocation
            .mirror
            .and_then(|it| it.shadow)
            .into_iter()
            .for_each(|shadow| self.shadows.free(shadow));
        self.looker.forget(id, free_later)
    }

    /// Gives an allocation a mirror, unless it has one. `None` if there is no room for that.
    pub(super) fn mirror(&mut self, id: ObjectId) -> Option<&Mirror> {
        let allocation = self.by_id.get_mut(&id)?;
        if allocation.mirror.is_none() {
            let is_shared = self.shared.contains_key(&id);
            let real = Arc::new(allocation.mappable.map().ok()?.lent(is_shared));
            let shadow = (!is_shared).then(|| self.shadows.allocate(id, allocation.size()));
            if matches!(shadow, Some(None))
            // SAFETY: it is this allocation's mapping, and `remove` tells the looker before it is freed.
                || !unsafe { self.looker.watch(id, Arc::clone(&real), allocation.origin) }
            {
                shadow.flatten().into_iter().for_each(|shadow| self.shadows.free(shadow));
                Arc::into_inner(real)?.unmap();
                return None;
            }
            if is_shared {
                self.looker.keep_old_bytes(id);
            }
            if self.sparse.contains(&id) {
                self.looker.note_other_mapping(id);
            }
            allocation.mirror = Some(Mirror { real, shadow: shadow.flatten() });
        }
        allocation.mirror.as_ref()
    }

    pub fn bind(
        &mut self,
        key: Key,
        memory: vk::DeviceMemory,
        resource: Resource,
        thread: &mut ThreadState,
    ) {
        let Some(&id) = self.ids.get(&memory).filter(|_| resource.size > 0) else { return };
        let Some(allocation) = self.by_id.get_mut(&id) else { return };
        allocation.resources.insert(key, resource);
        self.bindings.insert(key, Binding { memory: id, pointer_stores: self.pointer_stores });
        match allocation.is_followed {
            true => self.follow_resource(id, &resource, thread),
            false if resource.access == Access::Tiled => {
                allocation.note_unseen(resource.range(), WriteKind::Tiled)
            }
            false => {}
        }
    }

    /// Tells the looker and the replay what a resource in a followed allocation means for looks.
    pub(super) fn follow_resource(
        &mut self,
        id: ObjectId,
        resource: &Resource,
        thread: &mut ThreadState,
    ) {
        let span = self.looker.clip(Span::new(id, resource.range()));
        match resource.access {
            Access::ReadOnly => {}
            Access::Writable => self.ledger.announce(thread, id),
            Access::Addressed => self.set_addressed(span, true, thread),
            Access::Tiled => {
                self.ledger.tiled.insert(span);
                self.ledger.mark_unsteady(thread, span);
                // What a destroyed buffer had stays addressed, to save marks. But scanning an image would be in vain.
                let others = self
                    .by_id
                    .get(&id)
                    .into_iter()
                    .flat_map(|it| it.resources.overlapping(span.bytes()));
                if others.into_iter().all(|it| it.access != Access::Addressed) {
                    self.set_addressed(span, false, thread);
                }
            }
        }
    }

    pub(super) fn set_addressed(
        &mut self,
        span: Span,
        is_addressed: bool,
        thread: &mut ThreadState,
    ) {
        let addressed = self.looker.addressed();
        if if is_addressed { !addressed.contains(span) } else { addressed.overlaps(span) } {
            self.looker.set_addressed(span, is_addressed);
            let batches = self.batches.values_mut().filter(|_| is_addressed);
            batches.flat_map(|it| &mut it.newly_addressed).for_each(|it| it.insert(span));
            self.ledger.mark(
                thread,
                span,
                if is_addressed { Mark::Addressed } else { Mark::Unaddressed },
            );
        }
    }

    /// Whether a pending look covers this resource.
    pub(super) fn is_in_flight(&self, key: Key) -> bool {
        let span_of = |binding: &Binding| {
            let resource = self.by_id.get(&binding.memory)?.resources.get(key)?;
            Some(Span::new(binding.memory, resource.range()))
        };
        self.looker.has_pending()
            && self
                .bindings
                .get(&key)
                .and_then(span_of)
                .is_some_and(|it| self.looker.is_in_flight(it))
    }

    /// Returns what an image has left in a followed allocation, which the reference lacks.
    pub(super) fn unbind(&mut self, key: Key, thread: &mut ThreadState) -> Option<Span> {
        let binding = self.bindings.remove(&key)?;
        let allocation = self.by_id.get_mut(&binding.memory)?;
        let resource = allocation.resources.remove(key)?;
        let span = Span::new(binding.memory, resource.range()).within(0..allocation.size());
        if !allocation.is_followed {
            // What it leaves must not become a result of the next resource there.
            let is_reached = resource.access == Access::Addressed
                && binding.pointer_stores < self.pointer_stores;
            if span.size() > 0 && (is_reached || allocation.unseen.overlaps(&span.bytes())) {
                allocation.note_unseen(span.bytes(), WriteKind::Opaque);
            }
            return None;
        }
        if resource.holds_results() && self.ledger.owed.overlaps(span) {
            self.ledger.owed.remove(span);
            omit(thread, Omission::DestroyedEarly);
        }
        if resource.access != Access::Tiled {
            return None;
        }
        let others =
            allocation.resources.overlapping(span.bytes()).filter(|it| it.access == Access::Tiled);
        let others = Vec::from_iter(others.map(|it| span.within(it.range())));
        // The host may have begun to fill a successor.
        self.push_one(binding.memory, thread);
        self.ledger.tiled.remove(span);
        self.ledger.tiled.extend(others);
        Some(span)
    }

    /// For sparse bindings and the planes of an image.
    pub fn note_unseen_binding(&mut self, memory: vk::DeviceMemory) {
        if let Some(&id) = self.ids.get(&memory).filter(|id| self.sparse.insert(**id)) {
            self.looker.note_other_mapping(id);
        }
    }
}
