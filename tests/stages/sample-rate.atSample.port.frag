#version 450

layout(location = 0) out vec4 outColor;

void main() {
    int perSample = gl_SampleID;
    outColor = gl_FragCoord.xyxy;
}
