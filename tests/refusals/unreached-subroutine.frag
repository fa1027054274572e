// A subroutine that nothing reaches is left out.
#version 450
subroutine float Curve(float x);
subroutine(Curve) float squared(float x) { return x * x; }
layout(location = 0) out vec4 colour;

void main() {
    colour = vec4(1.0);
}
