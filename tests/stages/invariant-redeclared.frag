// A built-in or a variable that is declared again as invariant is precise, also where a function writes it.
#version 450
layout(location = 0) in vec4 tint;
layout(location = 0) out vec4 color;
invariant color;
invariant gl_FragDepth;

void blend() {
    color = tint * tint.a + 0.25;
}

void main() {
    blend();
    gl_FragDepth = tint.x * tint.y + tint.z;
}
