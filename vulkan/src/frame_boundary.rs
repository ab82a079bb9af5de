//! `VK_EXT_frame_boundary`: finding the boundaries in a call, and editing them for the driver.

use std::ffi::CStr;

use ash::vk::{self, Handle, TaggedStructure};

use crate::args::{Args, Arguments, Command};
use crate::edit::{Batch, Edit};
use crate::generated::parameters::{QueueBindSparse, QueuePresentKHR, QueueSubmit, QueueSubmit2};
use crate::valid::Valid;

pub const NAME: &CStr = ash::ext::frame_boundary::NAME;

pub type Features<'a> = vk::PhysicalDeviceFrameBoundaryFeaturesEXT<'a>;
pub type Boundary<'a> = vk::FrameBoundaryEXT<'a>;

/// The parameters of a command whose structs can each chain a boundary.
///
/// # Safety
/// `with_infos` replaces the parameter that points to those structs, and nothing else.
pub unsafe trait Bounded: Command {
    type Info: TaggedStructure + Copy;

    fn with_infos(self, first: *const Self::Info) -> Self;
}

macro_rules! bounded {
    ($($command:ty: $info:ident = $field:ident),*) => {$(
        // SAFETY: as written here.
        unsafe impl Bounded for $command {
            type Info = vk::$info<'static>;

            fn with_infos(self, first: *const Self::Info) -> Self {
                Self { $field: first, ..self }
            }
        }
    )*};
}

bounded!(
    QueueSubmit: SubmitInfo = p_submits,
    QueueSubmit2: SubmitInfo2 = p_submits,
    QueueBindSparse: BindSparseInfo = p_bind_info,
    QueuePresentKHR: PresentInfoKHR = p_present_info
);

/// A boundary without its null handles, which a trace has in place of objects that capture did not know.
pub struct Pruned<'a> {
    given: &'a Valid<Boundary<'a>>,
    images: Vec<vk::Image>,
    buffers: Vec<vk::Buffer>,
}

impl<'a> Pruned<'a> {
    pub fn new(given: &'a Valid<Boundary<'a>>) -> Self {
        let images = given.images().iter().copied().filter(|it| !it.is_null()).collect();
        let buffers = given.buffers().iter().copied().filter(|it| !it.is_null()).collect();
        Self { given, images, buffers }
    }

    /// It has no `pNext`.
    pub fn boundary(&self) -> Boundary<'_> {
        let alone = Boundary { p_next: std::ptr::null(), ..**self.given };
        alone.images(&self.images).buffers(&self.buffers)
    }
}

/// Gives `forward` the same call without boundaries.
pub fn strip<C: Bounded, T>(args: Args<C>, forward: impl FnOnce(Args<C>) -> T) -> T {
    replace(args, |_| None, forward)
}

/// Gives `forward` the same call with each boundary [`Pruned`].
pub fn prune<C: Bounded, T>(args: Args<C>, forward: impl FnOnce(Args<C>) -> T) -> T {
    replace(args, |given| Some(Pruned::new(given)), forward)
}

fn replace<C: Bounded, T>(
    args: Args<C>,
    replacement: impl for<'a> Fn(&'a Valid<Boundary<'a>>) -> Option<Pruned<'a>>,
    forward: impl FnOnce(Args<C>) -> T,
) -> T {
    let infos = args.untyped().structs::<C::Info>();
    if infos.iter().all(|info| info.chained::<Boundary>().is_none()) {
        return forward(args);
    }
    let pruned = Vec::from_iter(infos.iter().map(|info| replacement(info.chained()?)));
    let mut boundaries = Vec::from_iter(pruned.iter().map(|it| it.as_ref().map(Pruned::boundary)));
    let mut edits = Vec::from_iter(infos.iter().map(Edit::new));
    for (edit, boundary) in edits.iter_mut().zip(&mut boundaries) {
        edit.chain.remove_all::<Boundary>();
        if let Some(boundary) = boundary {
            // SAFETY: it points to the given tag, and to some of the given handles.
            unsafe { edit.chain.push_unchecked(boundary) };
        }
    }
    let edited = Batch::of(&mut edits);
    // SAFETY: the edited structs are valid, and as many as the given ones.
    forward(unsafe { Args::new(args.raw().with_infos(edited.as_ptr().cast())) })
}
