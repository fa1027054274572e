// Names that differ only in case, or in their block, get different semantics.
// atomport: --target opengl
#version 450
layout(location = 0) in vec4 corner;
out vec2 shade;
out vec2 Shade;
out Near { float depth; } near;
out Far { float depth; } far;

void main() {
    gl_Position = corner;
    shade = corner.xy;
    Shade = corner.zw;
    near.depth = corner.x;
    far.depth = corner.y;
}
