//! One decoded record.

use crate::error::{Malformed, over_limit};
use crate::{
    Call, Decoder, DeviceLost, HostWrite, Look, Notice, Restore, Results, Runs, SharedWrite, Start,
    Tag, limits, serial,
};

const OVERLONG_RUN: &str = "a run of bytes is longer than the record";

/// One decoded record.
#[non_exhaustive]
pub enum Record<'a> {
    /// The first record of each trace.
    Start(Start),
    /// Something that the user should know.
    Notice(Notice),
    /// Bytes that the application changed in mapped memory.
    HostWrite(HostWrite<'a>),
    /// Digests of what the device wrote to mapped memory.
    Results(Results),
    /// A Vulkan call.
    Call(Call<'a>),
    /// The application's device was lost.
    DeviceLost(DeviceLost),
    /// A step in looking at what the device wrote.
    Look(Look),
    /// Bytes that the host or the device changed in imported or exported memory.
    SharedWrite(SharedWrite<'a>),
    /// A step in bringing back the state at the start of a cut.
    Restore(Restore<'a>),
}

impl<'a> Record<'a> {
    pub(crate) fn parse(
        tag: Tag,
        body: &'a [u8],
        decoder: &'a mut Decoder,
    ) -> Result<Self, Malformed> {
        if let Some(command) = tag.command() {
            return decoder.decode(command, body).map(Self::Call);
        }
        match tag {
            // A byte of a list can stand for a few dozen in memory.
            Tag::START | Tag::NOTICE if body.len() > limits::SUMMARY_BYTES => {
                Err(over_limit("its size"))
            }
            Tag::START => serial::whole(body).map(Self::Start),
            Tag::NOTICE => serial::whole(body).map(Self::Notice),
            Tag::DEVICE_LOST => serial::whole(body).map(Self::DeviceLost),
            Tag::RESULTS => Results::parse(body).map(Self::Results),
            Tag::HOST_WRITE => match serial::whole::<HostWrite>(body)? {
                write if write.runs().are_well_formed() => Ok(Self::HostWrite(write)),
                _ => Err(OVERLONG_RUN.into()),
            },
            Tag::LOOK => Look::parse(body).map(Self::Look),
            Tag::RESTORE => Restore::parse(body).map(Self::Restore),
            Tag::SHARED_WRITE => match serial::whole::<SharedWrite>(body)? {
                write if Runs::new(write.encoded_runs).are_well_formed() => {
                    Ok(Self::SharedWrite(write))
                }
                _ => Err(OVERLONG_RUN.into()),
            },
            _ => Err(format!("its kind, {}, is unknown", tag.0).into()),
        }
    }
}
