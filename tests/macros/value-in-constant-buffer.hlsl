// An array that shares its last register is split at TAPS. One of whole registers serves any number of LIGHTS.
#define TAPS 3
#define LIGHTS 4

cbuffer Blur : register(b0) { float weights[TAPS]; float gain; };
cbuffer Scene : register(b1) { float4 lights[LIGHTS]; float4 ambient; };

float4 main(uint i : INDEX) : SV_Target {
    return lights[i] * weights[i] * gain + ambient;
}
