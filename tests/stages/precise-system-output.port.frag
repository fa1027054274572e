#version 450

// A precise system value is computed precisely, in the functions that it calls too.
float slope(vec2 uv) {
    precise float result = uv.x * uv.y + 0.25;
    return result;
}

layout(location = 0) in vec2 uv;

void main() {
    precise float fragDepth = slope(uv) * uv.x + uv.y;
    gl_FragDepth = fragDepth;
}
