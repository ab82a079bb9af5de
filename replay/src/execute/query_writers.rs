//! Which submission wrote to each query pool last, so that a read of it counts for no other.

use ash::vk::ObjectType;
use rustc_hash::FxHashMap;
use vkpin_format::command::{BEGIN_COMMAND_BUFFER, CMD_EXECUTE_COMMANDS};
use vkpin_format::{Call, ObjectId};

use crate::observe::Credit;

#[derive(Default)]
pub struct QueryWriters {
    /// The pools that each command buffer names.
    pools: FxHashMap<ObjectId, Vec<ObjectId>>,
    /// By pool.
    writers: FxHashMap<ObjectId, Credit>,
}

impl QueryWriters {
    /// For a call that is recorded into a command buffer, or begins one.
    #[inline(always)]
    pub fn follow(&mut self, call: &Call) {
        if matches!(call.command(), BEGIN_COMMAND_BUFFER | CMD_EXECUTE_COMMANDS)
            || call.objects_of_type(ObjectType::QUERY_POOL).next().is_some()
        {
            self.follow_rarer(call);
        }
    }

    #[inline(never)]
    fn follow_rarer(&mut self, call: &Call) {
        let mut command_buffers = call.objects_of_type(ObjectType::COMMAND_BUFFER);
        let Some(owner) = command_buffers.next() else { return };
        let mut pools = self.pools.remove(&owner).unwrap_or_default();
        pools.extend(command_buffers.filter_map(|secondary| self.pools.get(&secondary)).flatten());
        pools.extend(call.objects_of_type(ObjectType::QUERY_POOL));
        pools.sort_unstable();
        pools.dedup();
        if call.command() != BEGIN_COMMAND_BUFFER && !pools.is_empty() {
            self.pools.insert(owner, pools);
        }
    }

    pub fn submitted<S>(&mut self, call: &Call<S>, credit: &Credit) {
        let pools =
            call.objects_of_type(ObjectType::COMMAND_BUFFER).filter_map(|it| self.pools.get(&it));
        self.writers.extend(pools.flatten().map(|&pool| (pool, credit.clone())));
    }

    pub fn of(&self, pool: ObjectId) -> Option<&Credit> {
        self.writers.get(&pool)
    }

    /// For any object that has ended.
    #[inline]
    pub fn remove(&mut self, object_type: ObjectType, id: ObjectId) {
        match object_type {
            ObjectType::COMMAND_BUFFER => _ = self.pools.remove(&id),
            ObjectType::QUERY_POOL => _ = self.writers.remove(&id),
            _ => {}
        }
    }
}
