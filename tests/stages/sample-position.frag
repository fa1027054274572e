// In a shader that runs for each sample, gl_FragCoord is the sample's position, and so gives gl_SamplePosition.
#version 450
layout(location = 0) out vec4 color;

void main() {
    color = vec4(gl_FragCoord.xy, gl_SamplePosition);
}
