//! Knows whether the device is idle, from a fence of the layer's own behind each submission.

use std::collections::VecDeque;
use std::sync::Arc;

use ash::vk;

/// Whoever waits for a fence holds it, and so keeps it from being reset.
pub type Marker = Arc<vk::Fence>;

pub struct Submissions {
    device: Arc<ash::Device>,
    outstanding: VecDeque<Marker>,
    signalled: Vec<Marker>,
    /// Those that have been recorded, or are about to be, and have no marker yet.
    in_progress: usize,
    /// One went without a marker, so that idleness can no longer be known.
    has_lost_track: bool,
    /// A marker has reported `VK_ERROR_DEVICE_LOST`, perhaps to nobody else.
    pub is_device_lost: bool,
}

impl Submissions {
    pub fn new(device: &Arc<ash::Device>) -> Self {
        let (outstanding, signalled, in_progress, has_lost_track) = Default::default();
        let device = Arc::clone(device);
        Self { device, outstanding, signalled, in_progress, has_lost_track, is_device_lost: false }
    }

    /// An unsignalled fence; null if none can be had.
    pub fn begin(&mut self) -> vk::Fence {
        self.in_progress += 1;
        self.retire();
        let free = self.signalled.iter().position(|marker| Arc::strong_count(marker) == 1);
        // SAFETY: the fence is signalled, and nobody else has it.
        let fence = unsafe {
            match free.map(|index| *self.signalled.swap_remove(index)) {
                Some(fence) => self.device.reset_fences(&[fence]).map(|()| fence),
                None => self.device.create_fence(&Default::default(), None),
            }
        };
        self.has_lost_track |= fence.is_err();
        fence.unwrap_or_default()
    }

    pub fn end(&mut self, fence: vk::Fence, is_submitted: bool) {
        self.in_progress -= 1;
        if fence != vk::Fence::null() {
            match is_submitted {
                true => self.outstanding.push_back(Arc::new(fence)),
                false => self.signalled.push(Arc::new(fence)),
            }
        }
    }

    fn retire(&mut self) {
        while let Some(marker) = self.outstanding.front() {
            // SAFETY: the fence is alive.
            let status = unsafe { self.device.get_fence_status(**marker) };
            self.is_device_lost |= status == Err(vk::Result::ERROR_DEVICE_LOST);
            if status != Ok(true) {
                break;
            }
            self.signalled.extend(self.outstanding.pop_front());
        }
    }

    pub fn is_idle(&mut self) -> bool {
        self.retire();
        self.outstanding.is_empty() && self.in_progress == 0 && !self.has_lost_track
    }

    pub fn outstanding(&self) -> Vec<Marker> {
        self.outstanding.iter().cloned().collect()
    }

    /// The application has waited for its own work, so the markers behind it are at most a moment away.
    pub fn destroy(&mut self) {
        const LONGEST_WAIT: u64 = 2_000_000_000;
        let fences: Vec<_> = self.outstanding.drain(..).map(|marker| *marker).collect();
        // SAFETY: the fences are the layer's own, and are destroyed only once no work refers to them.
        unsafe {
            let outcome = match fences.is_empty() {
                true => Ok(()),
                false => self.device.wait_for_fences(&fences, true, LONGEST_WAIT),
            };
            self.is_device_lost |= outcome == Err(vk::Result::ERROR_DEVICE_LOST);
            let is_done = outcome != Err(vk::Result::TIMEOUT);
            let done = fences
                .into_iter()
                .filter(|_| is_done)
                .chain(self.signalled.drain(..).map(|marker| *marker));
            done.for_each(|fence| self.device.destroy_fence(fence, None));
        }
    }
}
