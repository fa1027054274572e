#version 330
in Sprite {
    vec2 texel;
    float fade;
};
in vec3 leftOver;
out vec4 color;

void main() {
    color = vec4(texel, fade, gl_PrimitiveID);
}
