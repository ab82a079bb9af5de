//! The validation layer's GPU-assisted check of pointers, GPU-AV.
//!
//! The layer rewrites each shader, so that it looks up every address that it uses among the buffers that were alive
//! at the submission. It skips an access that fails, and sends a message once the submission has been waited for.
//!
//! - [`settings`] switches that on.
//! - [`message`] reads what the layer sends.
//! - [`trial`] proves on each device that the check works, since silence alone may mean that it is off.
//! - [`blind_spots`] finds what the layer misses in silence.
//! - [`selection`] keeps it out of the ray tracing pipelines that it would spoil.
//! - [`spirv`] reads shaders for those two.

pub mod blind_spots;
pub mod message;
pub mod selection;
pub mod settings;
pub mod spirv;
pub mod trial;
