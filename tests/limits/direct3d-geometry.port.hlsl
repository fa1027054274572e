// Direct3D limits a geometry shader to 32 invocations and 1,024 output scalars.
// compiler: rejects

struct GSOutput {
    float4 position : SV_Position;
    float2 uv : TEXCOORD0;
};

struct GSInput { float4 position : SV_Position; };

[maxvertexcount(171)]
[instance(33)]
void main(point GSInput input[1], inout LineStream<GSOutput> stream) {
    GSOutput output;
    output.position = input[0].position;
    output.uv = (float2)0.5;
    stream.Append(output);
}
