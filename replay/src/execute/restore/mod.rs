//! Brings back the state that a [cut](crate::cut) begins with.
//!
//! What the device must do is gathered in an [`upload`], which runs when it is full or a record needs something else.

mod contents;
mod images;
mod restorer;
mod signals;
pub mod sparse;
mod structures;
mod upload;

pub use self::images::barrier_of;
pub use self::restorer::{On, Restorer, is_restored};
