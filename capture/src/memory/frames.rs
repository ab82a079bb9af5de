//! The presented frames that the device is still copying, and their digests.

use std::collections::VecDeque;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use ash::vk;
use vkpin_driver::{FrameReader, Marker};
use vkpin_format::{Digest, FrameNumber, Look};
use vkpin_vulkan::command::GET_FENCE_STATUS;

use crate::thread::ThreadState;

pub const UNREAD_FRAMES: &str = "some presented frames could not be read, and are not compared";

static LAST_NUMBER: AtomicU64 = AtomicU64::new(0);

pub fn new_frame_number() -> FrameNumber {
    FrameNumber(LAST_NUMBER.fetch_add(1, Relaxed) + 1)
}

#[derive(Default)]
pub struct Frames {
    in_flight: VecDeque<(FrameNumber, vk::SwapchainKHR, FrameReader)>,
    idle: Vec<(vk::SwapchainKHR, FrameReader)>,
}

impl Frames {
    /// One that has read a frame of this swapchain before.
    pub fn take_reader(&mut self, swapchain: vk::SwapchainKHR, family: u32) -> Option<FrameReader> {
        let index = self
            .idle
            .iter()
            .position(|(owner, reader)| *owner == swapchain && reader.is_free_for(family))?;
        Some(self.idle.swap_remove(index).1)
    }

    /// For a reader whose copy has been submitted, once its presentation has been recorded.
    pub fn add(&mut self, number: FrameNumber, swapchain: vk::SwapchainKHR, reader: FrameReader) {
        self.in_flight.push_back((number, swapchain, reader));
    }

    /// Whether the layer's thread is so far behind that the application's should help, and take no further reader.
    pub fn has_backlog(&self) -> bool {
        const MOST_IN_FLIGHT: usize = 4;
        self.in_flight.len() >= MOST_IN_FLIGHT
    }

    pub fn oldest(&self) -> Option<Marker> {
        self.in_flight.front().map(|(_, _, reader)| reader.marker().clone())
    }

    /// Records the digests of the frames that have arrived.
    pub fn collect(&mut self, thread: &mut ThreadState) {
        while let Some(outcome) =
            self.oldest().map(|it| it.is_reached()).filter(|it| *it != Ok(false))
            && let Some((number, swapchain, reader)) = self.in_flight.pop_front()
        {
            if outcome == Err(vk::Result::ERROR_DEVICE_LOST) {
                thread.note_device_lost(GET_FENCE_STATUS);
            }
            // SAFETY: the marker has been reached.
            let digest = outcome.ok().and_then(|_| unsafe { reader.texels() }).map(Digest::of);
            if digest.is_none() {
                thread.remark(UNREAD_FRAMES.to_owned());
            }
            thread.record(&Look::Frame { number, digest });
            self.idle.push((swapchain, reader));
        }
    }

    /// Collects them all, unless one takes longer than `patience`.
    pub fn await_all(&mut self, patience: Duration, thread: &mut ThreadState) {
        while self.oldest().is_some_and(|marker| marker.wait(patience) != Ok(false)) {
            self.collect(thread);
        }
    }

    /// Waits for the frames of one swapchain or of all, each for at most `patience`, and destroys their readers.
    pub fn finish(
        &mut self,
        only: Option<vk::SwapchainKHR>,
        patience: Duration,
        thread: &mut ThreadState,
    ) {
        let is_chosen = |swapchain: &vk::SwapchainKHR| only.is_none_or(|only| only == *swapchain);
        if self.in_flight.iter().any(|it| is_chosen(&it.1)) {
            self.await_all(patience, thread);
        }
        let (stuck, others) =
            std::mem::take(&mut self.in_flight).into_iter().partition(|it| is_chosen(&it.1));
        self.in_flight = others;
        if !VecDeque::is_empty(&stuck) {
            thread.remark(UNREAD_FRAMES.to_owned());
            std::mem::forget(stuck);
        }
        self.idle.retain(|it| !is_chosen(&it.0));
    }
}
