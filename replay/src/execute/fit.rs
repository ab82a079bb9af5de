//! Whether a recorded binding still fits what this driver requires.
//!
//! What was wrong in the recording already is let through, since the application ran with it.

use std::collections::BTreeMap;
use std::ops::Range;

use rustc_hash::FxHashMap;
use vkpin_format::{ObjectId, Requirements};
use vkpin_state::{Kind, Object, State};

use super::linked::Linked;
use crate::stop::{Step, Stop, required};

/// Where a call binds a resource, and what that needs on this driver.
pub struct Bind {
    pub resource: ObjectId,
    pub memory: ObjectId,
    pub offset: u64,
    pub needed: Requirements,
}

/// The resources of each allocation, once any has grown.
#[derive(Default)]
pub struct Growth(FxHashMap<ObjectId, Neighbours>);

#[derive(Default)]
struct Neighbours {
    /// By offset. For one that has grown, its size then and now.
    resources: BTreeMap<(u64, ObjectId), Option<[u64; 2]>>,
    /// The offset of each that has grown, by where its new bytes begin.
    tails: BTreeMap<(u64, ObjectId), u64>,
    longest_tail: u64,
}

#[cold]
fn misfit(resource: &Object, problem: String) -> Stop {
    Stop::machine(format!(
        "{resource} {problem}; this driver has other memory requirements than the recorded one, so capture again on it"
    ))
}

fn too_large(resource: &Object, [had, needs]: [u64; 2], place: String) -> Stop {
    misfit(resource, format!("needs {needs} bytes here and had {had}, so it {place}"))
}

impl Growth {
    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// `binds` are those of `call`, in order. The state has applied them.
    #[inline(always)]
    pub fn check<C>(&mut self, call: &Linked<C>, binds: impl IntoIterator<Item = Bind>) -> Step {
        let mut all_recorded = call.requirements();
        for bind in binds {
            // A trace of format 1 does not have it.
            let recorded = all_recorded.next();
            if recorded != Some(bind.needed) || !self.is_empty() {
                self.check_changed(call.context().state, &bind, recorded)?;
            }
        }
        Ok(())
    }

    #[inline(never)]
    fn check_changed(
        &mut self,
        state: &State,
        bind: &Bind,
        recorded: Option<Requirements>,
    ) -> Step {
        let &Bind { offset, needed, .. } = bind;
        let (resource, memory) = required(state.get(bind.resource).zip(state.get(bind.memory)))?;
        let room = memory.size().saturating_sub(offset);
        // Without the recorded size, a buffer's padding may never have fitted.
        let padded = || resource.size().checked_next_multiple_of(needed.alignment).unwrap_or(0);
        if needed.size > room && needed.size > recorded.map_or_else(padded, |it| it.size) {
            let had = recorded.map_or(room, |it| it.size);
            return Err(too_large(
                resource,
                [had, needed.size],
                format!("no longer fits {memory}"),
            ));
        }
        let Some(recorded) = recorded else { return Ok(()) };
        check_place(bind, recorded, resource, memory)?;

        let growth = (needed.size > recorded.size).then_some([recorded.size, needed.size]);
        match (self.is_empty(), growth) {
            (true, None) => return Ok(()),
            (true, Some(_)) => self.add_all(state),
            (false, _) => {}
        }
        match self.0.entry(memory.id).or_default().insert((offset, resource.id), growth) {
            Some((grown, sizes, other)) => {
                let (grown, other) = required(state.get(grown).zip(state.get(other)))?;
                Err(too_large(grown, sizes, format!("now overlaps {other} in {memory}")))
            }
            None => Ok(()),
        }
    }

    fn add_all(&mut self, state: &State) {
        for object in
            state.objects().filter(|it| matches!(it.kind, Kind::Buffer(_) | Kind::Image(_)))
        {
            if let Some(binding) = object.binding.as_ref().filter(|it| it.freed().is_none()) {
                self.0.entry(binding.memory).or_default().insert((binding.offset, object.id), None);
            }
        }
    }

    /// For any object that has ended.
    #[inline(never)]
    pub fn remove(&mut self, object: &Object) {
        self.0.remove(&object.id);
        if let Some(binding) = &object.binding
            && let Some(neighbours) = self.0.get_mut(&binding.memory)
            && let Some(Some([had, _])) = neighbours.resources.remove(&(binding.offset, object.id))
        {
            neighbours.tails.remove(&(binding.offset.saturating_add(had), object.id));
        }
    }
}

fn check_place(bind: &Bind, recorded: Requirements, resource: &Object, memory: &Object) -> Step {
    let &Bind { offset, needed, .. } = bind;
    let is_aligned = |needs: Requirements| offset.is_multiple_of(needs.alignment.max(1));
    if is_aligned(recorded) && !is_aligned(needed) {
        let (needs, had) = (needed.alignment, recorded.alignment);
        return Err(misfit(
            resource,
            format!(
                "needs an alignment of {needs} bytes here and had {had}, so it cannot lie at offset {offset} of {memory}"
            ),
        ));
    }
    let Kind::Memory(allocation) = &memory.kind else { return required(None) };
    let index = allocation.type_index;
    let allows =
        |needs: Requirements| needs.memory_type_bits.checked_shr(index).unwrap_or(0) & 1 == 1;
    match allows(recorded) && !allows(needed) {
        true => Err(misfit(
            resource,
            format!("cannot use memory type {index} here, which {memory} has"),
        )),
        false => Ok(()),
    }
}

/// A sparse resource is bound in blocks, so the recorded bindings need it to be no larger and no coarser.
pub fn check_sparse(resource: &Object, recorded: Requirements, needed: Requirements) -> Step {
    if needed.size > recorded.size {
        let place = "is no longer covered by its sparse bindings".to_owned();
        return Err(too_large(resource, [recorded.size, needed.size], place));
    }
    let (needs, had) = (needed.alignment, recorded.alignment);
    match had.is_multiple_of(needs.max(1)) {
        true => Ok(()),
        false => Err(misfit(
            resource,
            format!("needs sparse blocks of {needs} bytes here and had {had}"),
        )),
    }
}

fn at_offsets(offsets: Range<u64>) -> Range<(u64, ObjectId)> {
    (offsets.start, ObjectId(0))..(offsets.end, ObjectId(0))
}

impl Neighbours {
    /// Returns a resource that has grown over the start of another, with its sizes and that other.
    fn insert(
        &mut self,
        (offset, id): (u64, ObjectId),
        growth: Option<[u64; 2]>,
    ) -> Option<(ObjectId, [u64; 2], ObjectId)> {
        self.resources.insert((offset, id), growth);
        if let Some(sizes @ [had, needs]) = growth {
            let tail = offset.saturating_add(had)..offset.saturating_add(needs);
            self.tails.insert((tail.start, id), offset);
            self.longest_tail = self.longest_tail.max(needs - had);
            let mut others = self.resources.range(at_offsets(tail)).map(|(&(_, other), _)| other);
            if let Some(other) = others.find(|&other| other != id) {
                return Some((id, sizes, other));
            }
        }
        let near = offset.saturating_sub(self.longest_tail)..offset.saturating_add(1);
        self.tails.range(at_offsets(near)).find_map(|(&(_, grown), &start)| {
            let sizes @ [_, needs] = (*self.resources.get(&(start, grown))?)?;
            (grown != id && offset < start.saturating_add(needs)).then_some((grown, sizes, id))
        })
    }
}
