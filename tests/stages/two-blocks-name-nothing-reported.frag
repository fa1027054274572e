// Names of interface blocks: two blocks name nothing and are reported.
#version 460
layout(location = 0) in A { float x; } a;
layout(location = 1) in B { float y; } b;

void main() {
    gl_FragDepth = 0.0;
}
