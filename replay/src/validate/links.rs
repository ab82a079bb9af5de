//! Each id that a call takes must be a live object of the right type and device, and each that it
//! makes must be free.

use ash::vk::ObjectType;
use rustc_hash::FxHashSet;
use vkpin_format::command::*;
use vkpin_format::{Call, CommandId, Fact, HandleSlot, ObjectId, object_kind};
use vkpin_state::{Kind, Object, State, is_submission};
use vkpin_vulkan::schema::Role;

use super::checked::Link;
use crate::scope::Scope;
use crate::stop::{Step, Stop, required};

/// A replay has no driver's handle for an object of these types, to give it a name.
const NEVER_NAMED: [ObjectType; 7] = [
    ObjectType::INSTANCE,
    ObjectType::PHYSICAL_DEVICE,
    ObjectType::SURFACE_KHR,
    ObjectType::SWAPCHAIN_KHR,
    ObjectType::DISPLAY_KHR,
    ObjectType::DEBUG_REPORT_CALLBACK_EXT,
    ObjectType::DEBUG_UTILS_MESSENGER_EXT,
];

pub const MOST_SWAPCHAIN_IMAGES: usize = 64;

#[cold]
pub fn no_such(object_type: ObjectType, id: ObjectId) -> Stop {
    Stop::nonsense(format!("{} {id} does not exist, or was destroyed", object_kind(object_type)))
}

#[inline(always)]
pub fn find(state: &State, object_type: ObjectType, id: ObjectId) -> Step<&Object> {
    state
        .get(id)
        .filter(|object| object.object_type == object_type)
        .ok_or_else(|| no_such(object_type, id))
}

#[inline(always)]
pub fn find_on(
    state: &State,
    device: Option<ObjectId>,
    object_type: ObjectType,
    id: ObjectId,
) -> Step<&Object> {
    match find(state, object_type, id)? {
        object if object.device == device => Ok(object),
        _ => Err(Stop::nonsense(format!(
            "{} {id} belongs to another device",
            object_kind(object_type)
        ))),
    }
}

#[inline(always)]
fn unused(state: &State, id: ObjectId) -> Step<Link> {
    match state.get(id) {
        Some(_) => Err(Stop::nonsense(format!("id {id} is in use"))),
        None => Ok(Link::Absent),
    }
}

/// Whether the replay passes null for an object of this type, which it need not have.
#[inline(always)]
fn is_absent(command: CommandId, scope: Scope, object_type: ObjectType) -> bool {
    match object_type {
        // An allocation may be dedicated to an image, and those are no part of an address replay.
        ObjectType::IMAGE => scope == Scope::Addresses,
        ObjectType::DEFERRED_OPERATION_KHR => command == CREATE_RAY_TRACING_PIPELINES_KHR,
        ObjectType::SURFACE_KHR => command == CREATE_SWAPCHAIN_KHR,
        _ => false,
    }
}

/// A boundary's are the only ignorable handles of these commands. The work does not need their objects.
fn takes_frame_boundary(command: CommandId) -> bool {
    is_submission(command) || command == QUEUE_PRESENT_KHR
}

/// Fills `links`, from the state before the call. Returns whether some may be new objects,
/// which are absent until [`resolve_new`].
#[inline(always)]
pub fn resolve(state: &State, call: &Call, scope: Scope, links: &mut Vec<Link>) -> Step<bool> {
    links.clear();
    let command = call.command();
    let is_plain = match command {
        CREATE_INSTANCE | CREATE_DEVICE => check_new_dispatch(state, call).map(|()| false)?,
        SET_DEBUG_UTILS_OBJECT_NAME_EXT | DEBUG_MARKER_SET_OBJECT_NAME_EXT => {
            is_name_for_driver(call, scope)
        }
        GET_SWAPCHAIN_IMAGES_KHR => check_swapchain_images(state, call).map(|()| true)?,
        _ => true,
    };
    if !is_plain {
        links.resize(call.handles().len(), Link::Absent);
        return Ok(true);
    }
    let (first, rest) = required(call.handles().split_first())?;
    let owner = find(state, first.object_type, first.id)?;
    links.push(Link::Existing(owner.index));
    let (mut made, mut has_fetched) = (0, false);
    for slot in rest {
        links.push(match slot.role {
            Role::Made => {
                made += 1;
                unused(state, slot.id)?
            }
            Role::Fetched if state.get(slot.id).is_none() => {
                has_fetched = true;
                Link::Absent
            }
            Role::Ignorable if takes_frame_boundary(command) && state.get(slot.id).is_none() => {
                Link::Absent
            }
            _ => existing(state, owner, slot, (command, scope))?,
        });
    }
    if made > 1 && is_repeated(rest, Role::Made) {
        return Err(Stop::nonsense("two new objects have the same id"));
    }
    if rest.len() > 1 && call.info().handling.ends_objects && is_repeated(rest, Role::Ended) {
        return Err(Stop::nonsense("an object is freed twice"));
    }
    Ok(made > 0 || has_fetched)
}

/// Fills `links` for a call that makes and ends nothing.
#[inline(always)]
pub fn resolve_existing(state: &State, call: &Call, scope: Scope, links: &mut Vec<Link>) -> Step {
    let (first, rest) = required(call.handles().split_first())?;
    let owner = find(state, first.object_type, first.id)?;
    links.clear();
    links.push(Link::Existing(owner.index));
    for slot in rest {
        links.push(existing(state, owner, slot, (call.command(), scope))?);
    }
    Ok(())
}

/// For a handle that a call on `owner` takes.
#[inline(always)]
fn existing(
    state: &State,
    owner: &Object,
    slot: &HandleSlot,
    (command, scope): (CommandId, Scope),
) -> Step<Link> {
    if is_absent(command, scope, slot.object_type) {
        return Ok(Link::Absent);
    }
    let object = find_on(state, owner.device, slot.object_type, slot.id)?;
    if matches!(object.kind, Kind::Swapchain { .. } | Kind::SwapchainImage(_)) {
        check_swapchain_use(command, slot)?;
    }
    Ok(Link::Existing(object.index))
}

/// Completes `links`, from the state after the call.
#[inline(always)]
pub fn resolve_new(state: &State, call: &Call, links: &mut [Link]) {
    for (slot, link) in call.handles().iter().zip(links) {
        if matches!(slot.role, Role::Made | Role::Fetched)
            && *link == Link::Absent
            && let Some(object) = state.get(slot.id)
        {
            *link = Link::New(object.index);
        }
    }
}

#[cold]
fn check_new_dispatch(state: &State, call: &Call) -> Step {
    unused(state, required(call.created())?)?;
    if call.command() == CREATE_DEVICE {
        let instance = call.facts().iter().find_map(|fact| match fact {
            Fact::Device { instance, .. } => Some(*instance),
            _ => None,
        });
        find(state, ObjectType::INSTANCE, required(instance)?)?;
    }
    Ok(())
}

/// Tools that run beneath a replay of the work show the names too.
fn is_name_for_driver(call: &Call, scope: Scope) -> bool {
    let named = call.naming().and_then(|(id, _)| call.handles().iter().rfind(|slot| slot.id == id));
    scope == Scope::Everything && named.is_some_and(|slot| !NEVER_NAMED.contains(&slot.object_type))
}

#[cold]
fn check_swapchain_images(state: &State, call: &Call) -> Step {
    let swapchain = call.args::<vkpin_vulkan::parameters::GetSwapchainImagesKHR>().swapchain();
    let Kind::Swapchain { image_count, .. } =
        find(state, ObjectType::SWAPCHAIN_KHR, swapchain)?.kind
    else {
        return required(None);
    };
    let mut new = FxHashSet::default();
    let images = call.handles().iter().filter(|slot| slot.role == Role::Fetched);
    for (index, slot) in images.enumerate().skip(image_count) {
        if index >= MOST_SWAPCHAIN_IMAGES || state.get(slot.id).is_some() || !new.insert(slot.id) {
            return Err(Stop::nonsense(
                "a swapchain has too many images, or one whose id is in use",
            ));
        }
    }
    Ok(())
}

/// The driver has no swapchain, and the replay owns the images that stand in for one's.
fn check_swapchain_use(command: CommandId, slot: &HandleSlot) -> Step {
    match (slot.object_type, command) {
        (ObjectType::IMAGE, _) if slot.role == Role::Ended => {
            Err(Stop::nonsense("a swapchain's image is destroyed on its own"))
        }
        (ObjectType::IMAGE, _)
        | (
            _,
            CREATE_SWAPCHAIN_KHR
            | DESTROY_SWAPCHAIN_KHR
            | GET_SWAPCHAIN_IMAGES_KHR
            | ACQUIRE_NEXT_IMAGE_KHR
            | ACQUIRE_NEXT_IMAGE2_KHR
            | QUEUE_PRESENT_KHR
            | CREATE_IMAGE
            | BIND_IMAGE_MEMORY2,
        ) => Ok(()),
        _ => Err(Stop::machine(
            "this use of a swapchain cannot be replayed offscreen; use --addresses-only",
        )),
    }
}

fn is_repeated(slots: &[HandleSlot], role: Role) -> bool {
    let mut seen = FxHashSet::default();
    slots.iter().any(|slot| slot.role == role && !seen.insert(slot.id))
}
