#version 450

layout(binding = 0) uniform sampler2D albedo;
layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 colour;

void main() {
    colour = mix(texture(albedo, uv), vec4(gl_FragCoord.z), 0.5);
    if (colour.a < 0.1) {
        discard;
    }
}
