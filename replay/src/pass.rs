//! One run through a trace: hands each record to the code for its command.

use std::rc::Rc;

use ash::vk::{self, ObjectType};
use rustc_hash::FxHashMap;
use vkpin_common::host_copy::ImageShape;
use vkpin_common::pools::{PoolEffect, Pools};
use vkpin_format::command::*;
use vkpin_format::schema::{Form, Item, Length, Level, Role};
use vkpin_format::{Call, CommandId, Decoder, Fact, ObjectId, RawRecord, Record, Trace};

use crate::agreement;
use crate::device::Device;
use crate::findings::Findings;
use crate::instance::Instance;
use crate::lookahead::Lookahead;
use crate::objects::{Detail, Objects};
use crate::reverse::Reverser;
use crate::stop::{Step, Stop, required};
use crate::{Failure, Options, Order, Progress};

/// Objects that the replay has no device's handle for.
const NEVER_LINKED: [ObjectType; 7] = [
    ObjectType::INSTANCE,
    ObjectType::PHYSICAL_DEVICE,
    ObjectType::SURFACE_KHR,
    ObjectType::SWAPCHAIN_KHR,
    ObjectType::DISPLAY_KHR,
    ObjectType::DEBUG_REPORT_CALLBACK_EXT,
    ObjectType::DEBUG_UTILS_MESSENGER_EXT,
];

#[derive(Clone, Copy, PartialEq)]
pub enum Scope {
    /// Only what decides an address.
    Addresses,
    Work,
}

pub struct Pass<'a> {
    pub options: &'a Options,
    pub scope: Scope,
    pub findings: &'a mut Findings,
    pub instances: FxHashMap<ObjectId, Rc<Instance>>,
    pub devices: Vec<Rc<Device>>,
    pub objects: Objects,
    pub lookahead: Lookahead<'a>,
    pub frames_presented: u64,
    trace: &'a Trace,
    pools: Pools<ObjectId>,
}

impl<'a> Pass<'a> {
    pub fn new(
        trace: &'a Trace,
        options: &'a Options,
        scope: Scope,
        findings: &'a mut Findings,
    ) -> Self {
        let (instances, devices, objects, pools) = Default::default();
        let lookahead = Lookahead::new(trace);
        Self {
            options,
            scope,
            findings,
            instances,
            devices,
            objects,
            lookahead,
            frames_presented: 0,
            trace,
            pools,
        }
    }

    pub fn run(mut self, order: Order, progress: &Progress) -> Result<(), Failure> {
        let outcome = self.read_all(order, progress);
        progress.clear();
        for instance in self.instances.keys().copied().collect::<Vec<_>>() {
            self.end_instance(instance);
        }
        outcome
    }

    fn read_all(&mut self, order: Order, progress: &Progress) -> Result<(), Failure> {
        let (mut records, mut decoder) = (self.trace.records(), Decoder::new());
        let mut reverser = (order == Order::Reverse).then(Reverser::default);
        let decides_addresses: Vec<_> = (0..CommandId::end())
            .map(|tag| CommandId::from_number(tag).is_some_and(CommandId::decides_addresses))
            .collect();
        while let Some(record) = records.read()? {
            let is_wanted = self.scope == Scope::Work
                || decides_addresses.get(usize::from(record.tag.0)) == Some(&true);
            match &mut reverser {
                // Even a record that is passed over shows that the replay is not stuck.
                _ if !is_wanted => progress.set(record.number, record.tag),
                Some(reverser) => {
                    reverser.admit(record, &mut |due| self.replay(due, &mut decoder, progress))?
                }
                None => self.replay(record, &mut decoder, progress)?,
            }
        }
        reverser.map_or(Ok(()), |mut reverser| {
            reverser.release_from(0, &mut |due| self.replay(due, &mut decoder, progress))
        })
    }

    #[inline(always)]
    fn replay(
        &mut self,
        record: RawRecord,
        decoder: &mut Decoder,
        progress: &Progress,
    ) -> Result<(), Failure> {
        progress.set(record.number, record.tag);
        self.findings.at = (record.number, record.tag);
        let step = match record.parse_call(decoder)? {
            Some(mut call) => self.call(&mut call),
            None => match record.parse(decoder)? {
                Record::HostWrite(write) => self.host_write(&write),
                Record::Results(results) => self.check_results(&results),
                Record::Start(_) if record.number > 0 => {
                    Err(Stop::nonsense("the trace starts twice"))
                }
                _ => Ok(()),
            },
        };
        step.map_err(|stop| stop.at(&record))?;
        if self.findings.is_unpinned && self.scope == Scope::Work {
            self.give_up_work();
        }
        Ok(())
    }

    /// From here on only addresses are checked, so memory must not be freed under running work.
    #[cold]
    fn give_up_work(&mut self) {
        self.scope = Scope::Addresses;
        self.findings.note_work_skipped();
        self.devices.iter().for_each(|device| _ = device.settle(self.options.timeout));
    }

    #[inline]
    fn call(&mut self, call: &mut Call) -> Step {
        if !call.took_effect() && !self.has_effect_all_the_same(call) {
            return Ok(());
        }
        agreement::check(call)?;
        match call.spelling().info().level {
            Level::Recorded => self.objects.link(call, None)?.invoke_ok(call),
            Level::Instance => match call.command() {
                CREATE_INSTANCE => self.create_instance(call),
                DESTROY_INSTANCE => {
                    self.end_instance(ObjectId(call.argument(0)));
                    Ok(())
                }
                CREATE_DEVICE => self.create_device(call),
                // Queries, surfaces and callbacks: nothing that a device's work depends on.
                _ => Ok(()),
            },
            Level::Device => self.device_call(call),
        }
    }

    /// For a call that failed or was invalid.
    #[cold]
    fn has_effect_all_the_same(&mut self, call: &Call) -> bool {
        if call.facts().contains(&Fact::Invalid) {
            let name = call.spelling().name();
            self.findings.note(format!("the application called {name} with a missing or unknown argument; such calls were skipped"));
            return false;
        }
        match call.command() {
            // Semaphores are waited for even if the window refuses the frame.
            QUEUE_PRESENT_KHR => matches!(
                call.result(),
                vk::Result::ERROR_OUT_OF_DATE_KHR | vk::Result::ERROR_SURFACE_LOST_KHR
            ),
            // Some pipelines of a batch may have been made.
            _ => call.created().is_some(),
        }
    }

    #[inline(never)]
    fn device_call(&mut self, call: &mut Call) -> Step {
        if let Some(output) = call.spelling().info().fields.last()
            && matches!(output.item, Item::Handle(_, Role::Made))
            && call.created().is_none()
        {
            // The driver would have nowhere to put what it makes. A batch may rightly come to nothing.
            return match output.form {
                Form::Pointer(Length::Fixed(_)) => Err(Stop::nonsense("it makes no object")),
                _ => Ok(()),
            };
        }
        match call.command() {
            CREATE_BUFFER => self.create_buffer(call),
            BIND_BUFFER_MEMORY => self.bind_buffers(call),
            GET_BUFFER_DEVICE_ADDRESS => self.check_buffer_address(call),
            DESTROY_BUFFER => self.plain_call(call),
            _ => self.rarer_device_call(call),
        }
    }

    /// Apart, so that the frequent commands above are found by a few comparisons and not by an indirect jump.
    #[inline(never)]
    fn rarer_device_call(&mut self, call: &mut Call) -> Step {
        match call.command() {
            DESTROY_DEVICE => {
                let device = self.objects.device_of(call)?;
                self.end_device(&device);
                Ok(())
            }
            ALLOCATE_MEMORY => self.allocate_memory(call),
            BIND_BUFFER_MEMORY2 => self.bind_buffers(call),
            CREATE_ACCELERATION_STRUCTURE_KHR => self.create_structure(call),
            GET_ACCELERATION_STRUCTURE_DEVICE_ADDRESS_KHR => self.check_structure_address(call),
            SET_DEBUG_UTILS_OBJECT_NAME_EXT | DEBUG_MARKER_SET_OBJECT_NAME_EXT => {
                self.name_object(call)
            }

            CREATE_IMAGE => self.create_image(call),
            CREATE_IMAGE_VIEW => {
                self.create_described::<vk::ImageViewCreateInfo>(call, Detail::None)
            }
            CREATE_SAMPLER => self.create_described::<vk::SamplerCreateInfo>(call, Detail::None),
            GET_DESCRIPTOR_EXT => self.check_descriptor(call),
            CREATE_GRAPHICS_PIPELINES
            | CREATE_COMPUTE_PIPELINES
            | CREATE_RAY_TRACING_PIPELINES_KHR => self.create_pipelines(call),
            CREATE_QUERY_POOL => {
                let count = required(call.structure::<vk::QueryPoolCreateInfo>())?.query_count;
                self.create(call, Detail::QueryPool(count))
            }
            CREATE_FENCE => {
                let flags = required(call.structure::<vk::FenceCreateInfo>())?.flags;
                self.create(call, Detail::Fence(flags.contains(vk::FenceCreateFlags::SIGNALED)))
            }
            COPY_MEMORY_TO_IMAGE => self.copy_memory_to_image(call),
            COPY_IMAGE_TO_MEMORY => self.copy_image_to_memory(call),

            GET_DEVICE_QUEUE | GET_DEVICE_QUEUE2 => self.get_queue(call),
            QUEUE_SUBMIT | QUEUE_SUBMIT2 | QUEUE_BIND_SPARSE => self.submit(call),
            RESET_FENCES => self.set_fences(call, false).and_then(|()| self.plain_call(call)),
            QUEUE_WAIT_IDLE | DEVICE_WAIT_IDLE => self.wait_idle(call),
            WAIT_FOR_FENCES | GET_FENCE_STATUS => self.wait_for_fences(call),
            WAIT_SEMAPHORES | GET_SEMAPHORE_COUNTER_VALUE => self.wait_for_semaphores(call),
            GET_EVENT_STATUS => self.wait_for_event(call),
            GET_QUERY_POOL_RESULTS => self.check_queries(call),
            RESET_QUERY_POOL => self.queried_pool(call).and_then(|_| self.plain_call(call)),

            CREATE_SWAPCHAIN_KHR => self.create_swapchain(call),
            GET_SWAPCHAIN_IMAGES_KHR => self.get_swapchain_images(call),
            ACQUIRE_NEXT_IMAGE_KHR | ACQUIRE_NEXT_IMAGE2_KHR => self.acquire(call),
            QUEUE_PRESENT_KHR => self.present(call),
            DESTROY_SWAPCHAIN_KHR => self.destroy_swapchain(call),

            // The replay maps memory for itself, has no window, and does nothing deferred.
            MAP_MEMORY
            | MAP_MEMORY2
            | UNMAP_MEMORY
            | UNMAP_MEMORY2
            | FLUSH_MAPPED_MEMORY_RANGES
            | INVALIDATE_MAPPED_MEMORY_RANGES
            | WAIT_FOR_PRESENT_KHR
            | RELEASE_SWAPCHAIN_IMAGES_EXT
            | DEFERRED_OPERATION_JOIN_KHR
            | SET_PRIVATE_DATA
            | SET_DEBUG_UTILS_OBJECT_TAG_EXT
            | DEBUG_MARKER_SET_OBJECT_TAG_EXT => Ok(()),
            // These would take the trace's numbers for host pointers. Capture switches their feature off.
            BUILD_ACCELERATION_STRUCTURES_KHR
            | COPY_ACCELERATION_STRUCTURE_KHR
            | COPY_ACCELERATION_STRUCTURE_TO_MEMORY_KHR
            | COPY_MEMORY_TO_ACCELERATION_STRUCTURE_KHR
            | WRITE_ACCELERATION_STRUCTURES_PROPERTIES_KHR => {
                Err(Stop::nonsense("host commands on acceleration structures are never recorded"))
            }
            query if query.info().name.to_bytes().starts_with(b"vkGet") => Ok(()),
            _ => self.plain_call(call),
        }
    }

    /// Makes a call that needs no thought, and keeps track of what it creates and destroys.
    pub fn plain_call(&mut self, call: &mut Call) -> Step {
        // SAFETY: the decoder built the arguments.
        let pool_effect = unsafe { PoolEffect::of(call.command(), call.arguments()) };
        let device = self.objects.link(call, None)?;
        let ended = || call.handles().iter().filter(|slot| slot.role == Role::Ended);
        for slot in ended() {
            self.findings.forget(slot.id);
            self.objects
                .remove(slot.id)
                .ok_or_else(|| Stop::nonsense("an object is freed twice"))?;
        }
        device.invoke_ok(call)?;
        for index in 0..call.handles().len() {
            if call.handles()[index].role == Role::Made {
                self.objects.adopt_slot(call, index, Rc::clone(&device), Detail::None)?;
            }
        }
        if let Some(effect) = pool_effect {
            let members =
                call.handles().iter().filter(|slot| matches!(slot.role, Role::Made | Role::Ended));
            for id in self.pools.apply(effect, members.map(|slot| slot.id)) {
                self.objects.remove(id);
            }
        }
        Ok(())
    }

    pub fn create(&mut self, call: &mut Call, detail: Detail) -> Step {
        let device = self.objects.link(call, None)?;
        device.invoke_ok(call)?;
        self.objects.adopt(call, device, detail)
    }

    fn create_image(&mut self, call: &mut Call) -> Step {
        let info = required(call.structure::<vk::ImageCreateInfo>())?;
        let shape = ImageShape { format: info.format, layers: info.array_layers };
        self.create_described::<vk::ImageCreateInfo>(call, Detail::Image(shape))
    }

    fn name_object(&mut self, call: &mut Call) -> Step {
        let Some((id, name)) = call.naming() else { return Ok(()) };
        let Some(&slot) = call.handles().last().filter(|slot| slot.id == id) else { return Ok(()) };
        let is_reported = match slot.object_type {
            ObjectType::BUFFER
            | ObjectType::DEVICE_MEMORY
            | ObjectType::ACCELERATION_STRUCTURE_KHR => true,
            ObjectType::IMAGE
            | ObjectType::PIPELINE
            | ObjectType::QUERY_POOL
            | ObjectType::SWAPCHAIN_KHR => self.scope == Scope::Work,
            _ => false,
        };
        if is_reported {
            self.findings.name(id, name);
        }
        // Tools that run beneath the replay show the names too.
        if self.scope == Scope::Work && !NEVER_LINKED.contains(&slot.object_type) {
            self.objects.link(call, None)?.invoke_ok(call)?;
        }
        Ok(())
    }
}
