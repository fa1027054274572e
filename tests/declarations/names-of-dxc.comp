// What DXC declares itself is renamed at the top level, and FXC's words in any letter case.
// atomport:
// atomport legacy: --shader-model 5.0
#version 450
layout(local_size_x = 1) in;
layout(binding = 0) uniform Settings { uint GROUP_SYNC; };
layout(binding = 1) buffer Results { uint NodeOutput[]; };
const uint HIT_KIND_NONE = 1u;
struct payload { uint center; };

uint tex2Dproj(uint wchar_t) { return wchar_t + 1u; }

void main() {
    uint PASS = 2u, Decl = 3u, UAV_MEMORY = 4u;
    payload vertices = payload(PASS + Decl + UAV_MEMORY);
    NodeOutput[0] = tex2Dproj(vertices.center) + HIT_KIND_NONE + GROUP_SYNC;
}
