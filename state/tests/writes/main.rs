//! Write sets, on made-up calls.

#[macro_use]
mod device;

mod coverage;
mod descriptors;
mod modules;
mod spirv;
mod taint;
mod transfers;
