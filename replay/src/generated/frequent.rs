// Generated from vk.xml by `cargo xtask generate`. Do not edit.

frequent! {
    BIND_BUFFER_MEMORY as BindBufferMemory,
    CREATE_BUFFER as CreateBuffer,
    DESTROY_BUFFER as DestroyBuffer,
    GET_BUFFER_DEVICE_ADDRESS as GetBufferDeviceAddress,
}
