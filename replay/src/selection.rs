//! Finds the objects that a user has named.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use ash::vk::ObjectType;
use vkpin_format::command::{DEBUG_MARKER_SET_OBJECT_NAME_EXT, SET_DEBUG_UTILS_OBJECT_NAME_EXT};
use vkpin_format::{Call, CommandId, Decoder, Error, ObjectId, Trace};
use vkpin_state::{Kind, State, has_effect, is_submission};
use vkpin_vulkan::schema::Level;

fn for_each_call(
    trace: &Trace,
    is_wanted: impl Fn(CommandId) -> bool,
    mut visit: impl FnMut(u64, &Call),
) -> Result<(), Error> {
    let (mut records, mut decoder) = (trace.records(), Decoder::new());
    while let Some(record) = records.read()? {
        if record.tag.command().is_some_and(|it| is_wanted(it.canonical()))
            && let Some(call) = record.parse_call(&mut decoder)?.filter(has_effect)
        {
            visit(record.number, &call);
        }
    }
    Ok(())
}

fn can_make_objects(command: CommandId) -> bool {
    command.info().level != Level::CommandBuffer
}

/// The object whose id `text` is, or else each that has had `text` as its debug name.
pub fn objects_named(trace: &Trace, text: &str) -> Result<Vec<ObjectId>, Error> {
    let (id, mut exists, mut named) = (text.parse().ok().map(ObjectId), false, BTreeSet::new());
    let is_wanted = |command| match command {
        SET_DEBUG_UTILS_OBJECT_NAME_EXT | DEBUG_MARKER_SET_OBJECT_NAME_EXT => true,
        _ => id.is_some() && can_make_objects(command),
    };
    for_each_call(trace, is_wanted, |_, call| {
        exists |= call.objects().any(|it| Some(it.1) == id);
        named.extend(call.naming().filter(|it| it.1 == text.as_bytes()).map(|it| it.0));
    })?;
    Ok(id.filter(|_| exists).map_or(Vec::from_iter(named), |id| vec![id]))
}

/// A buffer or an image, and when it can be read.
pub struct Candidate {
    /// The object.
    pub id: ObjectId,
    /// As reports name it.
    pub description: String,
    /// `None` for an image.
    pub buffer_size: Option<u64>,
    /// The first and the last submission to its device during which it has memory.
    pub submissions: RangeInclusive<u64>,
}

/// Those of `ids` that are buffers or images, and have memory during some submission.
pub fn candidates(trace: &Trace, ids: &[ObjectId]) -> Result<Vec<Candidate>, Error> {
    let (mut state, mut submission, mut found) = (State::default(), 0, BTreeMap::new());
    let (wanted, mut alive) = (BTreeSet::from_iter(ids), BTreeSet::new());
    for_each_call(trace, can_make_objects, |number, call| {
        state.apply(number, call);
        alive.extend(call.objects().map(|it| it.1).filter(|id| wanted.contains(id)));
        if !is_submission(call.command()) {
            return;
        }
        submission += 1;
        alive.retain(|&id| state.get(id).is_some());
        let device = call.objects().next().and_then(|(_, queue)| state.get(queue)?.device);
        for object in alive.iter().filter_map(|&id| state.get(id)).filter(|it| it.device == device)
        {
            let is_buffer = object.object_type == ObjectType::BUFFER;
            // An image without a binding may be sparse, or share a swapchain's memory.
            let is_image = matches!(object.kind, Kind::Image(_) | Kind::SwapchainImage(_))
                && (object.has_memory() || object.binding.is_none());
            if is_image || is_buffer && object.has_memory() {
                let first = found
                    .get(&object.id)
                    .map_or(submission, |it: &Candidate| *it.submissions.start());
                let candidate = Candidate {
                    id: object.id,
                    description: object.to_string(),
                    buffer_size: is_buffer.then(|| object.size()),
                    submissions: first..=submission,
                };
                found.insert(object.id, candidate);
            }
        }
    })?;
    Ok(found.into_values().collect())
}
