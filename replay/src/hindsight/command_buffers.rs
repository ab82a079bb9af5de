//! What each command buffer holds, and the labels that are open on each queue.

use std::collections::BTreeSet;
use std::ffi::CStr;
use std::ops::Range;
use std::rc::Rc;

use ash::vk::{self, ObjectType};
use rustc_hash::{FxHashMap, FxHashSet};
use vkpin_format::command::*;
use vkpin_format::{Call, ObjectId};
use vkpin_state::State;
use vkpin_vulkan::parameters as p;
use vkpin_vulkan::schema::Level;

use crate::pointers;

const MOST_LABELS: usize = 32;
const LONGEST_LABEL: usize = 200;
/// Of each kind of thing that is kept for one command buffer.
const MOST_ENTRIES: usize = 1 << 12;

/// A command buffer's contents, with those of the secondary ones that it executes.
#[derive(Clone, Default)]
pub struct Commands {
    labels: Vec<String>,
    /// Those that its commands name.
    pub buffers: FxHashSet<ObjectId>,
    /// The addresses of buffers that its commands hold.
    pub addresses: BTreeSet<u64>,
    /// What it copies from.
    pub sources: Vec<(ObjectId, Range<u64>)>,
    /// The events that it waits for.
    pub events: FxHashSet<ObjectId>,
}

#[derive(Default)]
pub struct CommandBuffers {
    commands: FxHashMap<ObjectId, Rc<Commands>>,
    open_labels: FxHashMap<ObjectId, Vec<String>>,
}

fn label_of(call: &Call) -> Option<String> {
    let (args, text): (_, fn(&CStr) -> String) = (call.arguments(), |name| {
        String::from_utf8_lossy(&name.to_bytes()[..name.count_bytes().min(LONGEST_LABEL)]).into()
    });
    let label = args.structs::<vk::DebugUtilsLabelEXT>().first().and_then(|it| it.label_name());
    let marker = || args.structs::<vk::DebugMarkerMarkerInfoEXT>().first()?.marker_name();
    label.or_else(marker).map(text)
}

fn add_labels(labels: &mut Vec<String>, more: impl IntoIterator<Item = String>) {
    for label in more {
        if labels.len() < MOST_LABELS && !labels.contains(&label) {
            labels.push(label);
        }
    }
}

fn sources_of(call: &Call) -> Vec<(ObjectId, Range<u64>)> {
    let range = |offset: u64, size| offset..offset.saturating_add(size);
    match call.command() {
        CMD_COPY_BUFFER => {
            let args = call.args::<p::CmdCopyBuffer>();
            args.regions()
                .iter()
                .map(|it| (args.src_buffer(), range(it.src_offset, it.size)))
                .collect()
        }
        CMD_COPY_BUFFER2 => {
            let info = call.args::<p::CmdCopyBuffer2>().copy_buffer_info();
            let source = ObjectId::of(info.src_buffer);
            info.regions().iter().map(|it| (source, range(it.src_offset, it.size))).collect()
        }
        _ => Vec::new(),
    }
}

impl CommandBuffers {
    pub fn follow(&mut self, call: &Call, state: &State, is_address: impl Fn(u64) -> bool) {
        state.ended().for_each(|object| _ = self.commands.remove(&object.id));
        let Some(owner) = call.handles().first().and_then(|first| state.get(first.id)) else {
            return;
        };
        match call.command() {
            BEGIN_COMMAND_BUFFER => _ = self.commands.insert(owner.id, Rc::default()),
            QUEUE_BEGIN_DEBUG_UTILS_LABEL_EXT => {
                let open = self.open_labels.entry(owner.id).or_default();
                // An application that never ends its labels keeps the latest.
                open.drain(..(open.len() + 1).saturating_sub(MOST_LABELS));
                open.push(label_of(call).unwrap_or_default());
            }
            QUEUE_END_DEBUG_UTILS_LABEL_EXT => {
                _ = self.open_labels.get_mut(&owner.id).map(Vec::pop)
            }
            _ if call.info().level == Level::CommandBuffer => {
                self.record(owner.id, call, is_address)
            }
            _ => {}
        }
    }

    fn record(&mut self, id: ObjectId, call: &Call, is_address: impl Fn(u64) -> bool) {
        let secondaries = call.objects_of_type(ObjectType::COMMAND_BUFFER).skip(1);
        let secondaries: Vec<_> =
            secondaries.filter_map(|id| self.commands.get(&id).cloned()).collect();
        let Some(commands) = self.commands.get_mut(&id).map(Rc::make_mut) else { return };
        add_labels(&mut commands.labels, label_of(call));
        if let CMD_WAIT_EVENTS | CMD_WAIT_EVENTS2 = call.command() {
            commands.add_events(call.objects_of_type(ObjectType::EVENT));
        }
        commands.add(call.objects_of_type(ObjectType::BUFFER), [], sources_of(call));
        pointers::in_call(call, &mut |number| {
            commands.add([], is_address(number).then_some(number), []);
        });
        for secondary in secondaries {
            let Commands { labels, buffers, addresses, sources, events } =
                Rc::unwrap_or_clone(secondary);
            commands.add_events(events);
            add_labels(&mut commands.labels, labels);
            commands.add(buffers, addresses, sources);
        }
    }

    pub fn submitted_by(&self, call: &Call) -> Vec<Rc<Commands>> {
        let ids = call.objects_of_type(ObjectType::COMMAND_BUFFER).take(MOST_ENTRIES);
        ids.filter_map(|id| self.commands.get(&id).cloned()).collect()
    }

    /// Those that are open on `queue`, and then each that `commands` begin or insert.
    pub fn labels_of(&self, queue: Option<ObjectId>, commands: &[Rc<Commands>]) -> Vec<String> {
        let open = queue.and_then(|queue| self.open_labels.get(&queue)).into_iter().flatten();
        let mut labels = Vec::new();
        add_labels(&mut labels, open.chain(commands.iter().flat_map(|it| &it.labels)).cloned());
        labels
    }
}

impl Commands {
    fn add_events(&mut self, events: impl IntoIterator<Item = ObjectId>) {
        self.events.extend(events.into_iter().take(MOST_ENTRIES - self.events.len()));
    }

    fn add(
        &mut self,
        buffers: impl IntoIterator<Item = ObjectId>,
        addresses: impl IntoIterator<Item = u64>,
        sources: impl IntoIterator<Item = (ObjectId, Range<u64>)>,
    ) {
        self.buffers.extend(buffers.into_iter().take(MOST_ENTRIES - self.buffers.len()));
        self.addresses.extend(addresses.into_iter().take(MOST_ENTRIES - self.addresses.len()));
        self.sources.extend(sources.into_iter().take(MOST_ENTRIES - self.sources.len()));
    }
}
