//! The traits of each type, with those that the compiler derives from its private fields.

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::io;
use std::panic::{RefUnwindSafe, UnwindSafe};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use vkpin_format::{
    Call, CommandId, Count, Decoder, Depth, DeviceAddress, DeviceInfo, Digest, Ending, Error,
    Event, Fact, GroupHandles, HostWrite, Notice, ObjectId, OpaqueAddress, Output, Piece,
    RawRecord, Record, Records, Results, RunWriter, Runs, Start, Summary, Tag, Trace, Writer,
};

use crate::declare::implement;

#[test]
fn written_traits() {
    implement!(
        Count, Depth, DeviceAddress, DeviceInfo, Digest, Ending, Fact, GroupHandles, Notice,
        ObjectId, OpaqueAddress, Output, Piece, Results, Start, Summary
        => Clone + Debug + PartialEq + Serialize + DeserializeOwned
    );
    implement!(CommandId, DeviceAddress, Digest, ObjectId, OpaqueAddress => Copy + Debug + Ord + Hash);
    implement!(DeviceAddress, Digest, Ending, ObjectId, OpaqueAddress => Display);
    implement!(Count, Depth, Ending, Piece, RawRecord => Copy);
    implement!(Depth, Ending => Eq);
    implement!(
        Count, Decoder, Depth, DeviceInfo, Ending, GroupHandles, RunWriter, Start, Summary => Default
    );
    implement!(HostWrite, Notice, Results, Start => Event);
    implement!(HostWrite => Copy + Debug + Deserialize<'static>);
    implement!(Tag => Copy + Debug + Eq + Hash + From<CommandId>);
    implement!(Error => std::error::Error + From<io::Error>);
    implement!(Runs => Iterator);
}

#[test]
fn automatic_traits() {
    implement!(
        CommandId, Count, Depth, DeviceAddress, DeviceInfo, Digest, Ending, Fact, GroupHandles,
        HostWrite, Notice, ObjectId, OpaqueAddress, Output, Piece, RawRecord, Results, RunWriter,
        Runs, Start, Summary, Tag, Trace, Writer
        => Send + Sync + Unpin + UnwindSafe + RefUnwindSafe
    );
    implement!(Error => Send + Sync + Unpin);
    implement!(Records => Send + Unpin);
    implement!(Call, Decoder, Record => Unpin);
}
