// An open array fills the largest record. From Shader Model 6.7 on, a payload says that every stage uses every field.
// atomport: --shader-model 6.7

struct Sky { float4 scale; float4 bands[253]; };
[[vk::shader_record_ext]] ConstantBuffer<Sky> sky : register(b0, space64);
struct [raypayload] Payload { float4 color : read(caller, anyhit, closesthit, miss) : write(caller, anyhit, closesthit, miss); };

[shader("miss")]
void main(inout Payload payload) { payload.color = sky.scale * sky.bands[DispatchRaysIndex().y]; }
