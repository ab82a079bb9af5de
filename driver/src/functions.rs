//! The functions of one instance or device, looked up when first needed.

use std::ffi::{CStr, c_void};
use std::ptr;
use std::sync::atomic::AtomicPtr;
use std::sync::atomic::Ordering::Relaxed;

use vkpin_vulkan::{Command, CommandId, LinkedArguments};

type Lookup = dyn Fn(&CStr) -> *const c_void + Send + Sync;

pub struct Functions {
    lookup: Box<Lookup>,
    /// By command id: the function of just that name, and that of any of its names.
    known: Box<[[AtomicPtr<()>; 2]]>,
}

impl Functions {
    /// # Safety
    /// For as long as the result is used, `lookup` gives null or the function of the name that it is given.
    pub unsafe fn new(lookup: impl Fn(&CStr) -> *const c_void + Send + Sync + 'static) -> Self {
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
    fn any(&self, command: CommandId) -> Option<*const ()> {
        self.cached(command, 1, |command| {
            let core = command.canonical();
            let aliases =
                CommandId::all().filter(|&other| other != core && other.canonical() == core);
            aliases.chain([core]).find_map(|name| self.named(name)).unwrap_or(ptr::null())
        })
    }

    /// The function of this name if there is one, and otherwise that of another of its names.
    #[inline(always)]
    fn preferring(&self, command: CommandId) -> Option<*const ()> {
        self.named(command).or_else(|| self.any(command))
    }

    /// The function of command `C`, under whichever name it has here.
    #[inline]
    pub fn get<C: Command>(&self) -> Option<C::Function> {
        self.any(C::ID).and_then(typed::<C>)
    }

    /// The function of just the name `spelling`, which is one of the names of `C`.
    pub fn get_named<C: Command>(&self, spelling: CommandId) -> Option<C::Function> {
        self.named(spelling).filter(|_| spelling.canonical() == C::ID).and_then(typed::<C>)
    }

    /// Calls a command, by the name `spelling` if the driver has that, and returns what it returned.
    /// `None` if the driver has the command under no name.
    ///
    /// The arguments must be linked. This compiles:
    ///
    /// ```
    /// # use vkpin_driver::Functions;
    /// # use vkpin_format::Call;
    /// unsafe fn replay(functions: &Functions, call: Call<vkpin_vulkan::Linked>) {
    ///     unsafe { functions.call(call.spelling(), call.arguments()) };
    /// }
    /// ```
    ///
    /// A call as it comes from a trace, with object ids in place of its handles, does not:
    ///
    /// ```compile_fail,E0271
    /// # use vkpin_driver::Functions;
    /// # use vkpin_format::Call;
    /// unsafe fn replay(functions: &Functions, call: Call) {
    ///     unsafe { functions.call(call.spelling(), call.arguments()) };
    /// }
    /// ```
    ///
    /// # Safety
    /// `spelling` is a name of the arguments' command, these are the functions of the instance or
    /// device that it is called on, and the call keeps those of Vulkan's rules that types cannot show.
    #[inline(always)]
    pub unsafe fn call(&self, spelling: CommandId, args: impl LinkedArguments) -> Option<u64> {
        let function = self.preferring(spelling)?;
        // SAFETY: the invoker is for the command's signature; the caller vouches for the rest.
        Some(unsafe { (args.command_info().invoke)(function, args.untyped().words()) })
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

#[inline(always)]
fn typed<C: Command>(function: *const ()) -> Option<C::Function> {
    const { assert!(size_of::<C::Function>() == size_of::<*const ()>()) };
    // SAFETY: the type is a pointer to an `unsafe` function, which may hold any address but null.
    (!function.is_null()).then(|| unsafe { std::mem::transmute_copy(&function) })
}
