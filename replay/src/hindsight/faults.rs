//! Finds the objects at the addresses of faults.

use vkpin_format::Trace;
use vkpin_state::{AddressedObject, History, JUST_BEYOND, Life};

use crate::report::{Fault, Owner};

const MOST_OWNERS: usize = 4;

/// How well an object explains a fault; the least is the best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    Live,
    /// By how long before the fault it went.
    Freed(u64),
    /// By the distance from its end.
    Beyond(u64),
}

/// For an access at record `call`, somewhere in the `precision` bytes from `block` on.
pub fn rank(object: &AddressedObject, (block, precision): (u64, u64), call: u64) -> Option<Rank> {
    let start = object.address.without_sign_extension();
    let (is_live, offset) = (object.life_at(Some(call)) == Life::Live, block.saturating_sub(start));
    let freed = object.ended().filter(|&ended| ended <= call);
    Some(match offset.checked_sub(object.size) {
        _ if start == 0 || start >= block.saturating_add(precision) => return None,
        Some(distance) if is_live && distance < JUST_BEYOND => Rank::Beyond(distance),
        Some(_) => return None,
        None if is_live => Rank::Live,
        None => Rank::Freed(call - freed?),
    })
}

fn candidate(fault: &Fault, object: &AddressedObject, call: u64) -> Option<(Rank, Owner)> {
    let address = fault.address.without_sign_extension();
    let block = address - address % fault.precision;
    let rank = rank(object, (block, fault.precision), call)?;
    let offset = block.saturating_sub(object.address.without_sign_extension());
    let freed = object.ended().filter(|&ended| ended <= call);
    let AddressedObject { id, size, .. } = *object;
    Some((
        rank,
        Owner {
            object: object.kind.to_string(),
            id,
            name: object.name.clone(),
            offset,
            size,
            freed,
        },
    ))
}

/// Gives each fault its owners as of record `call`, and returns the causes that those show.
pub fn resolve(faults: &mut [Fault], trace: &Trace, call: u64) -> Vec<String> {
    let mut candidates = vec![Vec::new(); faults.len()];
    let batches = (!faults.is_empty()).then(|| History::of(trace)).into_iter().flatten();
    for object in batches.map_while(Result::ok).flatten() {
        for (fault, candidates) in faults.iter().zip(&mut candidates) {
            if let Some(candidate) = candidate(fault, &object, call) {
                candidates.push(candidate);
                candidates.sort_by_key(|(rank, owner)| (*rank, owner.id));
                candidates.truncate(MOST_OWNERS);
            }
        }
    }
    let mut causes = Vec::new();
    for (fault, candidates) in faults.iter_mut().zip(candidates) {
        let Some(&(best, _)) = candidates.first() else { continue };
        fault.owners =
            candidates.into_iter().filter(|&(rank, _)| rank == best).map(|(_, it)| it).collect();
        let what = match best {
            Rank::Live => continue,
            Rank::Freed(_) => "a freed buffer",
            Rank::Beyond(_) => "an overrun",
        };
        causes.push(format!("{what}: the fault lies {}", fault.owners[0]));
    }
    causes
}
