// An input with 'sample' moves gl_FragCoord too, which then allows a bound on the depth.
#version 450
layout(location = 0) sample in vec2 uv;
layout(location = 0) out vec4 color;
layout(depth_greater) out float gl_FragDepth;

void main() {
    color = vec4(uv, gl_FragCoord.xy);
    gl_FragDepth = gl_FragCoord.z + 0.125;
}
