// Names of interface blocks: a block without an instance names the struct.
#version 460
layout(location = 0) in Surface { float z; };

void main() {
    gl_FragDepth = 0.0;
}
