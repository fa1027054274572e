// A discarded invocation goes on as a helper in HLSL, so it returns before a loop that would not end for it.
cbuffer Lights : register(b0) { int lightCount; };

struct PSInput {
    float4 position : SV_Position;
    float2 ray : TEXCOORD0;
};

static bool discarded = false;

float checked(float stride) {
    if (stride <= 0.0) {
        discarded = true;
        discard;
    }
    return stride;
}

float march(float stride) {
    float t = 0.0;
    while (t < 1.0) t += stride;
    return t;
}

float4 main(PSInput input) : SV_Target {
    float4 colour;
    if (input.ray.x <= 0.0) {
        discard;
        return colour;
    }
    float near = march(input.ray.x);
    float stride = checked(input.ray.y);
    if (discarded)
        return colour;
    float checkedResult = checked(stride - near);
    if (discarded)
        return colour;
    float far = march(checkedResult);

    // Only a loop that every invocation counts alike follows this one.
    if (far > 1.5) discard;
    colour = (float4)0.0;
    for (int i = 0; i < lightCount; i++) colour += far;
    return colour;
}
