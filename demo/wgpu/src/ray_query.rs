//! Shoots a row of rays at a row of triangles, which move away in each round.

use std::env;

use wgpu::BufferUsages as Usage;

use crate::common::{Result, bind_group, buffer, instance};

/// Each even ray has a triangle in its way.
const RAYS: u32 = 16;
const ROUNDS: u32 = 3;
const MESHES: u32 = 3;

pub fn run() -> Result<()> {
    let adapter = pollster::block_on(instance().request_adapter(&Default::default()))?;
    let (device, queue) = pollster::block_on(adapter.request_device(&wgpu::DeviceDescriptor {
        required_features: wgpu::Features::EXPERIMENTAL_RAY_QUERY,
        required_limits: adapter.limits(),
        // SAFETY: this accepts that wgpu may have bugs in its ray queries; the results are checked.
        experimental_features: unsafe { wgpu::ExperimentalFeatures::enabled() },
        memory_hints: wgpu::MemoryHints::MemoryUsage,
        ..Default::default()
    }))?;

    let meshes: Vec<_> = (0..MESHES).map(|depth| triangle(&device, &queue, depth)).collect();
    let mut scene = device.create_tlas(&wgpu::CreateTlasDescriptor {
        label: Some("scene"),
        max_instances: RAYS / 2,
        flags: wgpu::AccelerationStructureFlags::PREFER_FAST_TRACE,
        update_mode: wgpu::AccelerationStructureUpdateMode::Build,
    });
    let size = RAYS as usize * size_of::<[u32; 2]>();
    let hits = buffer(&device, "hits", size, Usage::STORAGE | Usage::COPY_SRC);
    let readback = buffer(&device, "readback", size, Usage::MAP_READ | Usage::COPY_DST);
    let pipeline = device.create_compute_pipeline(&wgpu::ComputePipelineDescriptor {
        label: None,
        layout: None,
        module: &device.create_shader_module(wgpu::include_wgsl!("ray_query.wgsl")),
        entry_point: None,
        compilation_options: Default::default(),
        cache: None,
    });
    let bindings = bind_group(
        &device,
        &pipeline.get_bind_group_layout(0),
        &[scene.as_binding(), hits.as_entire_binding()],
    );

    for round in 1..=ROUNDS {
        let mut expected = [[0; 2]; RAYS as usize];
        for ray in (0..RAYS).step_by(2) {
            let (mesh, tag, distance) = (ray % MESHES, 100 + ray, 10 * round);
            let transform =
                [1.0, 0.0, 0.0, ray as f32, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 1.0, distance as f32];
            scene[ray as usize / 2] = Some(wgpu::TlasInstance::new(
                &meshes[mesh as usize],
                transform,
                tag,
                0xff,
                0,
                wgpu::AccelerationStructureInstanceFlags::empty(),
            ));
            expected[ray as usize] = [tag, distance + mesh];
        }
        let mut encoder = device.create_command_encoder(&Default::default());
        encoder.build_acceleration_structures([], [&scene]);
        let mut pass = encoder.begin_compute_pass(&Default::default());
        pass.set_pipeline(&pipeline);
        pass.set_bind_group(0, &bindings, &[]);
        pass.dispatch_workgroups(RAYS, 1, 1);
        drop(pass);
        encoder.copy_buffer_to_buffer(&hits, 0, &readback, 0, None);
        queue.submit([encoder.finish()]);

        let found = read_words(&device, &readback)?;
        println!("round {round}: {found:?}");
        // Set for a driver whose submissions do nothing.
        if env::var_os("VKPIN_DEMO_NO_CHECK").is_none() && found != expected.as_flattened() {
            return Err(format!("expected {expected:?}").into());
        }
    }
    Ok(())
}

/// Builds a structure of one triangle that faces the rays, `depth` behind its origin.
fn triangle(device: &wgpu::Device, queue: &wgpu::Queue, depth: u32) -> wgpu::Blas {
    let z = depth as f32;
    let corners = [0.0, 0.0, z, 1.0, 0.0, z, 0.0, 1.0, z].map(f32::to_ne_bytes);
    let vertices = buffer(
        device,
        &format!("vertices {depth}"),
        size_of_val(&corners),
        Usage::BLAS_INPUT | Usage::COPY_DST,
    );
    queue.write_buffer(&vertices, 0, corners.as_flattened());

    let size = wgpu::BlasTriangleGeometrySizeDescriptor {
        vertex_format: wgpu::VertexFormat::Float32x3,
        vertex_count: 3,
        index_format: None,
        index_count: None,
        flags: wgpu::AccelerationStructureGeometryFlags::OPAQUE,
    };
    let blas = device.create_blas(
        &wgpu::CreateBlasDescriptor {
            label: Some(&format!("triangle {depth}")),
            flags: wgpu::AccelerationStructureFlags::PREFER_FAST_TRACE,
            update_mode: wgpu::AccelerationStructureUpdateMode::Build,
        },
        wgpu::BlasGeometrySizeDescriptors::Triangles { descriptors: vec![size.clone()] },
    );
    let geometry = wgpu::BlasGeometries::TriangleGeometries(vec![wgpu::BlasTriangleGeometry {
        size: &size,
        vertex_buffer: &vertices,
        first_vertex: 0,
        vertex_stride: size.vertex_format.size(),
        index_buffer: None,
        first_index: None,
        transform_buffer: None,
        transform_buffer_offset: None,
    }]);
    let mut encoder = device.create_command_encoder(&Default::default());
    encoder.build_acceleration_structures([&wgpu::BlasBuildEntry { blas: &blas, geometry }], []);
    queue.submit([encoder.finish()]);
    blas
}

fn read_words(device: &wgpu::Device, buffer: &wgpu::Buffer) -> Result<Vec<u32>> {
    // A failure to map shows when the range is asked for.
    buffer.map_async(wgpu::MapMode::Read, .., |_| {});
    device.poll(wgpu::PollType::wait_indefinitely())?;
    let words = buffer
        .get_mapped_range(..)?
        .as_chunks()
        .0
        .iter()
        .copied()
        .map(u32::from_ne_bytes)
        .collect();
    buffer.unmap();
    Ok(words)
}
