//! Queries that were written before a cut. Vulkan has no way to put a value back into one.
//!
//! So each pool begins reset, and a query that was available at the start is *stale* until the range resets it. A
//! host's read of stale queries is a result of earlier work, and is dropped. A copy on the device is replaced by an
//! update with the values, unless the command runs several times and does not always find the same ones stale. Those are
//! made available with no work counted, which is all that timestamps need.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::ptr::from_ref;

use rangemap::RangeSet;
use rustc_hash::FxHashMap;
use vkpin_bindings::vk::{self, ObjectType};
use vkpin_format::command::*;
use vkpin_format::{Call, CommandId, Decoder, Fact, ObjectId, Trace};
use vkpin_state::{has_effect, is_submission};
use vkpin_vulkan::parameters as p;

use super::bounds::Bounds;
use super::kept::Kept;
use super::survey::read_from;
use crate::stop::Step;

/// Of secondary command buffers. Only an invalid one nests deeper.
const MOST_NESTING: usize = 4;

/// The device's answer for one query of a pool, as a copy with these flags writes it. `None` if it is unavailable.
pub type QueryValues<'a> =
    dyn FnMut(ObjectId, u32, vk::QueryResultFlags) -> Step<Option<Vec<u8>>> + 'a;

#[derive(Clone)]
struct Access {
    pool: ObjectId,
    queries: Range<u32>,
    flags: vk::QueryResultFlags,
}

#[derive(Clone)]
enum Use {
    Reset(Access),
    /// With the number of its call.
    Read(u64, Access),
    Execute(ObjectId),
}

fn use_of(number: u64, call: &Call) -> Option<Use> {
    macro_rules! access {
        ($command:ident $(, $flags:ident)?) => {{
            let args = call.args::<p::$command>();
            let queries = args.first_query()..args.first_query().saturating_add(args.query_count());
            Access { pool: args.query_pool(), queries, flags: vk::QueryResultFlags::empty() $(| args.$flags())? }
        }};
    }
    Some(match call.command() {
        RESET_QUERY_POOL => Use::Reset(access!(ResetQueryPool)),
        CMD_RESET_QUERY_POOL => Use::Reset(access!(CmdResetQueryPool)),
        GET_QUERY_POOL_RESULTS => Use::Read(number, access!(GetQueryPoolResults, flags)),
        CMD_COPY_QUERY_POOL_RESULTS => Use::Read(number, access!(CmdCopyQueryPoolResults, flags)),
        CMD_COPY_QUERY_POOL_RESULTS_TO_MEMORY_KHR => {
            Use::Read(number, access!(CmdCopyQueryPoolResultsToMemoryKHR, query_result_flags))
        }
        _ => return None,
    })
}

fn is_followed(command: CommandId) -> bool {
    is_submission(command)
        || matches!(
            command,
            RESET_QUERY_POOL
                | CMD_RESET_QUERY_POOL
                | GET_QUERY_POOL_RESULTS
                | CMD_COPY_QUERY_POOL_RESULTS
                | CMD_COPY_QUERY_POOL_RESULTS_TO_MEMORY_KHR
                | BEGIN_COMMAND_BUFFER
                | CMD_EXECUTE_COMMANDS
        )
}

/// Runs the range's resets and reads in order.
struct Walk {
    logs: FxHashMap<ObjectId, Vec<Use>>,
    /// By pool, the queries that the range has not reset.
    untouched: FxHashMap<ObjectId, RangeSet<u32>>,
    /// By call: the read, the untouched queries that it found first, and whether it has found others since.
    reads: BTreeMap<u64, (Access, RangeSet<u32>, bool)>,
}

impl Walk {
    fn follow(&mut self, number: u64, call: &Call) {
        let mut command_buffers = call.objects_of_type(ObjectType::COMMAND_BUFFER);
        if is_submission(call.command()) {
            return command_buffers.for_each(|it| self.run(Use::Execute(it), 0));
        }
        match (command_buffers.next(), use_of(number, call)) {
            (Some(owner), _) if call.command() == BEGIN_COMMAND_BUFFER => {
                _ = self.logs.remove(&owner)
            }
            (Some(owner), own) => self
                .logs
                .entry(owner)
                .or_default()
                .extend(own.into_iter().chain(command_buffers.map(Use::Execute))),
            (None, own) => own.into_iter().for_each(|it| self.run(it, 0)),
        }
    }

    fn run(&mut self, step: Use, depth: usize) {
        match step {
            Use::Execute(id) => {
                let log = self.logs.get(&id).filter(|_| depth < MOST_NESTING).cloned();
                log.into_iter().flatten().for_each(|it| self.run(it, depth + 1));
            }
            Use::Reset(Access { queries, .. }) | Use::Read(_, Access { queries, .. })
                if queries.is_empty() => {}
            Use::Reset(it) => {
                _ = self.untouched.entry(it.pool).and_modify(|all| all.remove(it.queries))
            }
            Use::Read(number, it) => {
                let Some(all) = self.untouched.get(&it.pool) else { return };
                let found =
                    RangeSet::from_iter(all.intersection(&RangeSet::from([it.queries.clone()])));
                let (_, first, varies) =
                    self.reads.entry(number).or_insert((it, found.clone(), false));
                *varies |= *first != found;
            }
        }
    }
}

#[derive(Default)]
pub struct QueryPlan {
    /// By the call that reads them, the stale queries with their values.
    stale: BTreeMap<u64, BTreeMap<u32, Vec<u8>>>,
    /// By pool, the queries to make available.
    pub available: BTreeMap<ObjectId, BTreeSet<u32>>,
}

/// What takes the place of a call.
pub struct Replacement {
    pub calls: Vec<Kept>,
    /// It was a read of the range's own queries too, which are now not compared.
    pub omits_results: bool,
}

impl QueryPlan {
    /// `pools` are those that exist at the start, with their sizes.
    pub fn new(
        (trace, bounds): (&Trace, &Bounds),
        prologue: &[Kept],
        pools: impl Iterator<Item = (ObjectId, u32)>,
        values: &mut QueryValues,
    ) -> Step<Self> {
        let untouched = pools
            .filter(|it| it.1 > 0)
            .map(|(id, count)| (id, RangeSet::from_iter(Some(0..count))))
            .collect();
        let (mut walk, mut plan) =
            (Walk { logs: Default::default(), untouched, reads: BTreeMap::new() }, Self::default());
        if walk.untouched.is_empty() {
            return Ok(plan);
        }
        let mut decoder = Decoder::new();
        let is_wanted =
            |tag: vkpin_format::Tag| tag.command().is_some_and(|it| is_followed(it.canonical()));
        for kept in prologue.iter().filter(|it| is_wanted(it.tag)) {
            kept.decode(&mut decoder)
                .filter(has_effect)
                .into_iter()
                .for_each(|it| walk.follow(kept.number, &it));
        }
        read_from(trace, bounds.first(), |raw| {
            if is_wanted(raw.tag) && bounds.has(raw) {
                raw.parse_call(&mut decoder)?
                    .filter(has_effect)
                    .into_iter()
                    .for_each(|it| walk.follow(raw.number, &it));
            }
            Ok::<_, crate::report::Failure>(raw.number < bounds.body.end)
        })?;
        for (number, (Access { pool, flags, .. }, untouched, varies)) in walk.reads {
            for query in untouched.into_iter().flatten() {
                match values(pool, query, flags)? {
                    Some(_) if varies => _ = plan.available.entry(pool).or_default().insert(query),
                    Some(bytes) => _ = plan.stale.entry(number).or_default().insert(query, bytes),
                    None => {}
                }
            }
        }
        Ok(plan)
    }

    pub fn replaces(&self, number: u64) -> bool {
        self.stale.contains_key(&number)
    }

    /// For a call that it [`replaces`](Self::replaces).
    pub fn replace(&self, number: u64, call: &Call) -> Option<Replacement> {
        let (stale, Use::Read(_, read)) = (self.stale.get(&number)?, use_of(number, call)?) else {
            return None;
        };
        let own = RangeSet::from_iter(stale.keys().map(|&it| it..it + 1));
        let fresh = Vec::from_iter(own.gaps(&read.queries));
        if call.command() == GET_QUERY_POOL_RESULTS {
            return Some(host_read(number, call, &fresh));
        }
        let place = |query: u32| u64::from(query - read.queries.start);
        let copies = fresh.into_iter().map(|it| copy(number, call, place(it.start), it));
        let updates = stale.iter().map(|(&query, bytes)| update(number, call, place(query), bytes));
        Some(Replacement { calls: copies.chain(updates).collect(), omits_results: false })
    }
}

/// It still waits for the `fresh` queries, since what follows may count on their work being done.
fn host_read(number: u64, call: &Call, fresh: &[Range<u32>]) -> Replacement {
    let seen = call.facts().iter().filter_map(|fact| match *fact {
        Fact::Available { first, count } if count > 0 => Some(first..first.saturating_add(count)),
        _ => None,
    });
    let (seen, fresh) = (RangeSet::from_iter(seen), RangeSet::from_iter(fresh.iter().cloned()));
    let awaited = match call.result() {
        vk::Result::SUCCESS if seen.is_empty() => fresh,
        _ => fresh.intersection(&seen).collect(),
    };
    let facts = Vec::from_iter(
        awaited.iter().map(|it| Fact::Available { first: it.start, count: it.end - it.start }),
    );
    // SAFETY: these are the decoded arguments.
    let wait = || unsafe {
        Kept::new((number, call.spelling()), call.args::<p::GetQueryPoolResults>().raw(), &facts)
    };
    let omits_results = !facts.is_empty() && matches!(call.facts(), [Fact::Digest(Some(_))]);
    Replacement { calls: Vec::from_iter((!facts.is_empty()).then(wait)), omits_results }
}

/// The same copy for some of its `queries`, the first of which is its `index`th.
fn copy(number: u64, call: &Call, index: u64, queries: Range<u32>) -> Kept {
    let (place, first_query, query_count) =
        ((number, call.spelling()), queries.start, queries.len() as u32);
    if call.command() == CMD_COPY_QUERY_POOL_RESULTS {
        let given = call.args::<p::CmdCopyQueryPoolResults>().raw();
        let dst_offset = given.dst_offset.wrapping_add(index.wrapping_mul(given.stride));
        // SAFETY: it has no pointers.
        return unsafe {
            Kept::new(
                place,
                p::CmdCopyQueryPoolResults { first_query, query_count, dst_offset, ..given },
                [],
            )
        };
    }
    let args = call.args::<p::CmdCopyQueryPoolResultsToMemoryKHR>();
    let mut range = **args.dst_range();
    let skipped = index.wrapping_mul(range.stride);
    (range.address, range.size) =
        (range.address.wrapping_add(skipped), range.size.saturating_sub(skipped));
    let some = p::CmdCopyQueryPoolResultsToMemoryKHR {
        first_query,
        query_count,
        p_dst_range: from_ref(&range),
        ..args.raw()
    };
    // SAFETY: its one pointer leads to a range.
    unsafe { Kept::new(place, some, []) }
}

/// Writes `bytes` where a copy would put its `index`th query.
fn update(number: u64, call: &Call, index: u64, bytes: &[u8]) -> Kept {
    let (data_size, p_data) = (bytes.len() as u64, bytes.as_ptr().cast());
    if call.command() == CMD_COPY_QUERY_POOL_RESULTS {
        let p::CmdCopyQueryPoolResults { command_buffer, dst_buffer, dst_offset, stride, .. } =
            call.args::<p::CmdCopyQueryPoolResults>().raw();
        let dst_offset = dst_offset.wrapping_add(index.wrapping_mul(stride));
        let parameters =
            p::CmdUpdateBuffer { command_buffer, dst_buffer, dst_offset, data_size, p_data };
        // SAFETY: the data has that size.
        return unsafe { Kept::new((number, CMD_UPDATE_BUFFER), parameters, []) };
    }
    let args = call.args::<p::CmdCopyQueryPoolResultsToMemoryKHR>();
    let address =
        args.dst_range().address.wrapping_add(index.wrapping_mul(args.dst_range().stride));
    let range = vk::DeviceAddressRangeKHR { address, size: data_size };
    let (command_buffer, dst_flags) = (args.raw().command_buffer, args.dst_flags());
    let parameters = p::CmdUpdateMemoryKHR {
        command_buffer,
        p_dst_range: from_ref(&range),
        dst_flags,
        data_size,
        p_data,
    };
    // SAFETY: the data has that size, and the other pointer leads to a range.
    unsafe { Kept::new((number, CMD_UPDATE_MEMORY_KHR), parameters, []) }
}
