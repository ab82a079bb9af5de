//! Why one record could not be replayed.

use ash::vk;
use vkpin_format::RawRecord;

use crate::report::{Failure, FailureKind};

/// Boxed, so that the result of each replayed call stays one word.
#[derive(Debug)]
pub struct Stop(Box<Cause>);

#[derive(Debug)]
struct Cause {
    failure: Failure,
    is_device_lost: bool,
    /// It is not about the record at which it came.
    is_placeless: bool,
}

pub type Step<T = ()> = Result<T, Stop>;

impl Stop {
    fn new(kind: FailureKind, cause: impl Into<String>) -> Self {
        let failure = Failure::new(kind, cause);
        Self(Box::new(Cause { failure, is_device_lost: false, is_placeless: false }))
    }

    /// The record makes no sense, and must not reach the driver.
    #[cold]
    pub fn nonsense(cause: impl Into<String>) -> Self {
        Self::new(FailureKind::Trace, cause)
    }

    #[cold]
    pub fn machine(cause: impl Into<String>) -> Self {
        Self::new(FailureKind::Machine, cause)
    }

    pub fn usage(cause: String) -> Self {
        Failure::new(FailureKind::Usage, cause).into()
    }

    pub fn other_gpu(cause: String) -> Self {
        Self::new(FailureKind::OtherGpu, cause)
    }

    #[cold]
    pub fn broke(cause: impl Into<String>) -> Self {
        Self::new(FailureKind::Replay, cause)
    }

    pub fn is_device_lost(&self) -> bool {
        self.0.is_device_lost
    }

    /// For a stop that is about `activity`, and no record.
    pub fn while_doing(mut self, activity: &str) -> Self {
        if !std::mem::replace(&mut self.0.is_placeless, true) {
            self.0.failure.message = format!("while {activity}: {}", self.0.failure.message);
        }
        self
    }

    /// For a stop at `record`, or else after the last.
    #[cold]
    pub fn at(self, record: Option<&RawRecord>) -> Failure {
        if self.0.is_placeless {
            return self.0.failure;
        }
        let Failure { kind, message } = self.0.failure;
        let place = match record {
            Some(record) if kind == FailureKind::Trace => return record.damaged(&message).into(),
            Some(record) => format!("call {} ({})", record.number, record.tag.name()),
            None => "after the last call".to_owned(),
        };
        Failure::new(kind, format!("{place}: {message}"))
    }
}

impl From<Failure> for Stop {
    #[cold]
    fn from(failure: Failure) -> Self {
        Self(Box::new(Cause { failure, is_device_lost: false, is_placeless: true }))
    }
}

impl From<vk::Result> for Stop {
    #[cold]
    fn from(result: vk::Result) -> Self {
        use vk::Result as Code;
        match result {
            Code::TIMEOUT => Self::broke(
                "timed out waiting for the device; if the work is just slow, raise --timeout",
            ),
            Code::ERROR_DEVICE_LOST => {
                let mut stop = Self::broke("the driver returned VK_ERROR_DEVICE_LOST");
                stop.0.is_device_lost = true;
                stop
            }
            Code::ERROR_FEATURE_NOT_PRESENT
            | Code::ERROR_EXTENSION_NOT_PRESENT
            | Code::ERROR_LAYER_NOT_PRESENT
            | Code::ERROR_INCOMPATIBLE_DRIVER => Self::machine(format!(
                "the driver returned VK_{result:?}: this machine lacks something that the recording had; `vkpin doctor` shows what it has"
            )),
            _ => Self::broke(format!(
                "the driver returned VK_{result:?}, where the recorded call succeeded; try --validate"
            )),
        }
    }
}

#[inline]
pub fn succeeded(result: vk::Result) -> Step {
    if result.as_raw() < 0 { Err(result.into()) } else { Ok(()) }
}

/// For what an earlier stage has made sure of already.
pub fn required<T>(value: Option<T>) -> Step<T> {
    value.ok_or_else(|| Stop::nonsense("a required argument is missing"))
}
