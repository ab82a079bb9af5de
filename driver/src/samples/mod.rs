//! Reads and writes every sample of a multisampled image, bit for bit.
//!
//! No transfer copies samples to or from a buffer, and the application's image may allow nothing but transfers. So
//! its rows are copied to or from a multisampled image of our own. For colour that has an integer format of the same
//! size, so that nothing is converted.
//!
//! A compute shader reads our image. Writing it takes a draw for each sample, under a sample mask, and for stencil
//! one for each bit too. None of this needs a feature or an extension, which the application's device may lack.
//!
//! Depth passes through floats both ways. For 24 bits a fetch can be off by one, and lavapipe gives the two greatest
//! values the same float. So the neighbours of what was read are drawn with a test for equal depth, and the one that
//! passes leaves a *correction*. A draw may flush a subnormal float to zero, and clamps to the range from 0 to 1.

mod commands;
mod copier;
mod draw;
mod pipelines;
mod rows;
mod staging;

pub use copier::SampleCopier;
pub use rows::SampleRows;
