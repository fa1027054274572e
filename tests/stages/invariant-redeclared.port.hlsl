// A built-in or a variable that is declared again as invariant is precise, also where a function writes it.

struct PSInput {
    float4 position : SV_Position;
    float4 tint : TEXCOORD0;
};

struct PSOutput {
    precise float4 color : SV_Target;
    precise float fragDepth : SV_Depth;
};

static PSInput input;
static PSOutput output;

void blend() {
    output.color = input.tint * input.tint.a + 0.25;
}

PSOutput main(PSInput stageInput) {
    input = stageInput;
    blend();
    output.fragDepth = input.tint.x * input.tint.y + input.tint.z;
    return output;
}
