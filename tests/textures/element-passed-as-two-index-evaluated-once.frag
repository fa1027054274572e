// Combined samplers: an element is passed as two and its index evaluated once.
#version 460
layout(location = 0) out vec4 colour;
layout(binding = 0) uniform sampler2D maps[2];

vec4 read(sampler2D map) {
    return texture(map, vec2(0.0));
}

void main() {
    int i = 0;
    colour = read(maps[i++]);
}
