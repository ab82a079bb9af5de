//! A call that may go into a cut.

use ash::vk;
use vkpin_format::{
    Call, CommandId, Decoder, Encoder, Fact, Handles, Ids, Lookup, ObjectId, RawRecord, Tag,
};
use vkpin_vulkan::schema::Role;
use vkpin_vulkan::{Args, Arguments, Command};

#[derive(Clone)]
pub struct Kept {
    /// That of the record which it stands for. It gives its place in the cut.
    pub number: u64,
    pub tag: Tag,
    pub body: Vec<u8>,
    /// The objects that must exist for it, and those that it makes.
    pub names: Vec<ObjectId>,
}

struct Names(Vec<ObjectId>);

impl Handles for Names {
    fn identify(&mut self, _: vk::ObjectType, id: u64, _: Role) -> Lookup {
        self.0.push(ObjectId(id));
        Lookup::Known(ObjectId(id))
    }
}

/// An id in the place of a handle.
pub fn handle<H: vk::Handle>(id: ObjectId) -> H {
    H::from_raw(id.0)
}

impl Kept {
    pub fn of(number: u64, call: &Call) -> Self {
        Self::encode((number, call.spelling()), call.arguments(), call.returned(), call.facts())
    }

    /// A successful call with these parameters, whose handles are ids. `spelling` is one of the names of `C`.
    ///
    /// # Safety
    /// Each pointer leads to as many valid elements as Vulkan reads or writes there.
    pub unsafe fn new<'a, C: Command>(
        place: (u64, CommandId),
        parameters: C,
        facts: impl IntoIterator<Item = &'a Fact>,
    ) -> Self {
        // SAFETY: by the caller's word, and the encoder only reads an output.
        Self::encode(place, unsafe { Args::<C, Ids>::new(parameters) }, 0, facts)
    }

    fn encode<'a>(
        (number, spelling): (u64, CommandId),
        args: impl Arguments,
        returned: u64,
        facts: impl IntoIterator<Item = &'a Fact>,
    ) -> Self {
        let (mut body, mut names) = (Vec::with_capacity(64), Names(Vec::new()));
        Encoder::call(&mut body, &mut names, args, returned, true);
        for fact in facts {
            match *fact {
                // Each cut says that anew.
                Fact::Restored => continue,
                Fact::Device { instance: id, .. }
                | Fact::Storage { buffer: id, .. }
                | Fact::SharedWith(id) => names.0.push(id),
                _ => {}
            }
            fact.encode(&mut body);
        }
        Self { number, tag: spelling.into(), body, names: names.0 }
    }

    pub fn raw(&self) -> RawRecord<'_> {
        RawRecord { number: self.number, tag: self.tag, body: &self.body, chunk_offset: 0 }
    }

    pub fn decode<'a>(&self, decoder: &'a mut Decoder) -> Option<Call<'a>> {
        self.raw().parse_call(decoder).ok().flatten()
    }
}
