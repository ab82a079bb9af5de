//! `linked-list`: the host scatters a list over several buffers. Shaders walk it, reverse it and walk it again.

use anyhow::Result;
use ash::vk;
use vkpin_demo::{Arguments, Buffer, POINTER_USAGE, Setup, bytes, check_eq, feature, shader};

const NODES_IN_POOL: [u64; 4] = [16, 100, 7, 133];
/// A node's 16 bytes, and four words of which one is its weight.
const STRIDE: u64 = 32;

struct Node<'a> {
    pool: &'a Buffer<'a>,
    offset: u64,
    value: u32,
    weight: u32,
}

impl Node<'_> {
    fn address(&self) -> vk::DeviceAddress {
        self.pool.address() + self.offset
    }

    fn store(&self, next: vk::DeviceAddress) {
        let weight_offset = 16 + 4 * (self.value % 4);
        self.pool.write(self.offset, &bytes![next, self.value, weight_offset]);
        self.pool.write(self.offset + u64::from(weight_offset), &[self.weight]);
    }
}

/// Each node's pointer, when they are linked in this order.
fn links(nodes: &[Node]) -> Vec<vk::DeviceAddress> {
    nodes[1..].iter().map(Node::address).chain([0]).collect()
}

fn running_sums(nodes: &[Node]) -> Vec<u32> {
    let step = |sum: &mut u32, node: &Node| {
        *sum = sum.wrapping_mul(31).wrapping_add(node.value * node.weight);
        Some(*sum)
    };
    nodes.iter().scan(0, step).collect()
}

fn main() -> Result<()> {
    Arguments::from_env().finish()?;
    let setup = Setup::new("linked-list", vk::API_VERSION_1_2)?.device_addresses();
    let (setup, second_walk) = match setup.supports(feature!(shader_int64)) {
        true => (setup.feature(feature!(shader_int64)), shader!("list_walk64.comp")),
        false => (setup, shader!("list_walk.comp")),
    };
    let context = setup.build()?;

    let pools = (0..).zip(NODES_IN_POOL);
    let pools = pools.map(|(index, count)| {
        context.buffer(&format!("pool.{index}"), POINTER_USAGE, count * STRIDE)
    });
    let pools = pools.collect::<Result<Vec<_>>>()?;
    let mut random = fastrand::Rng::with_seed(1);
    let mut nodes = Vec::new();
    for pool in &pools {
        for offset in (0..pool.size).step_by(STRIDE as usize) {
            nodes.push(Node {
                pool,
                offset,
                value: random.u32(1..1000),
                weight: random.u32(1..1000),
            });
        }
    }
    random.shuffle(&mut nodes);
    std::iter::zip(&nodes, links(&nodes)).for_each(|(node, next)| node.store(next));
    let head = context.buffer_with("head", POINTER_USAGE, &[nodes[0].address()])?;
    let forwards = context.buffer("forwards", POINTER_USAGE, 4 * nodes.len() as u64)?;
    let backwards = context.buffer("backwards", POINTER_USAGE, forwards.size)?;

    let walk = context.compute_pipeline("walk", shader!("list_walk.comp"), &[])?;
    context
        .run(|commands| commands.dispatch(&walk, &bytes![head.address(), forwards.address()], 1))?;
    check_eq("forwards", &forwards.read(), &running_sums(&nodes))?;

    let reverse = context.compute_pipeline("reverse", shader!("list_reverse.comp"), &[])?;
    let walk_back = context.compute_pipeline("walk-back", second_walk, &[])?;
    let constants = bytes![head.address(), backwards.address()];
    context.run(|commands| {
        commands.dispatch(&reverse, &constants, 1);
        commands.dispatch(&walk_back, &constants, 1);
    })?;
    nodes.reverse();
    let written: Vec<u64> =
        nodes.iter().flat_map(|node| node.pool.memory().read(node.offset, 1)).collect();
    check_eq("reversed links", &written, &links(&nodes))?;
    check_eq("backwards", &backwards.read(), &running_sums(&nodes))
}
