// Names of blocks: a named member keeps its length where a struct can hold it.
#version 460
layout(local_size_x = 8) in;
layout(binding = 0) buffer A { uint few[6]; } a;
layout(binding = 1) buffer B { uint many[600]; } b;

void main() {
    a.few[1] = b.many[2];
}
