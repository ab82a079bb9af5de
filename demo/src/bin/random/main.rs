//! `random --seed N [--steps N] [--work]`: a random, valid sequence of allocations, buffers, bindings, aliases, names,
//! address queries and frees. It prints each buffer's address once, under the name that the buffer was born with.
//! With `--work`, every tenth step is followed by a write of the host's and a submission.

mod work;

use anyhow::{Result, ensure};
use ash::vk;
use fastrand::Rng;
use vkpin_demo::{Arguments, Buffer, Context, Memory, POINTER_USAGE, Setup};

use crate::work::Worker;

struct Allocation<'a> {
    memory: Memory<'a>,
    addressable: bool,
    is_mappable: bool,
}

struct Slot<'a> {
    buffer: Buffer<'a>,
    addressable: bool,
    binding: Binding,
}

#[derive(Clone, Copy, PartialEq)]
enum Binding {
    None,
    To(vk::DeviceMemory, u64),
    /// Its memory has been freed, which leaves a buffer good only for naming and destroying.
    Freed,
}

struct Program<'a> {
    context: &'a Context,
    random: Rng,
    step: u32,
    memory_types: Vec<u32>,
    buffers: Vec<Slot<'a>>,
    allocations: Vec<Allocation<'a>>,
    worker: Option<Worker<'a>>,
}

/// The index of a random item that suits.
fn pick<T>(random: &mut Rng, items: &[T], suits: impl Fn(&T) -> bool) -> Option<usize> {
    random.choice(Vec::from_iter((0..items.len()).filter(|&index| suits(&items[index]))))
}

/// The memory types that suit every buffer here and need no feature.
fn memory_types(context: &Context) -> Result<Vec<u32>> {
    use vk::MemoryPropertyFlags as Flags;
    let allowed = context.unbound_buffer("probe", POINTER_USAGE, 4)?.requirements();
    let types = (0..).zip(context.memory_properties.memory_types_as_slice());
    let plain = types.filter(|(index, each)| {
        allowed.memory_type_bits & (1 << index) != 0
            && !each.property_flags.intersects(Flags::PROTECTED | Flags::DEVICE_COHERENT_AMD)
    });
    Ok(plain.map(|(index, _)| index).collect())
}

impl Program<'_> {
    fn step(&mut self) -> Result<()> {
        self.step += 1;
        match self.random.u32(..20) {
            0..3 => self.allocate()?,
            3..7 => self.create()?,
            7..10 => self.bind(false)?,
            10..12 => self.bind(true)?,
            12 => self.rename()?,
            13..16 => self.take_address()?,
            16..18 => self.destroy(),
            _ => self.free(),
        }
        if self.step.is_multiple_of(10) { self.work() } else { Ok(()) }
    }

    fn work(&mut self) -> Result<()> {
        let Some(worker) = &self.worker else { return Ok(()) };
        if let Some(index) =
            pick(&mut self.random, &self.allocations, |it| it.is_mappable && it.memory.size >= 4)
        {
            worker.write(&mut self.random, &self.allocations[index].memory)?;
        }
        let usable = self
            .buffers
            .iter()
            .filter(|it| it.addressable && matches!(it.binding, Binding::To(..)));
        match &Vec::from_iter(usable.map(|it| &it.buffer).filter(|it| it.size >= 4))[..] {
            [] => Ok(()),
            buffers => worker.submit(&mut self.random, buffers),
        }
    }

    /// Up to `2^most` bytes, with each magnitude as likely as any other.
    fn size(&mut self, most: u32) -> u64 {
        let magnitude = self.random.u32(most - 12..=most);
        self.random.u64(1..=1 << magnitude)
    }

    fn allocate(&mut self) -> Result<()> {
        let addressable = self.random.u32(..6) != 0;
        let memory_type = self.memory_types[self.random.usize(..self.memory_types.len())];
        let requirements = vk::MemoryRequirements::default()
            .size(self.size(23))
            .memory_type_bits(1 << memory_type);
        let flags = addressable.then_some(vk::MemoryAllocateFlags::DEVICE_ADDRESS);
        let name = format!("memory.{}", self.step);
        let memory = self.context.allocate(&name, requirements, flags.unwrap_or_default())?;
        let properties =
            self.context.memory_properties.memory_types[memory_type as usize].property_flags;
        let is_mappable = properties.contains(vk::MemoryPropertyFlags::HOST_VISIBLE);
        self.allocations.push(Allocation { memory, addressable, is_mappable });
        Ok(())
    }

    fn create(&mut self) -> Result<()> {
        let addressable = self.random.u32(..6) != 0;
        let usage = if addressable { POINTER_USAGE } else { vk::BufferUsageFlags::TRANSFER_SRC };
        let size = self.size(18);
        let buffer = self.context.unbound_buffer(&format!("buffer.{}", self.step), usage, size)?;
        self.buffers.push(Slot { buffer, addressable, binding: Binding::None });
        Ok(())
    }

    /// Binds an unbound buffer anywhere that it fits, or with `alias` just where another one starts.
    fn bind(&mut self, alias: bool) -> Result<()> {
        let unbound = pick(&mut self.random, &self.buffers, |slot| slot.binding == Binding::None);
        let Some(index) = unbound else { return Ok(()) };
        let slot = &self.buffers[index];
        let vk::MemoryRequirements { size, alignment, .. } = slot.buffer.requirements();
        let mut places = Vec::new();
        for Allocation { memory, addressable, .. } in &self.allocations {
            if size > memory.size || (slot.addressable && !addressable) {
                continue;
            }
            let last = memory.size - size;
            if !alias {
                places.push((memory, self.random.u64(..=last / alignment) * alignment));
                continue;
            }
            places.extend(self.buffers.iter().filter_map(|other| match other.binding {
                Binding::To(same, at) if same == **memory && at <= last && at % alignment == 0 => {
                    Some((memory, at))
                }
                _ => None,
            }));
        }
        if let Some((memory, offset)) = self.random.choice(places) {
            slot.buffer.bind(memory, offset)?;
            let is_unknown =
                self.allocations.iter().any(|it| *it.memory == **memory && !it.is_mappable);
            if let Some(worker) = self
                .worker
                .as_ref()
                .filter(|_| is_unknown && slot.addressable && slot.buffer.size >= 4)
            {
                worker.clear(&slot.buffer)?;
            }
            self.buffers[index].binding = Binding::To(**memory, offset);
        }
        Ok(())
    }

    fn rename(&mut self) -> Result<()> {
        let name =
            if self.random.bool() { format!("renamed.{}", self.step) } else { String::new() };
        let buffer = self.random.choice(&self.buffers);
        buffer.map_or(Ok(()), |slot| self.context.name(*slot.buffer, &name))
    }

    fn take_address(&mut self) -> Result<()> {
        let bound = |slot: &Slot| slot.addressable && matches!(slot.binding, Binding::To(..));
        let Some(index) = pick(&mut self.random, &self.buffers, bound) else { return Ok(()) };
        let buffer = &self.buffers[index].buffer;
        let first = buffer.address();
        let info = vk::BufferDeviceAddressInfo::default().buffer(**buffer);
        // SAFETY: the buffer is bound to memory that is alive.
        let again = unsafe { self.context.device.get_buffer_device_address(&info) };
        ensure!(again == first, "{} has moved", buffer.name);
        Ok(())
    }

    fn destroy(&mut self) {
        let orphan = pick(&mut self.random, &self.buffers, |slot| slot.binding == Binding::Freed);
        if let Some(index) = orphan.or_else(|| pick(&mut self.random, &self.buffers, |_| true)) {
            self.buffers.swap_remove(index);
        }
    }

    fn free(&mut self) {
        let Some(index) = pick(&mut self.random, &self.allocations, |_| true) else { return };
        let freed = *self.allocations.swap_remove(index).memory;
        for slot in &mut self.buffers {
            if matches!(slot.binding, Binding::To(memory, _) if memory == freed) {
                slot.binding = Binding::Freed;
            }
        }
    }
}

fn main() -> Result<()> {
    let mut arguments = Arguments::from_env();
    let random = Rng::with_seed(arguments.number("--seed", 1)?.into());
    let steps = arguments.number("--steps", 1000)?;
    let has_work = arguments.flag("--work");
    arguments.finish()?;
    let context = Setup::new("random", vk::API_VERSION_1_2)?.device_addresses().build()?;
    let mut program = Program {
        context: &context,
        random,
        step: 0,
        memory_types: memory_types(&context)?,
        buffers: Vec::new(),
        allocations: Vec::new(),
        worker: has_work.then(|| Worker::new(&context)).transpose()?,
    };
    (0..steps).try_for_each(|_| program.step())
}
