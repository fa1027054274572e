#version 430

// A combined sampler must be known: a constant index follows the call, and a variable one becomes a branch.
// atomport: --target opengl
layout(binding = 0) uniform sampler2D albedo;
layout(binding = 1) uniform sampler2D detail;
layout(binding = 2) uniform sampler2D detailFilters;
layout(std140, binding = 4) uniform Quality { uint chosen; };

vec4 shade(vec2 uv) { return texture(albedo, uv); }

layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 outColor;

void main() {
    outColor = shade(uv) * (chosen == 0u ? texture(detail, uv) : texture(detailFilters, uv));
}
