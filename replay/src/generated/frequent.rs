// Generated from vk.xml by `cargo xtask generate`. Do not edit.

frequent! {
    ALLOCATE_MEMORY as AllocateMemory,
    BIND_BUFFER_MEMORY as BindBufferMemory,
    CREATE_BUFFER as CreateBuffer,
    DESTROY_BUFFER as DestroyBuffer,
    FREE_MEMORY as FreeMemory,
    GET_BUFFER_DEVICE_ADDRESS as GetBufferDeviceAddress,
    GET_BUFFER_MEMORY_REQUIREMENTS as GetBufferMemoryRequirements,
    GET_BUFFER_MEMORY_REQUIREMENTS2 as GetBufferMemoryRequirements2,
}
