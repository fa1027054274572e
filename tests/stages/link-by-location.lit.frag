#version 450
layout(location = 4) in vec3 albedo;
layout(location = 1) in float haze;
layout(location = 0) out vec4 color;

void main() {
    color = vec4(albedo, haze * gl_ClipDistance[0]);
}
