// Godot's marker is all that tells the stage, and leaves no trace in the port.
#[fragment]
#version 450

layout(location = 0) out vec4 colour;

void main() {
    colour = vec4(1.0);
}
