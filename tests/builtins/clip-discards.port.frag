// Built-ins that GLSL lacks: clip discards.
// atomport: --stage fragment

#version 450

void main() {
    if (any(lessThan(gl_FragCoord.xy, vec2(0.0)))) discard;
}
