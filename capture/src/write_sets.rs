//! Feeds [`vkpin_state::writes`] with a device's calls, and says what each submission can write.
//!
//! Nothing outside this file is called while one of its locks is held. They are taken in the order
//! `logs`, `table`, one log.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::{Acquire, Release};

use ash::vk::{self, Handle};
use parking_lot::{Mutex, RwLock, RwLockReadGuard};
use rustc_hash::FxHashMap;
use vkpin_state::writes::{
    Code, Commands, Table, WriteSet, is_followed_after, is_followed_before, is_logged,
};
use vkpin_state::{PoolEffect, Pools};
use vkpin_vulkan::command::*;
use vkpin_vulkan::{AnyArgs, CommandId, parameters as p};

/// Engines record into a few command buffers by turns.
const CACHED_LOGS: usize = 4;

/// The log of a command buffer, until that is freed. Vulkan lets one thread record into it at a time, and
/// none while it is submitted, so nobody waits for this lock. It has its cache lines to itself.
#[repr(align(128))]
struct Log(RwLock<Option<Commands>>);

impl Log {
    /// Threads may still have it in their caches when its handle is used again.
    fn end(&self) {
        *self.0.write() = None;
    }
}

/// The logs that a thread has used last.
#[derive(Default)]
pub struct LogCache {
    slots: [Option<(vk::CommandBuffer, Arc<Log>)>; CACHED_LOGS],
    next: usize,
}

#[derive(Default)]
struct Logs {
    by_handle: FxHashMap<vk::CommandBuffer, Arc<Log>>,
    pools: Pools<vk::CommandBuffer>,
}

#[derive(Default)]
pub struct WriteSets {
    logs: RwLock<Logs>,
    table: Mutex<Table>,
    has_taint: AtomicBool,
}

impl WriteSets {
    /// What a batch can write. Taint follows the order of these calls, which must be that of submission.
    pub fn of_batch(&self, command_buffers: &[vk::CommandBuffer]) -> WriteSet {
        let logs = self.logs.read();
        let log_of = |handle| {
            RwLockReadGuard::try_map(logs.by_handle.get(&handle)?.0.read(), Option::as_ref).ok()
        };
        self.change(|table| table.submit(command_buffers, log_of))
    }

    /// What a copy on the host to this image can write.
    pub fn of_image(&self, image: vk::Image) -> WriteSet {
        self.table.lock().of_image(image)
    }

    /// Whether any memory holds volatile or opaque bytes. It takes no lock.
    pub fn has_taint(&self) -> bool {
        self.has_taint.load(Acquire)
    }

    pub fn note_host_write(&self, memory: vk::DeviceMemory, range: Range<u64>) {
        self.change(|table| table.note_host_write(memory, range));
    }
}

/// Whether [`WriteSets::before`] wants the calls of this command.
#[inline]
pub const fn is_wanted_before(command: CommandId) -> bool {
    is_followed_before(command) || matches!(command, FREE_COMMAND_BUFFERS | DESTROY_COMMAND_POOL)
}

/// Whether [`WriteSets::after`] wants the application's own arguments for this command.
#[inline]
pub const fn is_wanted_after(command: CommandId) -> bool {
    match command {
        // Its `pStages` may be garbage, so its hook passes an edited copy.
        CREATE_GRAPHICS_PIPELINES => false,
        ALLOCATE_COMMAND_BUFFERS | BEGIN_COMMAND_BUFFER => true,
        _ => is_followed_after(command) || is_logged(command),
    }
}

impl WriteSets {
    fn change<T>(&self, action: impl FnOnce(&mut Table) -> T) -> T {
        let mut table = self.table.lock();
        let outcome = action(&mut table);
        self.has_taint.store(table.has_taint(), Release);
        outcome
    }

    /// Follows a call that ends objects, before the driver can give their handles to another thread.
    #[inline(never)]
    pub fn before(&self, args: AnyArgs) {
        let freed = match args.command() {
            FREE_COMMAND_BUFFERS => args.typed::<p::FreeCommandBuffers>().command_buffers(),
            DESTROY_COMMAND_POOL => &[],
            _ => return self.change(|table| table.before(args)),
        };
        let Some(effect) = PoolEffect::of(args) else { return };
        let logs = &mut *self.logs.write();
        let with_pool = logs.pools.apply(effect, freed.iter().copied());
        let ended = freed.iter().chain(&with_pool).filter_map(|it| logs.by_handle.remove(it));
        ended.for_each(|log| log.end());
    }

    /// Follows a call that has returned.
    #[inline(never)]
    pub fn after(&self, cache: &mut LogCache, args: AnyArgs, returned: u64, has_succeeded: bool) {
        let command = args.command();
        // Those that it could not make are null.
        let is_partial = command.info().handling.is_partial || command == CREATE_SHADERS_EXT;
        match command {
            _ if !has_succeeded && !is_partial => {}
            ALLOCATE_COMMAND_BUFFERS => self.allocate(args),
            BEGIN_COMMAND_BUFFER => self.with_log(cache, args, Commands::clear),
            _ if is_logged(command) => self.record(cache, args),
            _ => {
                let code = Code::read(args);
                self.table.lock().after(args, returned, code);
            }
        }
    }

    pub fn bind_image(&self, image: vk::Image, memory: vk::DeviceMemory, range: Range<u64>) {
        self.table.lock().bind_image(image, memory, range);
    }

    fn allocate(&self, args: AnyArgs) {
        let Some(effect) = PoolEffect::of(args) else { return };
        let made = args.typed::<p::AllocateCommandBuffers>().command_buffers();
        let logs = &mut *self.logs.write();
        logs.pools.apply(effect, made.iter().copied());
        let new = || Arc::new(Log(RwLock::new(Some(Commands::default()))));
        logs.by_handle.extend(made.into_iter().map(|handle| (handle, new())));
    }

    /// Adds a command to the log of its command buffer.
    #[inline(never)]
    pub fn record(&self, cache: &mut LogCache, args: AnyArgs) {
        self.with_log(cache, args, |log| log.record(args));
    }

    /// Gives `action` the log of the command buffer on which a call is made.
    #[inline]
    pub fn with_log(
        &self,
        cache: &mut LogCache,
        args: AnyArgs,
        action: impl FnOnce(&mut Commands),
    ) {
        let handle = vk::CommandBuffer::from_raw(args.dispatchable());
        for (_, log) in cache.slots.iter().flatten().filter(|it| it.0 == handle) {
            if let Some(commands) = &mut *log.0.write() {
                return action(commands);
            }
        }
        if let Some(log) = self.fetch(cache, handle) {
            log.0.write().as_mut().map(action);
        }
    }

    #[cold]
    fn fetch<'a>(&self, cache: &'a mut LogCache, handle: vk::CommandBuffer) -> Option<&'a Log> {
        let log = self.logs.read().by_handle.get(&handle)?.clone();
        let stale = cache.slots.iter().position(|it| it.as_ref().is_some_and(|it| it.0 == handle));
        cache.next = (cache.next + 1) % CACHED_LOGS;
        Some(&cache.slots[stale.unwrap_or(cache.next)].insert((handle, log)).1)
    }
}

impl Drop for WriteSets {
    fn drop(&mut self) {
        self.logs.get_mut().by_handle.values().for_each(|log| log.end());
    }
}
