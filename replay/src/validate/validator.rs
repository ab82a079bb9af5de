//! Checks each record against the objects that are alive.

use std::marker::PhantomData;

use ash::vk::{self, ObjectType};
use vkpin_format::command::{ALLOCATE_MEMORY, DESTROY_INSTANCE};
use vkpin_format::{Call, Fact, HostWrite, Look, MemoryRange, Restore, Results, SharedWrite};
use vkpin_state::{State, has_effect};
use vkpin_vulkan::parameters::AllocateMemory;
use vkpin_vulkan::schema::{Form, Item, Length, Replay, Role};

use super::checked::{
    Checked, CheckedLook, CheckedRestore, CheckedResults, CheckedSharedWrite, CheckedWrite,
    Context, Link,
};
use super::{arrays, links, ranges, restores};
use crate::scope::Scope;
use crate::stop::{Step, Stop};

/// Beyond this, a replay's objects go unnamed.
const MOST_NAME_BYTES: usize = 128 << 20;

pub struct Validator {
    state: State,
    links: Vec<Link>,
}

impl Default for Validator {
    fn default() -> Self {
        Self { state: State::with_room_for_names(MOST_NAME_BYTES), links: Vec::new() }
    }
}

impl Validator {
    pub fn state(&self) -> &State {
        &self.state
    }

    /// Checks a call and applies it to the state. `None` if there is nothing to replay.
    #[inline(always)]
    pub fn call<'a>(
        &'a mut self,
        number: u64,
        call: Call<'a>,
        scope: Scope,
    ) -> Step<Option<Checked<'a>>> {
        let Self { state, links } = self;
        match call.info().handling.replay {
            _ if !has_effect(&call) => return Ok(None),
            Replay::Skip => return Ok(None),
            Replay::Refuse(reason) => return Err(Stop::nonsense(reason)),
            Replay::Call | Replay::Hook => {}
        }
        arrays::check(&call)?;
        if !has_object(state, &call)? || saw_nothing(&call) {
            return Ok(None);
        }
        let has_new = links::resolve(state, &call, scope, links)?;
        ranges::check(state, &call)?;
        state.apply(number, &call);
        if has_new {
            links::resolve_new(state, &call, links);
        }
        Ok(Some(Checked {
            call,
            context: Context { state, links, scope, number },
            command: PhantomData,
        }))
    }

    /// The same for a `vkCmd…` call that took effect. It makes and ends nothing, and has no range to check.
    #[inline(always)]
    pub fn command<'a>(
        &'a mut self,
        number: u64,
        call: Call<'a>,
        scope: Scope,
    ) -> Step<Checked<'a>> {
        let Self { state, links } = self;
        arrays::check(&call)?;
        links::resolve_existing(state, &call, scope, links)?;
        state.apply(number, &call);
        Ok(Checked { call, context: Context { state, links, scope, number }, command: PhantomData })
    }

    pub fn host_write<'a>(&'a self, write: HostWrite<'a>) -> Step<CheckedWrite<'a>> {
        let memory = links::find(&self.state, ObjectType::DEVICE_MEMORY, write.memory)?;
        write.runs().try_for_each(|(offset, bytes)| {
            ranges::in_memory(memory, Some(offset), bytes.len() as u64)
        })?;
        Ok(CheckedWrite { write, memory })
    }

    pub fn shared_write<'a>(&'a self, write: SharedWrite<'a>) -> Step<CheckedSharedWrite<'a>> {
        let memory = links::find(&self.state, ObjectType::DEVICE_MEMORY, write.memory)?;
        write.runs().try_for_each(|(offset, old, _)| {
            ranges::in_memory(memory, Some(offset), old.len() as u64)
        })?;
        Ok(CheckedSharedWrite { write, memory })
    }

    pub fn look<'a>(&'a self, look: &'a Look) -> Step<CheckedLook<'a>> {
        let state = &self.state;
        let (owner, ranges): (_, [&[MemoryRange]; 2]) = match look {
            Look::Marked { range, .. } | Look::Peeked { range, .. } => {
                ((ObjectType::DEVICE_MEMORY, range.memory), [std::slice::from_ref(range), &[]])
            }
            Look::Planned { queue, whole, possible, .. } => {
                ((ObjectType::QUEUE, *queue), [whole, possible])
            }
            Look::Seen { device, .. } => ((ObjectType::DEVICE, *device), [&[], &[]]),
            _ => return Ok(CheckedLook { look, state, owner: None }),
        };
        let owner = links::find(state, owner.0, owner.1)?;
        for range in ranges.into_iter().flatten() {
            let memory =
                links::find_on(state, owner.device, ObjectType::DEVICE_MEMORY, range.memory)?;
            ranges::in_memory(memory, Some(range.offset), range.size)?;
        }
        Ok(CheckedLook { look, state, owner: Some(owner) })
    }

    pub fn restore<'a>(&'a self, number: u64, restore: &'a Restore) -> Step<CheckedRestore<'a>> {
        Ok(CheckedRestore {
            restore,
            state: &self.state,
            object: restores::check(&self.state, number, restore)?,
        })
    }

    pub fn results<'a>(&'a self, results: &'a Results) -> Step<CheckedResults<'a>> {
        let device = links::find(&self.state, ObjectType::DEVICE, results.device)?;
        for output in &results.outputs {
            let memory = links::find_on(
                &self.state,
                device.device,
                ObjectType::DEVICE_MEMORY,
                output.memory,
            )?;
            for piece in &output.pieces {
                ranges::in_memory(
                    memory,
                    output.memory_offset.checked_add(piece.offset),
                    piece.size.into(),
                )?;
            }
        }
        Ok(CheckedResults { results, state: &self.state, device })
    }
}

/// A poll or a wait that told the application nothing.
#[inline(always)]
fn saw_nothing(call: &Call) -> bool {
    matches!(call.result(), vk::Result::NOT_READY | vk::Result::TIMEOUT | vk::Result::EVENT_RESET)
        && call.created().is_none()
        && !matches!(call.facts().first(), Some(Fact::Available { .. }))
}

/// Mesa answers that with success and a null handle.
#[cold]
fn allocates_no_bytes(call: &Call) -> bool {
    call.command() == ALLOCATE_MEMORY
        && call.args::<AllocateMemory>().allocate_info().allocation_size == 0
}

/// False for a batch or an empty allocation that made nothing, and for the destruction of an unknown instance.
#[inline(always)]
fn has_object(state: &State, call: &Call) -> Step<bool> {
    if call.command() == DESTROY_INSTANCE {
        return Ok(call
            .destroyed()
            .is_some_and(|id| links::find(state, ObjectType::INSTANCE, id).is_ok()));
    }
    match call.info().fields.last().map(|output| (output.item, output.form)) {
        Some((Item::Handle(_, Role::Made), form)) if call.created().is_none() => match form {
            // The driver would have nowhere to put what it makes. A batch may come to nothing.
            Form::Pointer(Length::Fixed(_)) if !allocates_no_bytes(call) => {
                Err(Stop::nonsense("it makes no object"))
            }
            _ => Ok(false),
        },
        _ => Ok(true),
    }
}
