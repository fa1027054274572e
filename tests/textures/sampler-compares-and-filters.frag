// A sampler that both compares and filters is declared twice, and so is a parameter. One that does either stays single.
#version 460
layout(location = 0) in vec3 place;
layout(location = 0) out vec4 colour;
layout(binding = 0) uniform texture2D depth;
layout(binding = 1) uniform sampler states[4];
layout(set = 1, binding = 0) uniform sampler plain;

float shadow(sampler state) {
    return texture(sampler2DShadow(depth, state), place);
}

vec4 both(sampler state) {
    return texture(sampler2D(depth, state), place.xy) * shadow(state);
}

float width(sampler unused) {
    return float(textureSize(sampler2D(depth, unused), 0).x);
}

void main() {
    colour = texture(sampler2D(depth, states[0]), place.xy) * shadow(states[1]) + both(states[2]);
    colour += texture(sampler2D(depth, plain), place.xy) / width(states[3]) * width(plain);
}
