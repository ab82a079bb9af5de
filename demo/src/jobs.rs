//! A job of any size and duration, for programs that are about when its answers reach the host.

use anyhow::Result;
use ash::vk;

use crate::{Commands, Context, Pipeline, bytes, check_eq, shader};

/// One dispatch of `job.comp` or `job_bound.comp`. Each workgroup reads all the inputs, so a host that overwrites
/// them too early changes the answers.
#[derive(Clone, Copy)]
pub struct Job {
    /// The job's label is `job NUMBER`, by which a test's fault finds it.
    pub number: u32,
    /// How many answers it writes: a multiple of [`Job::INPUTS`].
    pub words: u32,
    /// Decides how long it takes. lavapipe ends any loop after 65,535 turns.
    pub rounds: u32,
    /// The inputs follow from this, and nothing else changes the answers of jobs that are otherwise alike.
    pub seed: u32,
}

impl Job {
    pub const INPUTS: u32 = 64;
    pub const INPUT_SIZE: u64 = 4 * Self::INPUTS as u64;

    /// A quick job with as many answers as inputs.
    pub const fn small(number: u32) -> Self {
        Self { number, words: Self::INPUTS, rounds: 3, seed: number }
    }

    /// A job that takes some milliseconds on a CPU driver.
    pub const fn slow(number: u32) -> Self {
        Self { words: 4096, rounds: 10_000, ..Self::small(number) }
    }

    pub fn pipeline(context: &Context) -> Result<Pipeline<'_>> {
        context.compute_pipeline("job", shader!("job.comp"), &[])
    }

    /// For a set that has the inputs and then the answers.
    pub fn bound_pipeline(context: &Context, set: vk::DescriptorSetLayout) -> Result<Pipeline<'_>> {
        context.compute_pipeline("job", shader!("job_bound.comp"), &[set])
    }

    /// The size of the answers.
    pub const fn size(&self) -> u64 {
        4 * self.words as u64
    }

    pub fn inputs(&self) -> Vec<u32> {
        Vec::from_iter((1..=Self::INPUTS).map(|index| self.seed.wrapping_mul(0x9e37_79b1) ^ index))
    }

    /// Records it with [`Job::pipeline`], given the addresses of the inputs and the answers.
    pub fn record(&self, commands: &Commands, pipeline: &Pipeline, [from, to]: [u64; 2]) {
        // A dispatch has at most 65,535 workgroups in a row.
        const PIECE: u32 = 32_768 * Job::INPUTS;
        pipeline.handle.context.label_job(commands, self.number);
        for first in (0..self.words).step_by(PIECE as usize) {
            let constants = bytes![from, to + 4 * u64::from(first), self.rounds, first];
            commands.dispatch(pipeline, &constants, PIECE.min(self.words - first) / Self::INPUTS);
        }
    }

    /// Records it with [`Job::bound_pipeline`], whose set is bound.
    pub fn record_bound(&self, commands: &Commands, pipeline: &Pipeline) {
        pipeline.handle.context.label_job(commands, self.number);
        commands.dispatch(pipeline, &bytes![self.rounds, 0u32], self.words / Self::INPUTS);
    }

    /// The answers to `inputs`.
    pub fn answers_to(&self, inputs: &[u32]) -> Vec<u32> {
        let step = |number: u32, _| number.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        let after = |number| (0..self.rounds).fold(number, step);
        // The rounds are affine, so two runs of them give the outcome for every input.
        let (term, factor) = (after(0), after(1).wrapping_sub(after(0)));
        let stepped = inputs.iter().map(|input| input.wrapping_mul(factor).wrapping_add(term));
        let cycle = Vec::from_iter(stepped);
        let answer = |at: u32| cycle[(at % Self::INPUTS) as usize].wrapping_add(at);
        Vec::from_iter((0..self.words).map(answer))
    }

    pub fn answers(&self) -> Vec<u32> {
        self.answers_to(&self.inputs())
    }

    pub fn check(&self, answers: &[u32]) -> Result<()> {
        check_eq(&format!("the answers of job {}", self.number), answers, &self.answers())
    }
}
