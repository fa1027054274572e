// A discarded invocation goes on as a helper in HLSL, so it returns before a loop that would not end for it.
#version 450
layout(binding = 0) uniform Lights { int lightCount; };
layout(location = 0) in vec2 ray;
layout(location = 0) out vec4 colour;

float checked(float stride) {
    if (stride <= 0.0) discard;
    return stride;
}

float march(float stride) {
    float t = 0.0;
    while (t < 1.0) t += stride;
    return t;
}

void main() {
    if (ray.x <= 0.0) discard;
    float near = march(ray.x);
    float stride = checked(ray.y);
    float far = march(checked(stride - near));

    // Only a loop that every invocation counts alike follows this one.
    if (far > 1.5) discard;
    colour = vec4(0.0);
    for (int i = 0; i < lightCount; i++) colour += far;
}
