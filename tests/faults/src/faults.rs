//! The list in `VKPIN_FAULTS`.

use std::env;
use std::ffi::{CStr, CString};
use std::sync::LazyLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use ash::vk;

use crate::dispatch::without_suffix;

macro_rules! faults {
    ($($variant:ident = $name:literal,)+) => {
        /// A fault that names no call. The crate's documentation describes each.
        #[derive(Clone, Copy, PartialEq, Eq)]
        pub enum Fault {
            $($variant,)+
        }

        impl Fault {
            fn named(name: &str) -> Option<Self> {
                match name {
                    $($name => Some(Self::$variant),)+
                    _ => None,
                }
            }
        }
    };
}

faults! {
    WrongBufferAddress = "wrong-buffer-address",
    WrongStructureAddress = "wrong-structure-address",
    MisalignedAddress = "misaligned-address",
    ZeroAddress = "zero-address",
    RefuseAddresses = "refuse-addresses",
    TakenIsOutOfMemory = "taken-is-out-of-memory",
    ScrambleOpaque = "scramble-opaque",
    ZeroBufferOpaque = "zero-buffer-opaque",
    RefuseFlaggedImports = "refuse-flagged-imports",
    FlagsNeedMore = "flags-need-more",
    BiggerBuffers = "bigger-buffers",
    BiggerImages = "bigger-images",
    CoarserAlignment = "coarser-alignment",
    NoMemoryType = "no-memory-type",
    LoseDevice = "lose-device",
    LoseDeviceAtOnce = "lose-device-at-once",
    LoseDeviceQuietly = "lose-device-quietly",
    LoseDeviceLate = "lose-device-late",
    BlameBeyondEnd = "blame-beyond-end",
    ExtCaptureReplay = "ext-capture-replay",
    NoCaptureReplay = "no-capture-replay",
    NoStructureCaptureReplay = "no-structure-capture-replay",
    NoGroupHandleCaptureReplay = "no-group-handle-capture-replay",
    NoDescriptorCaptureReplay = "no-descriptor-capture-replay",
    DemandGroupHandles = "demand-group-handles",
    DemandDescriptorData = "demand-descriptor-data",
    IgnoreGroupHandles = "ignore-group-handles",
    IgnoreDescriptorData = "ignore-descriptor-data",
    RefuseBorderColors = "refuse-border-colors",
    DemandImageData = "demand-image-data",
    IgnoreImageData = "ignore-image-data",
    DropRenderPasses = "drop-render-passes",
    DropDispatches = "drop-dispatches",
    DropDraws = "drop-draws",
    DropRayTraces = "drop-ray-traces",
    DropDestruction = "drop-destruction",
    DropFills = "drop-fills",
    DropUpdates = "drop-updates",
    DropNamedCopies = "drop-named-copies",
    DropImageReads = "drop-image-reads",
    WrongOperand = "wrong-operand",
    RandomOperand = "random-operand",
    PassingOperand = "passing-operand",
    OtherDeviceId = "other-device-id",
    OtherDriverVersion = "other-driver-version",
    LateSemaphoreUse = "late-semaphore-use",
    FrameBoundary = "frame-boundary",
    AnnounceFrameBoundaries = "announce-frame-boundaries",
    CoveredWindow = "covered-window",
    MoreSwapchainImages = "more-swapchain-images",
    ReverseSwapchainImages = "reverse-swapchain-images",
}

pub const MAX_CALL_FAULTS: usize = 4;

#[derive(Clone, Copy)]
pub enum Action {
    Announce,
    Crash,
    Hang,
    Overrun,
    Fail(vk::Result),
}

/// Something that happens on one use of a command or its aliases.
pub struct CallFault {
    pub action: Action,
    pub command: CString,
    ordinal: usize,
    uses: AtomicUsize,
}

impl CallFault {
    fn new(action: Action, command: CString, ordinal: usize) -> Self {
        Self { action, command, ordinal, uses: AtomicUsize::new(0) }
    }

    pub fn is_for(&self, name: &CStr) -> bool {
        without_suffix(&self.command) == without_suffix(name)
    }

    /// Counts a use of the command, and returns whether it is the one to strike.
    pub fn count_use(&self) -> bool {
        self.uses.fetch_add(1, Ordering::Relaxed) + 1 == self.ordinal
    }
}

#[derive(Default)]
struct Faults {
    /// Each with its `@N`.
    plain: Vec<(Fault, Option<usize>)>,
    calls: Vec<CallFault>,
}

static FAULTS: LazyLock<Result<Faults, String>> =
    LazyLock::new(|| parse(&env::var("VKPIN_FAULTS").unwrap_or_default()));

impl Fault {
    pub fn is_on(self) -> bool {
        self.targets().next().is_some()
    }

    /// Whether the fault applies to the `ordinal`th of the things that it can apply to.
    pub fn hits(self, ordinal: usize) -> bool {
        self.targets().any(|target| target.is_none_or(|target| target == ordinal))
    }

    fn targets(self) -> impl Iterator<Item = Option<usize>> {
        let all = FAULTS.iter().flat_map(|faults| &faults.plain);
        all.filter(move |(fault, _)| *fault == self).map(|&(_, target)| target)
    }
}

pub fn call_faults() -> &'static [CallFault] {
    FAULTS.as_ref().map_or(&[], |faults| &faults.calls)
}

/// What is wrong with the list, if anything.
pub fn error() -> Option<&'static str> {
    FAULTS.as_ref().err().map(String::as_str)
}

fn parse(list: &str) -> Result<Faults, String> {
    let mut faults = Faults::default();
    for item in list.split(',').map(str::trim).filter(|item| !item.is_empty()) {
        faults.add(item).ok_or_else(|| format!("unknown fault {item:?} in VKPIN_FAULTS"))?;
    }
    if faults.calls.len() > MAX_CALL_FAULTS {
        return Err(format!("more than {MAX_CALL_FAULTS} faults in VKPIN_FAULTS name a call"));
    }
    Ok(faults)
}

impl Faults {
    fn add(&mut self, item: &str) -> Option<()> {
        let (item, ordinal) = match item.split_once('@') {
            Some((item, ordinal)) => (item, Some(ordinal.parse().ok().filter(|&n| n > 0)?)),
            None => (item, None),
        };
        let Some((action, command)) = item.split_once('=') else {
            self.plain.push((Fault::named(item)?, ordinal));
            return Some(());
        };
        let action = match action {
            "announce" => Action::Announce,
            "crash" => Action::Crash,
            "hang" => Action::Hang,
            "overrun" => Action::Overrun,
            "fail" => Action::Fail(vk::Result::ERROR_OUT_OF_DEVICE_MEMORY),
            "lost" => Action::Fail(vk::Result::ERROR_DEVICE_LOST),
            _ => return None,
        };
        self.calls.push(CallFault::new(action, CString::new(command).ok()?, ordinal.unwrap_or(1)));
        Some(())
    }
}
