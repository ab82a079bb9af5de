//! The functions of one instance or device, looked up when first needed.

use std::ffi::{CStr, c_void};
use std::ptr;
use std::sync::atomic::AtomicPtr;
use std::sync::atomic::Ordering::Relaxed;

use vkpin_format::CommandId;

type Lookup = dyn Fn(&CStr) -> *const c_void + Send + Sync;

pub struct Functions {
    lookup: Box<Lookup>,
    /// By command id: the function of just that name, and that of any of its names.
    known: Box<[[AtomicPtr<()>; 2]]>,
}

impl Functions {
    pub fn new(lookup: impl Fn(&CStr) -> *const c_void + Send + Sync + 'static) -> Self {
        Self {
            lookup: Box::new(lookup),
            known: (0..CommandId::end()).map(|_| Default::default()).collect(),
        }
    }

    /// Any function, known to vkpin or not; null if there is none.
    pub fn lookup(&self, name: &CStr) -> *const c_void {
        (self.lookup)(name)
    }

    /// The function of just this name.
    #[inline(always)]
    pub fn named(&self, command: CommandId) -> Option<*const ()> {
        self.cached(command, 0, |command| self.lookup(command.info().name).cast())
    }

    /// The function, under whichever name it has here.
    ///
    /// An extension's name is tried first: it is answered only if the extension is enabled, while
    /// old loaders answer a core name whatever the version.
    #[inline(always)]
    pub fn any(&self, command: CommandId) -> Option<*const ()> {
        self.cached(command, 1, |command| {
            let core = command.canonical();
            let aliases =
                CommandId::all().filter(|&other| other != core && other.canonical() == core);
            aliases.chain([core]).find_map(|name| self.named(name)).unwrap_or(ptr::null())
        })
    }

    /// The function of this name if there is one, and otherwise [`any`](Self::any).
    #[inline(always)]
    pub fn preferring(&self, command: CommandId) -> Option<*const ()> {
        self.named(command).or_else(|| self.any(command))
    }

    /// [`any`](Self::any), with its type.
    ///
    /// # Safety
    /// `F` is the command's `PFN_` type.
    #[inline]
    pub unsafe fn typed<F: Copy>(&self, command: CommandId) -> Option<F> {
        const { assert!(size_of::<F>() == size_of::<*const ()>()) };
        // SAFETY: by the caller's word.
        self.any(command).map(|function| unsafe { std::mem::transmute_copy(&function) })
    }

    #[inline(always)]
    fn cached(
        &self,
        command: CommandId,
        column: usize,
        find: impl FnOnce(CommandId) -> *const (),
    ) -> Option<*const ()> {
        #[cold]
        fn fill(slot: &AtomicPtr<()>, find: impl FnOnce() -> *const ()) -> Option<*const ()> {
            let function = find();
            slot.store(function.cast_mut(), Relaxed);
            (!function.is_null()).then_some(function)
        }
        let slot = &self.known[usize::from(command.number())][column];
        match slot.load(Relaxed) {
            function if function.is_null() => fill(slot, || find(command)),
            function => Some(function),
        }
    }
}
