//! Finds the buffer that a device address lies in.

pub use vkpin_state::address_map::AddressMap;
