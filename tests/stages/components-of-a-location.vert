// The variables that share a location are one vector. An output's components that none of them has are zero.
#version 450
layout(location = 0) in vec3 place;
layout(location = 0, component = 3) in float size;
layout(location = 0) out vec2 uv;
layout(location = 0, component = 2) out vec2 fade;
layout(location = 1, component = 1) flat out uint kind;

void main() {
    gl_Position = vec4(place * size, 1.0);
    uv = place.xy;
    fade.y = size;
    fade[0] = place[gl_VertexIndex % 3];
    kind = 3u;
}
