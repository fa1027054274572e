#version 450

// A member's interpolation replaces that of the struct which holds it.
layout(location = 0) flat in float inherited;
layout(location = 1) in float smooth_;
layout(location = 2) noperspective centroid in float screen;
layout(location = 0) out vec4 outColor;

void main() {
    outColor = vec4(inherited, smooth_, screen, 1);
}
