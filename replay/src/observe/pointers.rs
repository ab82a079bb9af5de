//! Reports the accesses through bad pointers, and counts the work that was checked for them.

use ash::vk::ObjectType;
use vkpin_format::{ObjectId, Tag, object_kind};
use vkpin_state::{AddressedObject, State};

use super::findings::{Findings, Subject};
use crate::hindsight::Blame;
use crate::report::{Access, AccessKind, Failure, FailureKind, MismatchKind};

/// The submission that made an access.
#[derive(Clone, Copy)]
pub struct Accessor {
    pub device: ObjectId,
    pub submission: u64,
    pub at: (u64, Tag),
}

fn offset_in(buffer: &AddressedObject, access: &Access) -> u64 {
    access.address.without_sign_extension().saturating_sub(buffer.address.without_sign_extension())
}

fn fault(access: &Access, blame: &Blame) -> String {
    let when = match (access.ended, access.ended_after_submission) {
        (Some(call), Some(0) | None) => format!("by call {call}, before any submission"),
        (Some(call), Some(submission)) => format!("by call {call}, after submission {submission}"),
        (None, _) => String::new(),
    };
    let size = blame.buffer.map_or(0, |it| it.size);
    let fault = match access.kind {
        AccessKind::Destroyed => format!("it was destroyed {when}"),
        AccessKind::MemoryFreed => format!("its memory was freed {when}"),
        AccessKind::PastEnd => format!("an access runs past the end of its {size} bytes"),
        AccessKind::Misaligned => "an access is not aligned as the shader declares".to_owned(),
        AccessKind::NoBuffer if access.is_through_null() => "a pointer is null".to_owned(),
        AccessKind::NoBuffer => "a pointer is to no buffer".to_owned(),
    };
    match blame.rival.map(|it| (it, offset_in(it, access).checked_sub(it.size))) {
        Some((live, Some(gap))) => {
            format!("{fault} (or this is {gap} bytes past the end of {live})")
        }
        Some((dead, None)) => format!("{fault} (or this is a pointer into the earlier {dead})"),
        None => fault,
    }
}

impl Findings {
    /// For the end of a pass under the layer, whose addresses had all come back without it.
    pub fn blame_layer_if_unpinned(&self) -> Result<(), Failure> {
        let has = |kinds: &[_]| self.report.mismatches.iter().any(|it| kinds.contains(&it.kind));
        if !self.is_unpinned || has(&[MismatchKind::Pointer]) {
            return Ok(());
        }
        let cause = match has(&[MismatchKind::GroupHandle]) {
            true => {
                "a shader group got another handle, which can depend on the code that the validation layer adds"
            }
            false => {
                "an address or a descriptor did not come back beside the validation layer's own allocations"
            }
        };
        let message = format!(
            "pointers cannot be checked on this driver: {cause}; leave out --pointers, or capture and check on \
             another driver, such as lavapipe"
        );
        Err(Failure::new(FailureKind::Machine, message))
    }

    pub fn pointers_checked(&mut self) {
        self.report.submissions.pointers_checked += 1;
        self.save_tallies();
    }

    pub fn bad_pointer(&mut self, state: &State, by: Accessor, access: Access, blame: &Blame) {
        self.note("the validation layer skips a bad access, and a skipped read gives 0, so later results and pointers can be wrong too");
        let detail = format!("{}; {access}", fault(&access, blame));
        let id = blame.buffer.map_or(by.device, |it| it.id);
        let subject = Subject { state, object_type: ObjectType::DEVICE, id };
        self.mismatch(MismatchKind::Pointer, subject, detail, |mismatch| {
            if let Some(buffer) = blame.buffer {
                let start = offset_in(buffer, &access);
                mismatch.object = object_kind(ObjectType::BUFFER);
                mismatch.name.clone_from(&buffer.name);
                mismatch.range = access.size.map(|size| [start, start.saturating_add(size)]);
            }
            (mismatch.call, mismatch.command) = (by.at.0, by.at.1.name().to_owned());
            (mismatch.submission, mismatch.access) = (Some(by.submission), Some(Box::new(access)));
        });
    }
}
