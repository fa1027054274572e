// Inline SPIR-V is refused by name where the entry point reaches it, and is no syntax error.
#version 450
#extension GL_EXT_spirv_intrinsics : require
layout(local_size_x = 1) in;
layout(binding = 0) buffer Words { uint words[]; };

spirv_instruction(id = 205) uint ones(spirv_by_reference uint word);
spirv_decorate(0) uint relaxed;
spirv_type(id = 4472) query;

void main() {
    words[0] = relaxed;
}
