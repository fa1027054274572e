// Combined samplers: texture and sampler keep the binding.
#version 460
layout(location = 0) out vec4 colour;
layout(binding = 3) uniform sampler2D map;

void main() {
    colour = texture(map, vec2(0.0, 1.0));
}
