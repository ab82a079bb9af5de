# Turning rings under two lights. Godot's renderers take no device address, so a compute shader follows one here,
# on the renderer's own device, and its answers place the rings.
extends Node3D

const RINGS := 6
const SHADER := """
#version 460
#extension GL_EXT_buffer_reference : require
layout(buffer_reference) buffer Heights { float at[]; };
layout(push_constant) uniform Constants { Heights heights; float lowest; float rise; };
void main() { heights.at[gl_WorkGroupID.x] = lowest + rise * gl_WorkGroupID.x; }
"""

@export var ring: Mesh


func _ready() -> void:
	var heights := compute_heights(0.5, 0.125)
	for index in RINGS:
		var instance := MeshInstance3D.new()
		instance.mesh = ring
		instance.position = Vector3(1.5, heights[index], 0).rotated(Vector3.UP, TAU * index / RINGS)
		$Rings.add_child(instance)
	print("finished with the heights ", heights)


func _process(delta: float) -> void:
	$Rings.rotate_y(2 * delta)


func compute_heights(lowest: float, rise: float) -> PackedFloat32Array:
	var device := RenderingServer.get_rendering_device()
	var source := RDShaderSource.new()
	source.source_compute = SHADER
	var shader := device.shader_create_from_spirv(device.shader_compile_spirv_from_source(source))
	var zeroes := PackedByteArray()
	zeroes.resize(4 * RINGS)
	var buffer := device.storage_buffer_create(
		zeroes.size(), zeroes, 0, RenderingDevice.BUFFER_CREATION_DEVICE_ADDRESS_BIT
	)
	var constants := PackedInt64Array([device.buffer_get_device_address(buffer)]).to_byte_array()
	constants += PackedFloat32Array([lowest, rise]).to_byte_array()

	# Godot cannot see that the shader writes the buffer, so each read also puts the work before it in order.
	device.buffer_get_data(buffer)
	var list := device.compute_list_begin()
	device.compute_list_bind_compute_pipeline(list, device.compute_pipeline_create(shader))
	device.compute_list_set_push_constant(list, constants, constants.size())
	device.compute_list_dispatch(list, RINGS, 1, 1)
	device.compute_list_end()
	device.buffer_get_data(buffer)
	var heights := device.buffer_get_data(buffer).to_float32_array()

	device.free_rid(shader)
	device.free_rid(buffer)
	return heights
