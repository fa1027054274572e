// DXC takes a comparison sampler for CalculateLevelOfDetail only from Shader Model 6.8.
// compiler: rejects
#version 450
layout(binding = 0) uniform sampler2DShadow shadow;
layout(location = 0) in vec2 uv;
layout(location = 0) out float level;

void main() {
    level = textureQueryLod(shadow, uv).x;
}
