//! The GPUs that the shim can be.

use std::env;
use std::sync::LazyLock;

pub const REVISION: u8 = 8;

pub struct Chip {
    pub pci_id: u16,
    /// A multiple of 8, so that their mask is whole bytes.
    pub subslices: u16,
    pub has_own_memory: bool,
}

const CHIPS: &[Chip] = &[
    Chip { pci_id: 0x56a0, subslices: 32, has_own_memory: true },
    Chip { pci_id: 0x7d55, subslices: 8, has_own_memory: false },
];

/// The chip that `I915_ID` names. With an unknown one the machine has no GPU.
pub static CHIP: LazyLock<Option<&Chip>> = LazyLock::new(|| {
    let Ok(name) = env::var("I915_ID") else { return CHIPS.first() };
    let chip = CHIPS.iter().find(|chip| u16::from_str_radix(&name, 16) == Ok(chip.pci_id));
    if chip.is_none() {
        eprintln!("the Intel shim knows no I915_ID={name}");
    }
    chip
});
