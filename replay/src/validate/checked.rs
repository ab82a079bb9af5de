//! Records that have passed validation. Only this stage can make one, and the next takes nothing else.

use std::marker::PhantomData;
use std::ops::Deref;

use ash::vk;
use vkpin_format::{Call, HostWrite, Ids, Look, ObjectId, Restore, Results, SharedWrite};
use vkpin_state::{Object, State};
use vkpin_vulkan::{Args, Command};

use crate::scope::Scope;

/// What one handle of a call stands for. Each number is an [`Object::index`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Link {
    /// An object that this replay does not give the driver.
    Absent,
    /// One that was alive before the call.
    Existing(u32),
    /// One that the call brings into being.
    New(u32),
}

/// A call of command `C`, or of any command.
pub struct Checked<'a, C = ()> {
    pub(super) call: Call<'a>,
    pub(super) context: Context<'a>,
    pub(super) command: PhantomData<C>,
}

/// What validation knows about a call.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    /// With the call applied.
    pub state: &'a State,
    /// One for each of its handles.
    pub links: &'a [Link],
    pub scope: Scope,
    /// Its number in the trace.
    pub number: u64,
}

impl<'a, C> Checked<'a, C> {
    #[inline(always)]
    pub fn context(&self) -> Context<'a> {
        self.context
    }

    #[inline(always)]
    pub fn into_call(self) -> Call<'a> {
        self.call
    }

    /// Its [`args`](Checked::args) panic unless the command is `D`.
    #[inline(always)]
    pub fn typed<D: Command>(self) -> Checked<'a, D> {
        Checked { call: self.call, context: self.context, command: PhantomData }
    }
}

impl<C: Command> Checked<'_, C> {
    #[inline(always)]
    pub fn args(&self) -> Args<'_, C, Ids> {
        self.call.args()
    }
}

impl<'a, C> Deref for Checked<'a, C> {
    type Target = Call<'a>;

    #[inline(always)]
    fn deref(&self) -> &Call<'a> {
        &self.call
    }
}

/// Each run lies inside `memory`.
pub struct CheckedWrite<'a> {
    pub(super) write: HostWrite<'a>,
    pub memory: &'a Object,
}

impl<'a> CheckedWrite<'a> {
    pub fn runs(&self) -> impl Iterator<Item = (u64, &'a [u8])> + Clone + use<'a> {
        self.write.runs()
    }
}

/// Likewise.
pub struct CheckedSharedWrite<'a> {
    pub write: SharedWrite<'a>,
    pub memory: &'a Object,
}

/// Each range lies inside its memory, which belongs to the device of `owner`.
pub struct CheckedLook<'a> {
    pub look: &'a Look,
    pub state: &'a State,
    /// The memory, queue or device that it is about, if any.
    pub owner: Option<&'a Object>,
}

/// Its objects are alive, have the right types, and belong to one device.
pub struct CheckedRestore<'a> {
    pub restore: &'a Restore<'a>,
    pub state: &'a State,
    /// The one that it is about. The beginning and the end have none.
    pub object: Option<&'a Object>,
}

/// Each output's memory belongs to `device`, and each piece lies inside that memory.
pub struct CheckedResults<'a> {
    pub(super) results: &'a Results,
    pub state: &'a State,
    pub device: &'a Object,
}

impl<'a> CheckedResults<'a> {
    /// Each with its memory.
    pub fn outputs(
        &self,
    ) -> impl Iterator<Item = (&'a vkpin_format::Output, &'a Object)> + use<'a> {
        let state = self.state;
        self.results
            .outputs
            .iter()
            .filter_map(move |output| Some((output, state.get(output.memory)?)))
    }

    /// That of an object that has been destroyed is taken to be a buffer's.
    pub fn type_of(&self, id: ObjectId) -> vk::ObjectType {
        let is_image = self.state.get(id).is_some_and(|it| it.object_type == vk::ObjectType::IMAGE);
        if is_image { vk::ObjectType::IMAGE } else { vk::ObjectType::BUFFER }
    }
}
