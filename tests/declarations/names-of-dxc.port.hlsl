// What DXC declares itself is renamed at the top level, and FXC's words in any letter case.
// atomport:
// atomport legacy: --shader-model 5.0
cbuffer Settings : register(b0) { uint GROUP_SYNC_; };
RWStructuredBuffer<uint> NodeOutput_ : register(u1); // GLSL block Results
static const uint HIT_KIND_NONE_ = 1u;
struct payload_ { uint center; };

uint tex2Dproj_(uint wchar_t_) { return wchar_t_ + 1u; }

[numthreads(1, 1, 1)]
void main() {
    uint PASS = 2u, Decl = 3u, UAV_MEMORY = 4u;
    payload_ vertices = { PASS + Decl + UAV_MEMORY };
    NodeOutput_[0] = tex2Dproj_(vertices.center) + HIT_KIND_NONE_ + GROUP_SYNC_;
}
