#version 460
// Adds the last buffer of a table to the first, and leaves the one between them alone.

layout(binding = 0) buffer Slot { uint value; } slots[3];

void main() {
    slots[0].value += slots[2].value;
}
