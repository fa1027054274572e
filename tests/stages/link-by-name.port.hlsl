// OpenGL links by name, and allows an input that is neither written nor read. The fragment shader follows the geometry shader.
// atomport: --target opengl link-by-name.next.geom link-by-name.next.frag
// compiler: dxil spirv

struct VSInput {
    float4 corner : CORNER;
};

struct VSOutput {
    float4 position : SV_Position;
    nointerpolation float age : AGE;
    float3 normal : NORMAL;
    float2 uv : UV;
};

VSOutput main(VSInput input) {
    VSOutput output;
    output.position = input.corner;
    output.uv = input.corner.xy;
    output.normal = input.corner.xyz;
    output.age = input.corner.w;
    return output;
}
