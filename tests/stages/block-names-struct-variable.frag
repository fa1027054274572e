// Names of interface blocks: a block names the struct and its variable.
#version 460
uint n;
// From the rasteriser.
layout(location = 0) in Surface { float z; } surface;

void main() {
    gl_FragDepth = surface.z;
}
