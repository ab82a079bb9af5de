//! What the layer keeps for an instance.

use std::sync::Arc;

use vkpin_driver::Functions;
use vkpin_layer::{DispatchMap, InstanceKey};

use crate::call::Dispatch;
use crate::handles::{Table, Tables};
use crate::process::Process;

pub static INSTANCES: DispatchMap<InstanceKey, Arc<Instance>> = DispatchMap::new();

pub struct Instance {
    pub process: &'static Process,
    pub raw: ash::Instance,
    pub next: Functions,
    pub table: Table,
    pub api_version: u32,
}

impl Instance {
    pub fn dispatch(&self) -> Dispatch<'_> {
        let tables = Tables { instance: &self.table, device: &self.table };
        Dispatch { process: self.process, tables, next: &self.next }
    }
}
