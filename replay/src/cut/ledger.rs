//! Keeps the calls that the living objects need, and no others for long.

use std::rc::Rc;

use ash::vk::{self, ObjectType};
use rustc_hash::{FxHashMap, FxHashSet};
use vkpin_format::command::*;
use vkpin_format::{Call, CommandId, Fact, ObjectId, Restore};
use vkpin_state::State;
use vkpin_vulkan::parameters as p;
use vkpin_vulkan::schema::{Level, Role};

use super::descriptor_bytes::DescriptorBytes;
use super::descriptor_sets::DescriptorSets;
use super::kept::Kept;
use super::marks::Marks;
use super::narrow;
use super::signals::Signals;
use super::sparse::{Binding, SparseBindings, binds_of};

/// Fewer entries than this are not worth sweeping.
const SMALLEST_SWEEP: usize = 1024;
const MOST_OPEN_LABELS: usize = 256;

/// Something about an object that a later call can replace.
#[derive(Clone, Copy, PartialEq)]
enum Setting {
    Name,
    Priority,
    Import,
    /// A slot of an indirect execution set, or a device's border colour.
    Index(u32),
    Unregistered(u32),
    /// A queue's open label at this depth.
    Label(usize),
}

#[derive(Default)]
struct Entry {
    /// Its creation first. One call can make or end several objects.
    calls: Vec<Rc<Kept>>,
    settings: Vec<(Setting, Kept)>,
    /// A swapchain's image has no call of its own.
    parent: Option<ObjectId>,
    has_ended: bool,
}

impl Entry {
    fn all(&self) -> impl Iterator<Item = &Kept> {
        self.calls.iter().map(Rc::as_ref).chain(self.settings.iter().map(|it| &it.1))
    }

    fn unset(&mut self, setting: Setting) {
        self.settings.retain(|it| it.0 != setting);
    }

    fn open_labels(&self) -> usize {
        self.settings.iter().filter(|it| matches!(it.0, Setting::Label(_))).count()
    }
}

#[derive(Default)]
pub struct Ledger {
    entries: FxHashMap<ObjectId, Entry>,
    /// The command buffers whose commands the range needs.
    wanted: FxHashSet<ObjectId>,
    /// The commands of those, and of each secondary one, since they may execute it.
    recordings: FxHashMap<ObjectId, Vec<Kept>>,
    sets: DescriptorSets,
    descriptors: DescriptorBytes,
    pub marks: Marks,
    pub signals: Signals,
    pub sparse: SparseBindings,
    /// The type of each query pool.
    pub query_types: FxHashMap<ObjectId, vk::QueryType>,
    next_sweep: usize,
}

impl Ledger {
    pub fn new(wanted: FxHashSet<ObjectId>) -> Self {
        Self { wanted, ..Self::default() }
    }

    /// For a call that has passed validation, and that `state` has applied.
    #[inline]
    pub fn follow(&mut self, number: u64, call: &Call, state: &State) {
        self.signals.follow(number, call);
        let command = call.command();
        if call.info().level != Level::CommandBuffer
            && !matches!(command, BEGIN_COMMAND_BUFFER | END_COMMAND_BUFFER)
        {
            self.follow_rarer(number, call, state);
        } else if let Some(log) =
            call.handles().first().and_then(|it| self.recordings.get_mut(&it.id))
        {
            if command == BEGIN_COMMAND_BUFFER {
                log.clear();
            }
            log.push(Kept::of(number, call));
        }
    }

    /// For a record of the cut that is being cut again.
    pub fn restore(&mut self, restore: &Restore) {
        self.signals.restore(restore);
        if let &Restore::Sparse { resource, ref binds } = restore {
            binds.iter().for_each(|&bind| self.sparse.add(Binding { resource, bind }));
        }
    }

    fn follow_rarer(&mut self, number: u64, call: &Call, state: &State) {
        self.sets.follow(number, call);
        self.descriptors.follow(number, call);
        if state.ended().len() > 0 {
            return self.end(number, call, state);
        }
        match narrow::by_object(number, call) {
            Some(each) => each.into_iter().for_each(|(id, kept)| self.add(id, Rc::new(kept))),
            None => self.keep(number, call, state),
        }
        match call.command() {
            QUEUE_BIND_SPARSE => binds_of(call).into_iter().for_each(|it| self.sparse.add(it)),
            CREATE_QUERY_POOL => {
                let args = call.args::<p::CreateQueryPool>();
                self.query_types.insert(args.query_pool(), args.create_info().query_type);
            }
            ALLOCATE_COMMAND_BUFFERS if !self.wanted.is_empty() => {
                let level = call.args::<p::AllocateCommandBuffers>().allocate_info().level;
                let new = call.objects_of_type(ObjectType::COMMAND_BUFFER);
                let new = new.filter(|it| {
                    level == vk::CommandBufferLevel::SECONDARY || self.wanted.contains(it)
                });
                self.recordings.extend(new.map(|it| (it, Vec::new())));
            }
            _ => {}
        }
        if self.entries.len() + self.descriptors.len() > self.next_sweep {
            self.sweep(state, &Vec::from_iter(self.recordings.keys().copied()));
        }
    }

    fn add(&mut self, id: ObjectId, kept: Rc<Kept>) {
        self.entries.entry(id).or_default().calls.push(kept);
    }

    fn set(&mut self, id: ObjectId, setting: Setting, kept: Kept) {
        if let Some(entry) = self.entries.get_mut(&id) {
            entry.unset(setting);
            entry.settings.push((setting, kept));
        }
    }

    fn keep(&mut self, number: u64, call: &Call, state: &State) {
        let (kept, ids) = (|| Kept::of(number, call), call.handles());
        let id = |index: usize| ids.get(index).map_or(ObjectId(0), |it| it.id);
        let is_new = |id| state.get(id).is_some_and(|it| it.created == number);
        let new =
            ids.iter().filter(|it| matches!(it.role, Role::Made | Role::Fetched) && is_new(it.id));
        match Effect::of(call.command()) {
            Effect::Extends => self.add(id(1), Rc::new(kept())),
            Effect::TakesAddress => {
                if state
                    .get(id(1))
                    .and_then(|it| it.address.as_ref())
                    .is_some_and(|it| it.taken == number)
                {
                    self.add(id(1), Rc::new(kept()));
                }
            }
            Effect::FetchesImages => {
                let image = || Entry { parent: Some(id(1)), ..Entry::default() };
                let count = self.entries.len();
                self.entries.extend(new.map(|it| (it.id, image())));
                if self.entries.len() > count {
                    self.add(id(1), Rc::new(kept()));
                }
            }
            Effect::Names => {
                call.naming().into_iter().for_each(|it| self.set(it.0, Setting::Name, kept()))
            }
            Effect::SetsPriority => self.set(id(1), Setting::Priority, kept()),
            Effect::Imports => {
                let info = call.args::<p::ImportSemaphoreFdKHR>().import_semaphore_fd_info();
                if info.handle_type != vk::ExternalSemaphoreHandleTypeFlags::SYNC_FD {
                    self.set(id(1), Setting::Import, kept());
                }
            }
            Effect::FillsSlots => {
                for (index, kept) in narrow::by_index(number, call) {
                    self.set(id(1), Setting::Index(index), kept);
                }
            }
            Effect::Registers => {
                let index = call.args::<p::RegisterCustomBorderColorEXT>().index();
                self.entries.entry(id(0)).and_modify(|it| it.unset(Setting::Unregistered(index)));
                self.set(id(0), Setting::Index(index), kept());
            }
            Effect::Unregisters => {
                let index = call.args::<p::UnregisterCustomBorderColorEXT>().index();
                self.set(id(0), Setting::Unregistered(index), kept());
            }
            Effect::OpensLabel => {
                let depth = self.entries.get(&id(0)).map_or(0, Entry::open_labels);
                self.set(id(0), Setting::Label(depth.min(MOST_OPEN_LABELS)), kept());
            }
            Effect::ClosesLabel => {
                let innermost = |it: &Entry| Setting::Label(it.open_labels().saturating_sub(1));
                self.entries.entry(id(0)).and_modify(|it| it.unset(innermost(it)));
            }
            Effect::Other => {
                let mut creation = None;
                for made in new {
                    let calls = vec![Rc::clone(creation.get_or_insert_with(|| Rc::new(kept())))];
                    self.entries.insert(made.id, Entry { calls, ..Entry::default() });
                }
            }
        }
    }

    fn end(&mut self, number: u64, call: &Call, state: &State) {
        let mut ending = None;
        for object in state.ended() {
            self.signals.forget(object);
            match object.object_type {
                // No valid call needs one of these once it has ended.
                ObjectType::COMMAND_BUFFER | ObjectType::DESCRIPTOR_SET => {
                    self.entries.remove(&object.id);
                    self.recordings.remove(&object.id);
                }
                ObjectType::BUFFER | ObjectType::IMAGE => self.sparse.forget(object.id),
                ObjectType::DEVICE_MEMORY => self.marks.forget(object),
                ObjectType::QUERY_POOL => _ = self.query_types.remove(&object.id),
                _ => {}
            }
            self.sets.forget(object);
            if let Some(entry) = self.entries.get_mut(&object.id) {
                entry
                    .calls
                    .push(Rc::clone(ending.get_or_insert_with(|| Rc::new(Kept::of(number, call)))));
                entry.has_ended = true;
            }
        }
    }

    /// Forgets each object that has ended, unless a living one or the commands of `command_buffers` need it.
    fn sweep(&mut self, state: &State, command_buffers: &[ObjectId]) {
        let commands = command_buffers.iter().filter_map(|it| self.recordings.get(it)).flatten();
        let living = self.entries.values().filter(|it| !it.has_ended);
        let mut open =
            Vec::from_iter(commands.chain(living.flat_map(Entry::all)).flat_map(|it| &it.names));
        let (work, mut needed) = (open.len(), FxHashSet::default());
        while let Some(id) = open.pop() {
            if let Some(entry) =
                self.entries.get(id).filter(|it| it.has_ended && needed.insert(*id))
            {
                open.extend(entry.all().flat_map(|it| &it.names).chain(&entry.parent));
            }
        }
        self.entries.retain(|id, entry| !entry.has_ended || needed.contains(id));
        self.descriptors.sweep(state);
        self.next_sweep =
            2 * (self.entries.len() + self.descriptors.len()) + work / 4 + SMALLEST_SWEEP;
    }

    /// The calls of the prologue, in order. Transfers must be able to write the objects of `restored`.
    pub fn prologue(&mut self, state: &State, restored: &FxHashSet<ObjectId>) -> Vec<Kept> {
        let mut command_buffers = self.wanted.clone();
        let commands = self.wanted.iter().filter_map(|it| self.recordings.get(it)).flatten();
        let mut open = Vec::from_iter(commands.flat_map(|it| &it.names));
        while let Some(&id) = open.pop() {
            if let Some(secondary) = self.recordings.get(&id).filter(|_| command_buffers.insert(id))
            {
                open.extend(secondary.iter().flat_map(|it| &it.names));
            }
        }
        let mut command_buffers = Vec::from_iter(command_buffers);
        command_buffers.sort_unstable();
        self.sweep(state, &command_buffers);

        let (mut all, mut shared) = (Vec::new(), FxHashSet::default());
        let mut ids = Vec::from_iter(self.entries.keys());
        ids.sort_unstable();
        for (id, entry) in ids.into_iter().map(|id| (id, &self.entries[id])) {
            let first = all.len();
            let calls = entry
                .calls
                .iter()
                .filter(|it| Rc::strong_count(it) == 1 || shared.insert(Rc::as_ptr(it)));
            all.extend(calls.map(Rc::as_ref).chain(entry.settings.iter().map(|it| &it.1)).cloned());
            if let Some((creation, object)) = all.get_mut(first).zip(state.get(*id)) {
                self.signals.amend(object, creation);
                if restored.contains(id) {
                    Fact::Restored.encode(&mut creation.body);
                }
            }
        }
        // A command buffer that names a freed one, or a freed set, is invalid.
        let commands = command_buffers.iter().filter_map(|it| self.recordings.get(it)).flatten();
        all.extend(
            commands.filter(|it| it.names.iter().all(|id| self.entries.contains_key(id))).cloned(),
        );
        all.extend(self.descriptors.calls());
        all.extend(self.sets.updates(state));
        all.sort_by_key(|it| it.number);
        all
    }
}

/// What a call that ends nothing means for a cut. Its second handle is the object, after the device.
#[derive(Clone, Copy, PartialEq)]
pub enum Effect {
    Extends,
    TakesAddress,
    FetchesImages,
    Names,
    SetsPriority,
    Imports,
    FillsSlots,
    Registers,
    Unregisters,
    OpensLabel,
    ClosesLabel,
    /// It is kept if it makes objects.
    Other,
}

impl Effect {
    pub fn of(command: CommandId) -> Self {
        match command {
            BIND_BUFFER_MEMORY | BIND_IMAGE_MEMORY => Self::Extends,
            GET_BUFFER_DEVICE_ADDRESS | GET_ACCELERATION_STRUCTURE_DEVICE_ADDRESS_KHR => {
                Self::TakesAddress
            }
            GET_SWAPCHAIN_IMAGES_KHR => Self::FetchesImages,
            SET_DEBUG_UTILS_OBJECT_NAME_EXT | DEBUG_MARKER_SET_OBJECT_NAME_EXT => Self::Names,
            SET_DEVICE_MEMORY_PRIORITY_EXT => Self::SetsPriority,
            IMPORT_SEMAPHORE_FD_KHR => Self::Imports,
            UPDATE_INDIRECT_EXECUTION_SET_PIPELINE_EXT
            | UPDATE_INDIRECT_EXECUTION_SET_SHADER_EXT => Self::FillsSlots,
            REGISTER_CUSTOM_BORDER_COLOR_EXT => Self::Registers,
            UNREGISTER_CUSTOM_BORDER_COLOR_EXT => Self::Unregisters,
            QUEUE_BEGIN_DEBUG_UTILS_LABEL_EXT => Self::OpensLabel,
            QUEUE_END_DEBUG_UTILS_LABEL_EXT => Self::ClosesLabel,
            _ => Self::Other,
        }
    }
}
