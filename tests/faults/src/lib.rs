//! `VK_LAYER_VKPIN_faults`: makes a real driver misbehave, or behave as one that we do not have.
//!
//! `VKPIN_FAULTS` holds a comma-separated list of the faults below. An unknown one fails
//! `vkCreateInstance`. `@N` counts from 1 in each process. On a CPU driver, `vkpin capture` puts
//! the emulation layer above this one, and its probe makes the first calls.
//!
//! | fault | the driver… |
//! |---|---|
//! | `wrong-buffer-address[@N]` | adds 0x10000 to each buffer's address, or to the Nth distinct one |
//! | `wrong-structure-address[@N]` | does so to acceleration structures |
//! | `misaligned-address[@N]`, `zero-address[@N]` | adds 1 to addresses of either kind, or returns 0 |
//! | `refuse-addresses[@N]` | finds each requested opaque address taken, or the Nth |
//! | `taken-is-out-of-memory` | reports a taken address as `VK_ERROR_OUT_OF_DEVICE_MEMORY` |
//! | `scramble-opaque` | has opaque values that are unrelated to addresses |
//! | `zero-buffer-opaque` | has the opaque value 0 for every buffer that is not sparse |
//! | `refuse-flagged-imports` | makes no buffer or image for host memory that has a capture-replay flag (not under emulation) |
//! | `flags-need-more` | doubles the size that it predicts for a buffer or image with a capture-replay flag |
//! | `bigger-buffers`, `bigger-images` | needs twice the memory for each |
//! | `coarser-alignment`, `no-memory-type` | wants each buffer and image at a multiple of 1 MiB, or in no type of memory at all |
//! | `lose-device[@N]` | loses the device in the first or Nth `vkQueueSubmit` that has commands, and says so in each wait |
//! | `lose-device-at-once[@N]`, `lose-device-quietly[@N]` | says so in that submission too, or only in `vkDeviceWaitIdle` |
//! | `lose-device-late[@N]` | hangs the device there: a wait for fences reports the loss only if its time-out is 10 s or more |
//! | `blame-beyond-end` | reports the fault of a lost device 1000 bytes from the pointer that was pushed last, and not 24 |
//! | `ext-capture-replay` | has the capture-replay of `VK_EXT_buffer_device_address` (RADV only) |
//! | `no-capture-replay` | has no other capture-replay, and no host memory import to emulate it with |
//! | `no-structure-capture-replay` | has none for acceleration structures |
//! | `no-group-handle-capture-replay` | has none for shader group handles |
//! | `no-descriptor-capture-replay` | has none for descriptor buffers or heaps |
//! | `demand-group-handles`, `demand-descriptor-data` | gives other handles or descriptors unless they were requested |
//! | `ignore-group-handles`, `ignore-descriptor-data` | gives other ones even if they were requested |
//! | `demand-image-data`, `ignore-image-data` | does likewise to the descriptors of images in a heap |
//! | `refuse-border-colors` | finds each requested index of a custom border colour taken |
//! | `drop-dispatches`, `drop-draws`, `drop-ray-traces`, `drop-render-passes` | records nothing for those commands; generated commands count as dispatches |
//! | `drop-fills`, `drop-updates`, `drop-image-reads` | does so for `vkCmdFillBuffer`, `vkCmdUpdateBuffer` or `vkCmdCopyImageToBuffer` |
//! | `drop-named-copies` | does so for each `vkCmdCopyBuffer` to a buffer with a debug name, which vkpin's own lack |
//! | `wrong-operand[@N]` | after each label `job N`, or that one, adds 1 to the next fill's value or to the last word of the next push constants |
//! | `random-operand[@N]` | adds another number there in each process |
//! | `passing-operand@N` | adds 1 there only after the Nth such label, whatever its number |
//! | `drop-destruction` | keeps each buffer, image, view, sampler and allocation, so that a dead handle still works |
//! | `crash=vkName[@N]`, `hang=vkName[@N]` | dies of SIGSEGV in the first or Nth such call, or never returns |
//! | `overrun=vkName[@N]` | writes one byte beyond a block of the heap in that call |
//! | `fail=vkName[@N]`, `lost=vkName[@N]` | returns `VK_ERROR_OUT_OF_DEVICE_MEMORY`, or `VK_ERROR_DEVICE_LOST`, from that one call |
//! | `announce=vkName[@N]` | writes `reached vkName` to standard error before that call, for a test to wait for |
//! | `other-device-id`, `other-driver-version` | is another GPU, or another release |
//! | `late-semaphore-use` | dies of SIGSEGV if a semaphore is destroyed that the latest `vkQueueSubmit` signals |
//! | `frame-boundary` | has `VK_EXT_frame_boundary` |
//! | `announce-frame-boundaries` | writes `the driver sees …` to standard error for that extension's name, feature and boundaries |
//! | `covered-window` | leaves out each blit once there is a clipped swapchain |
//! | `more-swapchain-images`, `reverse-swapchain-images` | makes two more images, or numbers them backwards |
//!
//! Every entry point relies on its caller's keeping Vulkan's rules; that is what "valid arguments"
//! means in the safety comments.

mod addresses;
mod calls;
mod device;
mod dispatch;
mod entry;
mod ext_addresses;
mod faults;
mod frame_boundaries;
mod loss;
mod memory;
mod opaque_data;
mod operands;
mod requirements;
mod semaphores;
mod state;
mod swapchain;

vkpin_layer::export_layer!(entry::get_instance_proc_addr, entry::get_device_proc_addr);
