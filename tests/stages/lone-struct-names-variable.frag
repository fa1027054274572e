// Names of interface blocks: a lone struct names the variable.
#version 460
struct S { float z; };
layout(location = 0) in S IN;

void main() {
    gl_FragDepth = 0.0;
}
