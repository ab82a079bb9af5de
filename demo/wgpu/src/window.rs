//! Presents a turning triangle in an X11 window.

use std::ptr::{self, NonNull};

use wgpu::rwh::{XlibDisplayHandle, XlibWindowHandle};
use wgpu::{BufferUsages as Usage, CurrentSurfaceTexture};
use x11_dl::xlib::Xlib;

use crate::common::{Result, bind_group, buffer, instance};

const SIDE: u32 = 256;
const FRAMES: u16 = 12;

pub fn run() -> Result<()> {
    let instance = instance();
    let surface = open_window(&instance)?;
    let options =
        wgpu::RequestAdapterOptions { compatible_surface: Some(&surface), ..Default::default() };
    let adapter = pollster::block_on(instance.request_adapter(&options))?;
    let (device, queue) = pollster::block_on(adapter.request_device(&wgpu::DeviceDescriptor {
        required_limits: adapter.limits(),
        ..Default::default()
    }))?;
    let configuration =
        surface.get_default_config(&adapter, SIDE, SIDE).ok_or("the device cannot present")?;
    surface.configure(&device, &configuration);

    let pipeline = pipeline(&device, configuration.format);
    let angle = buffer(&device, "angle", size_of::<f32>(), Usage::UNIFORM | Usage::COPY_DST);
    let bindings =
        bind_group(&device, &pipeline.get_bind_group_layout(0), &[angle.as_entire_binding()]);

    for frame in 0..FRAMES {
        let (CurrentSurfaceTexture::Success(image) | CurrentSurfaceTexture::Suboptimal(image)) =
            surface.get_current_texture()
        else {
            return Err(format!("no image for frame {frame}").into());
        };
        queue.write_buffer(&angle, 0, &(f32::from(frame) * 0.1).to_ne_bytes());
        let mut encoder = device.create_command_encoder(&Default::default());
        let mut pass = encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
            color_attachments: &[Some(wgpu::RenderPassColorAttachment {
                view: &image.texture.create_view(&Default::default()),
                depth_slice: None,
                resolve_target: None,
                ops: wgpu::Operations {
                    load: wgpu::LoadOp::Clear(wgpu::Color::BLACK),
                    store: wgpu::StoreOp::Store,
                },
            })],
            ..Default::default()
        });
        pass.set_pipeline(&pipeline);
        pass.set_bind_group(0, &bindings, &[]);
        pass.draw(0..3, 0..1);
        drop(pass);
        queue.submit([encoder.finish()]);
        queue.present(image);
    }
    device.poll(wgpu::PollType::wait_indefinitely())?;
    println!("presented {FRAMES} frames");
    Ok(())
}

fn open_window(instance: &wgpu::Instance) -> Result<wgpu::Surface<'static>> {
    let xlib = Box::leak(Box::new(Xlib::open()?));
    // SAFETY: the display is checked before use. It, the window and the library last as long as the process.
    unsafe {
        (xlib.XInitThreads)();
        let display =
            NonNull::new((xlib.XOpenDisplay)(ptr::null())).ok_or("cannot open the X display")?;
        let root = (xlib.XDefaultRootWindow)(display.as_ptr());
        let window = (xlib.XCreateSimpleWindow)(display.as_ptr(), root, 0, 0, SIDE, SIDE, 0, 0, 0);
        (xlib.XMapWindow)(display.as_ptr(), window);
        (xlib.XSync)(display.as_ptr(), 0);
        Ok(instance.create_surface_unsafe(wgpu::SurfaceTargetUnsafe::RawHandle {
            raw_display_handle: Some(XlibDisplayHandle::new(Some(display.cast()), 0).into()),
            raw_window_handle: XlibWindowHandle::new(window).into(),
        })?)
    }
}

fn pipeline(device: &wgpu::Device, format: wgpu::TextureFormat) -> wgpu::RenderPipeline {
    let module = &device.create_shader_module(wgpu::include_wgsl!("window.wgsl"));
    device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
        label: None,
        layout: None,
        vertex: wgpu::VertexState {
            module,
            entry_point: None,
            compilation_options: Default::default(),
            buffers: &[],
        },
        primitive: Default::default(),
        depth_stencil: None,
        multisample: Default::default(),
        fragment: Some(wgpu::FragmentState {
            module,
            entry_point: None,
            compilation_options: Default::default(),
            targets: &[Some(format.into())],
        }),
        multiview_mask: None,
        cache: None,
    })
}
