// A Shadertoy shader is refused with what it lacks.
void mainImage(out vec4 color, in vec2 pixel) {
    color = vec4(sin(iTime + pixel), 0.0, 1.0);
}
