//! The shaders and descriptors that are bound at one bind point, and what they can write together.

use ash::vk;
use rustc_hash::FxHashSet;

use super::descriptors::Descriptors;
use super::log::Pushed;
use super::shaders::Program;
use super::written::Written;

/// The bindings without dynamic offsets that a batch has already added. One can have a million descriptors.
pub type Seen = FxHashSet<(vk::DescriptorSet, u32)>;

struct BoundSet<'a> {
    number: u32,
    handle: vk::DescriptorSet,
    offsets: &'a [u32],
}

/// A set that Vulkan would call disturbed stays bound here, which only makes the result larger.
#[derive(Default)]
pub struct Bound<'a> {
    pipeline: Option<&'a Program>,
    shaders: Vec<(vk::ShaderStageFlags, &'a Program)>,
    sets: Vec<BoundSet<'a>>,
    pushed: Vec<&'a Pushed>,
}

impl<'a> Bound<'a> {
    pub fn bind_pipeline(&mut self, program: Option<&'a Program>) {
        self.pipeline = program;
        self.shaders.clear();
    }

    pub fn bind_shader(&mut self, stage: vk::ShaderStageFlags, program: Option<&'a Program>) {
        self.pipeline = None;
        self.shaders.retain(|it| it.0 != stage);
        self.shaders.extend(program.map(|program| (stage, program)));
    }

    pub fn bind_sets(
        &mut self,
        descriptors: &Descriptors,
        first: u32,
        sets: &[vk::DescriptorSet],
        mut offsets: &'a [u32],
    ) {
        let numbers = first..first.saturating_add(sets.len() as u32);
        self.sets.retain(|it| !numbers.contains(&it.number));
        self.pushed.retain(|it| !numbers.contains(&it.set));
        for (number, &handle) in numbers.zip(sets) {
            self.sets.push(BoundSet { number, handle, offsets });
            if !offsets.is_empty() {
                let taken = descriptors.set(handle).map_or(0, |set| set.offset_count());
                offsets = offsets.get(taken..).unwrap_or_default();
            }
        }
    }

    pub fn push(&mut self, new: &'a Pushed) {
        self.sets.retain(|it| it.number != new.set);
        let slot = |it: &Pushed| (it.set, it.binding, it.element);
        self.pushed.retain(|old| slot(old) != slot(new));
        self.pushed.push(new);
    }

    /// Adds what the bound shaders can write.
    pub fn run(&self, descriptors: &Descriptors, seen: &mut Seen, written: &mut Written) {
        for program in self.pipeline.into_iter().chain(self.shaders.iter().map(|it| it.1)) {
            self.run_program(program, descriptors, seen, written);
        }
    }

    pub fn run_program(
        &self,
        Program { writes, has_descriptors_in_memory }: &Program,
        descriptors: &Descriptors,
        seen: &mut Seen,
        written: &mut Written,
    ) {
        written.set.has_atomics |= writes.has_atomics;
        if writes.through_pointers {
            written.through_pointers();
        }
        if !writes.has_descriptors() {
            return;
        }
        if *has_descriptors_in_memory {
            written.through_descriptors_in_memory();
        }
        for bound in &self.sets {
            let Some(set) = descriptors.set(bound.handle) else { continue };
            let mut add = |number| {
                let Some((binding, all)) = set.binding(number) else { return };
                if binding.first_offset.is_some() || seen.insert((bound.handle, number)) {
                    for (element, &descriptor) in all.iter().enumerate() {
                        let offset =
                            binding.first_offset.and_then(|at| bound.offsets.get(at + element));
                        written.descriptor(descriptor, offset.copied().unwrap_or(0));
                    }
                }
            };
            if writes.any_descriptor {
                set.binding_numbers().for_each(add);
            } else {
                writes.bindings.iter().filter(|it| it.0 == bound.number).for_each(|it| add(it.1));
            }
        }
        for pushed in &self.pushed {
            // The pipeline layout, which tells where a binding ends, may have been destroyed by now.
            let may_be_at = |&(set, binding): &(u32, u32)| {
                set == pushed.set
                    && (binding == pushed.binding || binding > pushed.binding && pushed.element > 0)
            };
            if writes.any_descriptor || writes.bindings.iter().any(may_be_at) {
                written.descriptor(pushed.descriptor, 0);
            }
        }
    }
}
