//! What the physical device says that it is.

use ash::vk;
use vkpin_vulkan::chain;

use crate::dispatch::{hooks_after, instance_of};
use crate::types::{ATOM, translate_properties};

hooks_after! { instance_of:
    "vkGetPhysicalDeviceProperties" =>
        properties(gpu: vk::PhysicalDevice, out: *mut vk::PhysicalDeviceProperties)
        { disguise(&mut *out); }
    "vkGetPhysicalDeviceProperties2" =>
        properties2(gpu: vk::PhysicalDevice, out: *mut vk::PhysicalDeviceProperties2)
        { disguise(&mut (*out).properties); }
    "vkGetPhysicalDeviceMemoryProperties" =>
        memory(gpu: vk::PhysicalDevice, out: *mut vk::PhysicalDeviceMemoryProperties)
        { translate_properties(&mut *out); }
    "vkGetPhysicalDeviceMemoryProperties2" =>
        memory2(gpu: vk::PhysicalDevice, out: *mut vk::PhysicalDeviceMemoryProperties2) {
            translate_properties(&mut (*out).memory_properties);
            chain::find_output((*out).p_next).into_iter().for_each(budget_both_heaps);
        }
}

fn disguise(properties: &mut vk::PhysicalDeviceProperties) {
    *properties = properties.device_name(c"Stand-in for a discrete GPU").expect("the name fits");
    properties.device_type = vk::PhysicalDeviceType::DISCRETE_GPU;
    properties.limits.non_coherent_atom_size = ATOM as u64;
}

fn budget_both_heaps(budget: &mut vk::PhysicalDeviceMemoryBudgetPropertiesEXT) {
    budget.heap_budget[1] = budget.heap_budget[0];
    budget.heap_usage[1] = budget.heap_usage[0];
}
